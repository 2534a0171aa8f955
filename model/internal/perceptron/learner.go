package perceptron

import (
	"math"
	"math/rand/v2"
	"slices"
)

// Unit is the averaged weight that one update is worth.
const Unit = 8

// A Learner holds the weights during training.
//
// Their average over all examples generalises better than their last value. As
// in the thesis, it is not summed at every example: an update at time t adds t
// times itself to a total, and the average is weight - total/time. Unlike there,
// time passes with every example, and not only with mistakes.
type Learner struct {
	Weights
	totals []int64 // by cell
	time   int64
	left   []int // scratch
}

// NewLearner returns a learner with no weights.
func NewLearner() *Learner { return &Learner{Weights: *newWeights(1<<10, 0)} }

// update moves the features' weights towards one class and away from another.
func (l *Learner) update(keys []Key, good, bad int) {
	for _, key := range keys {
		s := l.claim(key)
		l.add(s, good, +1)
		l.add(s, bad, -1)
	}
}

// Updated returns averaged weights that score as if after one more update. They
// share all else with w, which stays as it is, and are not for encoding.
func (w *Weights) Updated(keys []Key, good, bad int) *Weights {
	l, updated := NewLearner(), *w
	l.update(keys, good, bad)
	updated.later = append(slices.Clip(w.later), &l.Weights)
	return &updated
}

// claim returns the key's slot, which it makes if need be.
func (l *Learner) claim(key Key) *slot {
	s := l.find(key)
	if s.room > 0 {
		return s
	}
	if l.rows++; l.rows*2 > len(l.slots) {
		old := l.slots
		l.slots = make([]slot, 2*len(old))
		for _, s := range old {
			if s.room > 0 {
				*l.find(s.key) = s
			}
		}
		s = l.find(key)
	}
	s.key = key
	l.move(s, 2)
	return s
}

// move gives a row more room at the end of the cells.
func (l *Learner) move(s *slot, room int) {
	from, to, start := int(s.start), int(s.start)+int(s.length), len(l.cells)
	if start+room > cap(l.cells) {
		// Doubling touches less fresh memory than append's own growth.
		l.cells, l.totals = slices.Grow(l.cells, start+room), slices.Grow(l.totals, start+room)
	}
	l.cells, l.totals = append(l.cells, make([]cell, room)...), append(l.totals, make([]int64, room)...)
	copy(l.cells[start:], l.cells[from:to])
	copy(l.totals[start:], l.totals[from:to])
	s.start, s.room = uint32(start), uint16(room)
}

func (l *Learner) add(s *slot, class int, delta int64) {
	i := slices.IndexFunc(l.row(*s), func(c cell) bool { return int(c.class) == class })
	if i < 0 {
		if s.length == s.room {
			l.move(s, min(2*int(s.room), MaxClasses))
		}
		i = int(s.length)
		s.length++
	}
	i += int(s.start)
	before := int64(l.cells[i].weight)
	after := clamp(before + delta)
	l.cells[i] = cell{uint16(class), after}
	l.totals[i] += (int64(after) - before) * l.time
}

// Average returns the average weights so far, in Units. It drops each feature
// whose weights all stay under least, counted in updates.
func (l *Learner) Average(least float64) *Weights {
	time := float64(max(l.time, 1))
	average := func(i uint32) int16 {
		return clamp(int64(l.cells[i].weight)*Unit - int64(math.Round(float64(l.totals[i]*Unit)/time)))
	}
	threshold := max(clamp(int64(math.Ceil(least*Unit))), 1)
	var kept []slot
	cells := 0
	for _, s := range l.slots {
		for i := s.start; i < s.start+uint32(s.length); i++ {
			if weight := average(i); max(weight, -weight) >= threshold {
				kept, cells = append(kept, s), cells+int(s.length)
				break
			}
		}
	}
	w := newWeights(len(kept), cells)
	for _, s := range kept {
		start := len(w.cells)
		for i := s.start; i < s.start+uint32(s.length); i++ {
			if weight := average(i); weight != 0 {
				w.cells = append(w.cells, cell{l.cells[i].class, weight})
			}
		}
		w.closeRow(s.key, start)
	}
	return w
}

// Drop removes each key with the given probability, in place. A learner that
// cannot count on any one feature spreads its weight over many.
func Drop(keys []Key, probability float64, rng *rand.Rand) []Key {
	const bits = 8
	limit, kept := uint64(probability*(1<<bits)), 0
	var random uint64
	for i, key := range keys {
		if random >>= bits; i%(64/bits) == 0 {
			random = rng.Uint64()
		}
		if keys[kept] = key; random%(1<<bits) >= limit {
			kept++
		}
	}
	return keys[:kept]
}

// Teach makes one example of choosing among some classes, of which one at least
// is right. It returns the class with the best score, and the best right one.
// Unless that leads every wrong class by more than the margin, it updates.
//
// Asking whether a class is right may be costly, so it asks from the best score
// down, and no further than it has to.
func (l *Learner) Teach(keys []Key, scores []int32, among []int, margin int32, isRight func(class int) bool) (chosen, right int) {
	l.Score(keys, scores)
	const none = -1
	chosen, right, wrong := Best(scores, among), none, none
	l.left = append(l.left[:0], among...)
	for class := chosen; right == none || wrong == none && scores[right]-scores[class] <= margin; class = Best(scores, l.left) {
		switch is := isRight(class); {
		case is && right == none:
			right = class
		case !is && wrong == none:
			wrong = class
		}
		at := slices.Index(l.left, class)
		if l.left = slices.Delete(l.left, at, at+1); len(l.left) == 0 {
			break
		}
	}
	if wrong != none {
		l.update(keys, right, wrong)
	}
	l.time++
	return chosen, right
}
