package diagram

import (
	"slices"

	"arcwalk/tui/internal/canvas"
)

// Across is the layout with the words in a row and the arcs overhead.
//
// Each end of each arc has a column of its own, a port. Over a word, the longest
// arcs take the middle ports, so lines cross only where the arcs really do, and
// there the higher arc's leg passes unbroken through the lower arc.
type Across struct {
	Picture
	// Compact puts marks and brackets on the row of the tags.
	Compact bool

	arcs  []placedArc // shortest first
	ports []port      // left to right
	slots []slot      // by word
}

type placedArc struct {
	Arc
	left, right int // ports
}

type port struct{ word, offset, arc int }

type slot struct{ x, width int }

// NewAcross lays the words out at least gap cells apart, and further where a
// label needs the room.
func NewAcross(p Picture, gap int) *Across {
	l := &Across{Picture: p, slots: make([]slot, len(p.Words))}
	ending, starting := make([][]int, len(p.Words)), make([][]int, len(p.Words))
	for i, a := range p.shortestFirst() {
		l.arcs = append(l.arcs, placedArc{Arc: a})
		first, last := a.ends()
		starting[first], ending[last] = append(starting[first], i), append(ending[last], i)
	}
	x := 0
	for w, word := range p.Words {
		slices.Reverse(starting[w])
		arcs := slices.Concat(ending[w], starting[w])
		const widestMark = 2
		width := max(canvas.Width(word.Form), canvas.Width(word.Tag), len(arcs), widestMark)
		for k, i := range arcs {
			if k < len(ending[w]) {
				l.arcs[i].right = len(l.ports)
			} else {
				l.arcs[i].left = len(l.ports)
			}
			l.ports = append(l.ports, port{w, (width-len(arcs))/2 + k, i})
		}
		l.slots[w] = slot{x, width}
		x += width + gap
	}
	for i := range l.arcs {
		l.makeRoomForLabel(i)
	}
	return l
}

func (l *Across) x(p int) int { return l.slots[l.ports[p].word].x + l.ports[p].offset }

// stretches returns the pairs of ports between which no leg crosses arc i.
func (l *Across) stretches(i int) [][2]int {
	var stretches [][2]int
	from := l.arcs[i].left
	for p := from + 1; p <= l.arcs[i].right; p++ {
		if l.ports[p].arc >= i {
			stretches, from = append(stretches, [2]int{from, p}), p
		}
	}
	return stretches
}

func (l *Across) makeRoomForLabel(i int) {
	room, word := -1, 0
	for _, s := range l.stretches(i) {
		if free := l.x(s[1]) - l.x(s[0]) - 1; free > room && l.ports[s[0]].word != l.ports[s[1]].word {
			room, word = free, l.ports[s[1]].word
		}
	}
	// A bit of line on either side shows which kind of arc it is.
	if lack := canvas.Width(l.arcs[i].label()) + 2 - room; lack > 0 {
		for w := word; w < len(l.slots); w++ {
			l.slots[w].x += lack
		}
	}
}

// Length returns the width of the whole picture.
func (l *Across) Length() int {
	_, to := l.Extent(len(l.slots) - 1)
	return to
}

// Extent returns the columns of word i.
func (l *Across) Extent(i int) (from, to int) { return l.slots[i].x, l.slots[i].x + l.slots[i].width }

// Height returns the rows that the whole picture takes.
func (l *Across) Height() int { return l.Overflow(Window{W: l.Length()}) }

// Overflow returns how many rows are too high for the window.
func (l *Across) Overflow(w Window) int {
	_, highest := l.levels(w)
	return max(highest+l.footRows()-w.H, 0)
}

// footRows counts the rows of tips, words, tags and marks.
func (l *Across) footRows() int {
	if l.Compact {
		return 3
	}
	return 4
}

// levels stacks the arcs that have an end in the window; the others get 0.
// Stacking only what is seen keeps a long sentence low.
func (l *Across) levels(w Window) (levels []int, highest int) {
	first := 0
	for first < len(l.ports) && l.x(first) < w.Along {
		first++
	}
	end := first
	for end < len(l.ports) && l.x(end) < w.Along+w.W {
		end++
	}
	seen := func(p int) bool { return first <= p && p < end }
	levels, heights := make([]int, len(l.arcs)), make([]int, len(l.ports))
	for i, a := range l.arcs {
		if !seen(a.left) && !seen(a.right) {
			continue
		}
		under := heights[max(a.left, first):min(a.right+1, end)]
		levels[i] = slices.Max(under) + 1
		for p := range under {
			under[p] = levels[i]
		}
		highest = max(highest, levels[i])
	}
	return levels, highest
}

// Draw puts the words at the bottom of the canvas.
func (l *Across) Draw(c canvas.Canvas, w Window) {
	tips := c.H - l.footRows()
	l.drawWords(c, w, tips+1)

	levels, _ := l.levels(w)
	sky := c.Sub(canvas.Rect{W: c.W, H: tips})
	// Lower arcs first, so that the legs of higher ones pass through them.
	for i, a := range l.arcs {
		if levels[i] == 0 {
			continue
		}
		s, y := a.stroke(), tips-levels[i]+w.Outward
		left, right := l.x(a.left)-w.Along, l.x(a.right)-w.Along
		sky.Across(left, right, y, s.style, s.across)
		sky.Set(left, y, s.style, s.topLeft)
		sky.Set(right, y, s.style, s.topRight)
		l.drawLabel(sky, w, i, y)
		c.Down(left, min(y+1, tips), tips+1, s.style, s.down)
		c.Down(right, min(y+1, tips), tips+1, s.style, s.down)
		if a.Dependent < a.Head {
			c.Set(left, tips, s.style, s.tipDown)
		} else {
			c.Set(right, tips, s.style, s.tipDown)
		}
	}
}

// drawLabel centres the label in the widest stretch that is seen. An arc that
// leaves the window also names the word that it goes to, if there is room.
func (l *Across) drawLabel(c canvas.Canvas, w Window, i, y int) {
	a := l.arcs[i]
	from, to := 0, 0
	for _, s := range l.stretches(i) {
		if f, t := max(l.x(s[0])+1-w.Along, 0), min(l.x(s[1])-w.Along, c.W); t-f > to-from {
			from, to = f, t
		}
	}
	style, label := a.stroke().style, a.label()
	spare := to - from - canvas.Width(label) - 2
	const widestName = 10
	name := func(word int) canvas.Line {
		return canvas.Text(style|canvas.Verbatim, canvas.Shorten(l.Words[word].Form, widestName))
	}
	first, last := a.ends()
	if from == 0 {
		if far := canvas.Text(style, "‹").Join(name(first)); far.Width() <= spare {
			from = c.PutLine(0, y, far)
		}
	} else if to == c.W {
		if far := name(last).Add(style, "›"); far.Width() <= spare {
			to -= far.Width()
			c.PutLine(to, y, far)
		}
	}
	if width := canvas.Width(label); width <= to-from {
		c.Put(from+(to-from-width)/2, y, style, label)
	}
}

func (l *Across) drawWords(c canvas.Canvas, w Window, y int) {
	for i, word := range l.Words {
		s := l.slots[i]
		if s.x+s.width <= w.Along || s.x >= w.Along+c.W {
			continue
		}
		centre := func(y int, style canvas.Style, text string) {
			c.Put(s.x-w.Along+(s.width-canvas.Width(text))/2, y, style, text)
		}
		centre(y, word.Style, word.Form)
		if !l.Compact || word.Mark == "" {
			centre(y+1, canvas.Muted|canvas.Verbatim, word.Tag)
		}
		centre(c.H-1, canvas.Key, word.Mark)
	}
	if w.Along > 0 {
		c.Put(0, y, canvas.Muted, "‹")
	}
	if w.Along+c.W < l.Length() {
		c.Put(c.W-1, y, canvas.Muted, "›")
	}
	for _, b := range l.Brackets {
		from, _ := l.Extent(b.First)
		_, to := l.Extent(b.Last)
		c.Across(from-w.Along, to-w.Along, c.H-1, b.Style, "─")
		c.Set(from-w.Along, c.H-1, b.Style, "╰")
		c.Set(to-1-w.Along, c.H-1, b.Style, "╯")
	}
}
