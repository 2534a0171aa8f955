package canvas

// Header writes the top row of a screen. Short of room it cuts the name, which may be a file's.
func (c Canvas) Header(name, after, aside Line) {
	room := c.W - 1
	if aside != nil {
		room -= aside.Width() + 1
		c.PutLine(room+1, 0, aside)
	}
	c.PutLine(0, 0, Badge.Add(Plain, " ").Join(name.Shorten(max(room-Badge.Width()-1-after.Width(), 8)), after).Shorten(room))
}

// Story writes as many paragraphs as fit, beside a bar, and reports whether any was cut.
func (c Canvas) Story(bar Style, paragraphs ...Line) (cut bool) {
	var lines []Line
	for _, paragraph := range paragraphs {
		room := c.H - len(lines)
		cut = cut || len(paragraph.Wrap(c.W-StoryMargins, room+1)) > room
		lines = append(lines, paragraph.Wrap(c.W-StoryMargins, room)...)
	}
	c.PutLines(3, 0, lines)
	c.Down(1, 0, len(lines), bar, "▌")
	return cut
}

// StoryMargins are the columns that a Story does not write in.
const StoryMargins = 4

// Pane returns the frame and the title of a Box. The title shows the focus without colour.
func Pane(focused bool, title string) (Style, Line) {
	if focused {
		return Accent, Text(Key, "▸ ").Add(Key|Verbatim, title)
	}
	return Muted, Text(Bold|Verbatim, title)
}

// A Shelf hands out the rows of an area from its top and its bottom.
type Shelf struct{ Rect }

// Top takes as many of h rows as are left.
func (s *Shelf) Top(h int) Rect {
	h = max(min(h, s.H), 0)
	taken := Rect{X: s.X, Y: s.Y, W: s.W, H: h}
	s.Y, s.H = s.Y+h, s.H-h
	return taken
}

// Bottom is Top from the other end.
func (s *Shelf) Bottom(h int) Rect {
	h = max(min(h, s.H), 0)
	s.H -= h
	return Rect{X: s.X, Y: s.Y + s.H, W: s.W, H: h}
}

// SideBySide parts an area in two.
func SideBySide(r Rect, leftWidth int) (left, right Rect) {
	left, right = r, r
	left.W = leftWidth
	right.X, right.W = r.X+leftWidth, r.W-leftWidth
	return left, right
}
