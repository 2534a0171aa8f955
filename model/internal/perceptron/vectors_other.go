//go:build !amd64 || purego

package perceptron

func (t *dense) addTo(scores []int32, keys []Key) { t.addPortably(scores, keys) }

func (t *sparse) locate(found []extent, keys []Key) int { return t.locatePortably(found, keys) }
