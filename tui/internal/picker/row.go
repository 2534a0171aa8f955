package picker

import (
	"fmt"
	"io"

	"github.com/charmbracelet/bubbles/list"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/canvas"
)

// A Row is one sentence of the list.
type Row struct {
	ID, Title, Text string
	Words           int
	Remark          Remark
}

// A Remark is what stands out about a sentence. The filter finds it by its text.
type Remark string

// The remarks.
const (
	Crossing   Remark = "crossing"
	NoTree     Remark = "no-tree"
	Unreadable Remark = "invalid"
)

func (r Row) name() string {
	if r.Title != "" {
		return r.Title
	}
	return r.ID
}

// columns draws the rows.
type columns struct {
	look           *canvas.Look
	position, name int // widths
}

func (columns) Height() int                         { return 1 }
func (columns) Spacing() int                        { return 0 }
func (columns) Update(tea.Msg, *list.Model) tea.Cmd { return nil }

func (cols columns) Render(w io.Writer, l list.Model, index int, listed list.Item) {
	row, ok := listed.(*item)
	if !ok {
		return
	}
	c := canvas.New(l.Width(), 1)
	style, nameStyle, remarkStyle := canvas.Plain, canvas.Muted, canvas.Caution
	if row.Remark == Unreadable {
		style, remarkStyle = canvas.Bad, canvas.Bad
	}
	if index == l.Index() {
		style, nameStyle = canvas.Key, canvas.Key
		c.Set(0, 0, style, "▸")
	}
	x := c.Put(2, 0, nameStyle, fmt.Sprintf("%*d  ", cols.position, row.position))
	if width := min(cols.name, c.W/3); width > 0 {
		c.Put(x, 0, nameStyle|canvas.Verbatim, canvas.Shorten(row.name(), width))
		x += width + 2
	}
	tail := canvas.Text(remarkStyle, string(row.Remark))
	if row.Words > 0 {
		tail = tail.Add(canvas.Muted, fmt.Sprintf(" %3dw", row.Words))
	}
	end := c.W - tail.Width() - 1
	c.Put(x, 0, style|canvas.Verbatim, canvas.Shorten(row.Text, end-x-1))
	c.PutLine(end, 0, tail)
	_, _ = io.WriteString(w, cols.look.Render(c)) // the list writes to memory
}
