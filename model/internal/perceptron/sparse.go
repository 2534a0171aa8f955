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
}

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

func (t *sparse) addTo(scores []int32, keys []Key) {
	var found [128]extent
	for some := range slices.Chunk(keys, len(found)) {
		addRows(scores, t.cells, found[:t.locate(found[:], some)])
	}
}

func addRows(scores []int32, cells []cell, found []extent) {
	for _, e := range found {
		row := cells[e.start():][:e.length()]
		for ; len(row) >= 2; row = row[2:] {
			first, second := row[0], row[1]
			scores[first.class] += int32(first.weight)
			scores[second.class] += int32(second.weight)
		}
		// An odd cell would be hard to predict, so the last is always added, or 0 is.
		last := cells[e.start()+e.length()-1]
		scores[last.class] += int32(last.weight) * int32(len(row))
	}
}

// locatePortably lists the extents of the keys that have a row, and counts them.
func (t *sparse) locatePortably(found []extent, keys []Key) (hits int) {
	if !t.fetch(keys) {
		return 0
	}
	for _, key := range keys {
		if p, ok := t.find(key); ok && extentIn(t.value(p)).length() > 0 {
			found[hits] = extentIn(t.value(p))
			hits++
		}
	}
	return hits
}

func (t *sparse) row(e extent) []cell { return t.cells[e.start():][:e.length()] }

func (t *sparse) put(key Key, cells []cell) {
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
