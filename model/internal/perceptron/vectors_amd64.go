//go:build !purego

package perceptron

import "golang.org/x/sys/cpu"

func (t *dense) addTo(scores []int32, keys []Key) {
	if !cpu.X86.HasAVX2 || len(keys) == 0 {
		t.addPortably(scores, keys)
		return
	}
	var sums [8]int32
	sumRows(t.buckets, keys, t.width, t.slots, &sums)
	for class := range t.classes {
		scores[class] += sums[class]
	}
}

func (t *sparse) locate(found []extent, keys []Key) int {
	if !cpu.X86.HasAVX2 || len(keys) == 0 {
		return t.locatePortably(found, keys)
	}
	return listRows(t.buckets, keys, t.width, t.slots, found[:len(keys)], t.cells)
}

// Both need a key at least. The sums past the last class mean nothing.

//go:noescape
func sumRows(buckets []bucket, keys []Key, width, slots int, sums *[8]int32)

//go:noescape
func listRows(buckets []bucket, keys []Key, width, slots int, found []extent, cells []cell) int
