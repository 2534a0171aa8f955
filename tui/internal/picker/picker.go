// Package picker is the screen that lists a treebank's sentences, filtered and sorted.
package picker

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/review"
	"arcwalk/tui/internal/scroll"
)

// Model is the screen's state.
type Model struct {
	look          *canvas.Look
	name          string
	width, height int
	scores        *review.Scores

	all, listed []*item
	cursor      scroll.Cursor
	filter      textinput.Model
	query       query
	kept        bool // the filter is from last time, and typing replaces it
	order       int
	reversed    bool
}

// New returns the list of a treebank, with no rows yet.
func New(look *canvas.Look, name string, scores *review.Scores) *Model {
	m := &Model{look: look, name: name, scores: scores, filter: keys.NewInput(look, " Filter: ")}
	m.filter.Focus()
	return m
}

// Open shows the rows as they were last filtered and sorted, with the cursor on
// a sentence if that is among them.
func (m *Model) Open(rows []Row, index int) {
	m.SetRows(rows)
	m.kept = m.filter.Value() != ""
	if at := slices.Index(m.listed, m.all[index]); at >= 0 {
		m.cursor.At = at
	}
}

// SetRows takes more rows, or changed ones.
func (m *Model) SetRows(rows []Row) {
	m.all = append(m.all, make([]*item, len(rows)-len(m.all))...)
	for i, row := range rows {
		if m.all[i] == nil || m.all[i].Row != row {
			m.all[i] = newItem(row, i, m.scores)
		}
	}
	m.list()
}

// Rescore catches up with the scores. A cursor that has been moved stays on its sentence.
func (m *Model) Rescore() {
	if !m.query.scored && !orders[m.order].scored {
		return
	}
	before := m.listed
	if m.list(); m.cursor.At > 0 && m.cursor.At < len(before) {
		m.cursor.At = max(slices.Index(m.listed, before[m.cursor.At]), 0)
	}
}

// Resize sets the size of the screen.
func (m *Model) Resize(width, height int) {
	m.width, m.height, m.filter.Width = width, height, 0
	if width < 60 {
		m.filter.Width = max(width-len(m.filter.Prompt)-1, 1)
	}
}

// Listed returns the indexes of the sentences shown, or nil if those are all, in order.
func (m *Model) Listed() (indexes []int) {
	for _, it := range m.listed {
		indexes = append(indexes, it.index)
	}
	if len(indexes) == len(m.all) && slices.IsSorted(indexes) {
		return nil
	}
	return indexes
}

// Update takes a key, and returns the index of a sentence once one is chosen.
func (m *Model) Update(k tea.KeyMsg) (index int, chosen bool) {
	switch {
	case key.Matches(k, keys.Enter):
		if m.cursor.At < len(m.listed) {
			return m.listed[m.cursor.At].index, true
		}
		return 0, false
	case m.cursor.Press(k, len(m.listed)):
		return 0, false
	case key.Matches(k, keys.NextPane):
		m.nextOrder()
	case key.Matches(k, keys.PrevPane):
		m.reversed = !m.reversed
	default:
		before := m.filter.Value()
		if m.kept && k.Type == tea.KeyRunes {
			m.filter.Reset()
		}
		m.kept = false
		if m.filter, _ = m.filter.Update(k); m.filter.Value() == before {
			return 0, false
		}
	}
	m.cursor.At = 0
	m.list()
	return 0, false
}

// list applies the filter and the order. A number first finds the sentence at that position.
func (m *Model) list() {
	m.query, m.listed = parseQuery(m.filter.Value()), nil
	position, _ := strconv.Atoi(strings.TrimSpace(m.filter.Value()))
	for _, it := range m.all {
		if it.found = 0; it.index+1 != position && !slices.ContainsFunc(m.query.terms, func(meets func(*item) bool) bool { return !meets(it) }) {
			it.found, m.listed = it.first(m.query.words), append(m.listed, it)
		}
	}
	if m.order > 0 || m.reversed {
		orders[m.order].sort(m.listed, m.reversed)
	}
	if 1 <= position && position <= len(m.all) {
		m.listed = slices.Insert(m.listed, 0, m.all[position-1])
	}
}

// View draws the screen.
func (m *Model) View() string {
	const filterRow, firstRow = 1, 4
	c := canvas.New(m.width, max(m.height-1, firstRow))
	count := canvas.Count(len(m.all), "sentence")
	if m.filter.Value() != "" {
		count = fmt.Sprintf("%d of %s", len(m.listed), count)
	}
	c.Header(canvas.Text(canvas.Bold|canvas.Verbatim, m.name), canvas.Text(canvas.Muted, "  "+count), m.scores.Progress())
	c.PutLine(1, filterRow+1, m.examples().Shorten(c.W-2))

	first, end := m.cursor.Window(len(m.listed), c.H-firstRow)
	cols, order := m.columns(m.listed[first:end]), orders[m.order].name
	if m.reversed {
		order = orders[m.order].reversed
	}
	c.Across(0, c.W-cols.tail(), firstRow-1, canvas.Muted, "─")
	c.Put(1, firstRow-1, canvas.Accent, " "+order+" ")
	c.PutLine(c.W-cols.tail(), firstRow-1, cols.headings(m.query.words == nil))
	for y, it := range m.listed[first:end] {
		cols.draw(c, firstRow+y, it, first+y == m.cursor.At)
	}
	if len(m.listed) == 0 {
		c.PutLines(1, firstRow, canvas.Text(canvas.Verbatim, m.whyEmpty()).Wrap(c.W-2, c.H))
	}

	lines := strings.Split(m.look.Render(c), "\n")
	if lines[filterRow] = m.filter.View(); m.kept {
		lines[filterRow] = m.look.RenderLine(canvas.Text(canvas.Key, m.filter.Prompt).Add(canvas.Reverse|canvas.Verbatim, m.filter.Value()).
			Add(canvas.Muted, "  type to replace, space to add").Shorten(m.width))
	}
	lines[filterRow] = ansi.Truncate(lines[filterRow], m.width, "")
	return strings.Join(append(lines, keys.Footer(m.look, m.width, keys.Hint("select", keys.Up, keys.Down), keys.Hint("sort", keys.NextPane),
		keys.Hint("reverse", keys.PrevPane), keys.Hint("page", keys.Page), keys.Hint("open", keys.Enter), keys.Hint("back", keys.Back))), "\n")
}

func (m *Model) examples() canvas.Line {
	text := "any text  word:that  tag:VERB  label:obj  len<10  crossing  -not"
	if m.scores.Expected() {
		text = "word:that  tag:VERB  label:obj  len<10  crossing  errors>0  wrong:obl  -not"
	}
	return canvas.Text(canvas.Muted, text)
}

func (m *Model) whyEmpty() string {
	switch {
	case m.query.doubtful != "":
		return "Nothing matches. " + m.query.doubtful + " is not one of the filters above, so it was looked for as text."
	case m.query.scored && !m.scores.Expected():
		return "Nothing matches. Errors are counted against a model or a second file: start arcwalk with --model or --against."
	case m.query.scored && m.scores.Progress() != nil:
		return "Nothing matches so far."
	}
	return "Nothing matches."
}

func (m *Model) columns(seen []*item) columns {
	cols := columns{position: len(strconv.Itoa(len(m.all)))}
	if m.scores.Expected() {
		cols.errors = len(" errors")
	}
	if m.query.words != nil || orders[m.order].text != nil {
		cols.word = min(max(m.width/6, len(" PROPN nsubj")), len(" PROPN nsubj:outer"))
	}
	// A title says more than an id, and the words found more than either.
	for _, it := range seen {
		switch {
		case cols.word > 0 && m.width < 120:
		case it.title != "":
			cols.name = max(cols.name, min(canvas.Width(it.title), m.width/3))
		default:
			cols.name = max(cols.name, min(canvas.Width(it.id), m.width/7))
		}
	}
	return cols
}
