package perceptron

import (
	"encoding/binary"
	"iter"
	"slices"
)

// A sparse table suits labels and tags: there are many, and a feature is seen
// with few. The index's values say where each row is among the cells.
type sparse struct {
	index
	cells  []cell
	totals []int64
	// With spread set, a long row is preceded by a copy that has a weight for every
	// class, two in each cell, which vectors can add.
	spread bool
}

const (
	longRow     = 8
	spreadWidth = 64 // classes
)

// An extent has a row's start in its low 32 bits, and its length in the next 16.
type extent uint64

const extentWidth = 6

func (e extent) start() int  { return int(uint32(e)) }
func (e extent) length() int { return int(uint16(e >> 32)) }

func extentIn(value []byte) extent { return extent(binary.LittleEndian.Uint64(value)) }

func setExtent(value []byte, start, length int) {
	binary.LittleEndian.PutUint32(value, uint32(start))
	binary.LittleEndian.PutUint16(value[4:], uint16(length))
}

func newSparse(rows, cells int) *sparse {
	return &sparse{index: newIndex(extentWidth, rows), cells: make([]cell, 0, cells)}
}

func (t *sparse) addPortably(scores []int32, keys []Key) {
	if !t.fetch(keys) {
		return
	}
	for _, key := range keys {
		if p, found := t.find(key); found {
			for _, c := range t.row(extentIn(t.value(p))) {
				scores[c.class] += int32(c.weight)
			}
		}
	}
}

func (t *sparse) row(e extent) []cell { return t.cells[e.start():][:e.length()] }

func (t *sparse) put(key Key, cells []cell) {
	if t.spread && len(cells) >= longRow {
		var weights [spreadWidth]int16
		for _, c := range cells {
			weights[c.class] += c.weight
		}
		for pair := range slices.Chunk(weights[:], 2) {
			t.cells = append(t.cells, cell{uint16(pair[0]), pair[1]})
		}
	}
	setExtent(t.value(t.insert(key)), len(t.cells), len(cells))
	t.cells = append(t.cells, cells...)
}

func (t *sparse) rows() iter.Seq[[]row] {
	return func(yield func([]row) bool) {
		var rows []row
		for some := range t.all() {
			rows = rows[:0]
			for _, e := range some {
				r := row{key: e.key, cells: t.row(extentIn(e.value))}
				if t.totals != nil {
					r.totals = t.totals[extentIn(e.value).start():]
				}
				rows = append(rows, r)
			}
			if !yield(rows) {
				return
			}
		}
	}
}

func (t *sparse) add(keys []Key, changes []change, time int64) {
	t.reserve(len(keys))
	t.fetch(keys)
	for _, key := range keys {
		value := t.value(t.claim(key))
		for _, c := range changes {
			i := t.cellOf(value, uint16(c.class))
			t.totals[i] += shift(&t.cells[i].weight, c.delta) * time
		}
	}
}

// cellOf finds a class in a row, or appends it. A row has room up to a power of
// 2, and then moves to the end of the cells.
func (t *sparse) cellOf(value []byte, class uint16) int {
	e := extentIn(value)
	start, n := e.start(), e.length()
	if i := slices.IndexFunc(t.row(e), func(c cell) bool { return c.class == class }); i >= 0 {
		return start + i
	}
	if n != 1 && n&(n-1) == 0 {
		start = len(t.cells)
		t.cells, t.totals = extended(t.cells, max(2*n, 2)), extended(t.totals, max(2*n, 2))
		copy(t.cells[start:], t.row(e))
		copy(t.totals[start:], t.totals[e.start():][:n])
	}
	setExtent(value, start, n+1)
	t.cells[start+n].class = class
	return start + n
}
