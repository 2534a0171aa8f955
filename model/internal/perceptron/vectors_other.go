//go:build !amd64 || purego

package perceptron

const vectors = false

func (t *dense) addTo(scores []int32, keys []Key)  { t.addPortably(scores, keys) }
func (t *sparse) addTo(scores []int32, keys []Key) { t.addPortably(scores, keys) }
