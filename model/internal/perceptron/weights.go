// Package perceptron is a multiclass averaged perceptron over hashed features.
// The parser's moves, its labels and the taggers all use it.
//
// Weights are small integers, so training gives the same bytes on any machine.
package perceptron

import "math"

// MaxClasses is the most classes that weights can tell apart.
const MaxClasses = math.MaxUint16

// Weights hold a sparse row of classes and their weights for each feature, in a
// hash table with linear probing.
type Weights struct {
	slots []slot
	cells []cell
	rows  int
	later []*Weights // updates, in whole ones, that Updated keeps apart
}

// A slot finds a row among the cells. It is free while its room is 0.
type slot struct {
	key          Key
	start        uint32
	length, room uint16
}

type cell struct {
	class  uint16
	weight int16
}

// newWeights has room for so many rows.
func newWeights(rows, cells int) *Weights {
	w := &Weights{slots: make([]slot, rows*3/2+8), cells: make([]cell, 0, cells)}
	// A fresh page that is read before it is written costs two faults, not one.
	clear(w.slots)
	return w
}

// Len counts the features that have a weight.
func (w *Weights) Len() int { return w.rows }

// Score sets the score of each class to the sum of its weights for the features.
func (w *Weights) Score(keys []Key, scores []int32) {
	clear(scores)
	if w.later != nil {
		for _, update := range w.later {
			update.addTo(scores, keys)
		}
		for class := range scores {
			scores[class] *= Unit
		}
	}
	w.addTo(scores, keys)
}

func (w *Weights) addTo(scores []int32, keys []Key) {
	// Nearly all the time goes in waiting for memory. A loop of loads with no
	// branch on their values lets the processor wait for many at once.
	const batch = 64
	var found [batch]slot
	for len(keys) > 0 {
		some := keys[:min(len(keys), batch)]
		keys = keys[len(some):]
		for i, key := range some {
			found[i] = w.slots[w.home(key)]
		}
		hits := 0
		for i, key := range some {
			s := found[i]
			if s.key != key && s.room != 0 {
				s = *w.find(key)
			}
			found[hits] = s
			hits += int(min(s.length, 1))
		}
		for _, s := range found[:hits] {
			first := w.cells[s.start]
			scores[first.class] += int32(first.weight)
		}
		for _, s := range found[:hits] {
			for _, c := range w.row(s)[1:] {
				scores[c.class] += int32(c.weight)
			}
		}
	}
}

// Best returns the first of the given classes that has the highest score.
func Best(scores []int32, among []int) int {
	best := among[0]
	for _, class := range among[1:] {
		if scores[class] > scores[best] {
			best = class
		}
	}
	return best
}

// home grows with the key, so that sorted rows are loaded in one sweep.
func (w *Weights) home(key Key) int { return int(uint64(key) * uint64(len(w.slots)) >> 32) }

// find returns the key's slot, or the free one that it would take.
func (w *Weights) find(key Key) *slot {
	for i := w.home(key); ; i++ {
		if i == len(w.slots) {
			i = 0
		}
		if s := &w.slots[i]; s.key == key || s.room == 0 {
			return s
		}
	}
}

func (w *Weights) row(s slot) []cell { return w.cells[s.start : s.start+uint32(s.length)] }

// closeRow gives a new key the cells from start on, if there are any.
func (w *Weights) closeRow(key Key, start int) {
	if n := uint16(len(w.cells) - start); n > 0 {
		*w.find(key) = slot{key, uint32(start), n, n}
		w.rows++
	}
}

func clamp(weight int64) int16 { return int16(min(max(weight, -math.MaxInt16), math.MaxInt16)) }
