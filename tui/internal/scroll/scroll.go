// Package scroll keeps the cursor of a list that is drawn on a canvas.
package scroll

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/keys"
)

// A Cursor is a place in a list, whose length may change at any time.
type Cursor struct {
	At          int
	first, rows int // as last drawn
}

// Press reports whether the key is one that moves a cursor.
func (c *Cursor) Press(k tea.KeyMsg, length int) bool {
	switch {
	case key.Matches(k, keys.Up):
		c.At--
	case key.Matches(k, keys.Down):
		c.At++
	case k.Type == tea.KeyPgUp:
		c.At -= c.rows
	case k.Type == tea.KeyPgDown:
		c.At += c.rows
	case k.Type == tea.KeyHome:
		c.At = 0
	case k.Type == tea.KeyEnd:
		c.At = length
	default:
		return false
	}
	c.At = max(min(c.At, length-1), 0)
	return true
}

// Window returns the items to draw in so many rows, scrolled just enough to show the cursor.
func (c *Cursor) Window(length, rows int) (first, end int) {
	c.At, c.rows = max(min(c.At, length-1), 0), max(rows, 1)
	c.first = max(min(max(c.first, c.At-c.rows+1), c.At, length-c.rows), 0)
	return c.first, min(c.first+c.rows, length)
}
