//go:build !linux

package perceptron

func askForLargePages([]bucket) {}
