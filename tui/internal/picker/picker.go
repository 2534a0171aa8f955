// Package picker is the screen that lists a treebank's sentences.
package picker

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/list"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
	"golang.org/x/text/unicode/norm"

	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
)

type item struct {
	Row
	position int
	folded   string
}

func (i *item) FilterValue() string { return i.folded }

// lacks takes the name of a remark to mean the remark, not a word of the text.
func (i *item) lacks(term string) bool {
	if remark := Remark(term); remark == Crossing || remark == NoTree || remark == Unreadable {
		return i.Remark != remark
	}
	return !strings.Contains(i.folded, term)
}

func fold(text string) string { return strings.ToLower(norm.NFC.String(text)) }

// Model is the screen's state.
type Model struct {
	look   *canvas.Look
	name   string
	all    []*item
	list   list.Model
	filter textinput.Model
	width  int
}

// New returns the list of a treebank, with no rows yet.
func New(look *canvas.Look, name string) *Model {
	m := &Model{look: look, name: name, filter: keys.NewInput(look, " Filter: "), list: list.New(nil, columns{}, 0, 0)}
	m.list.SetShowTitle(false)
	m.list.SetShowStatusBar(false)
	m.list.SetShowPagination(false) // a dot for every page takes quadratic time
	m.list.SetShowHelp(false)
	// The list's own filter answers later, so a quick enter would open a stale row.
	m.list.SetFilteringEnabled(false)
	m.filter.Focus()
	return m
}

// SetRows replaces the rows, and keeps the filter.
func (m *Model) SetRows(rows []Row) {
	columns := columns{look: m.look, position: len(strconv.Itoa(len(rows)))}
	m.all = make([]*item, len(rows))
	for i, row := range rows {
		m.all[i] = &item{row, i + 1, fold(strings.Join([]string{row.ID, row.Title, row.Text}, " "))}
		columns.name = max(columns.name, len(row.name()))
	}
	m.list.SetDelegate(columns)
	m.list.SetItems(m.matching(m.filter.Value()))
}

// Open clears the filter, and puts the cursor on a sentence, counted from 1.
func (m *Model) Open(position int) {
	m.filter.Reset()
	m.list.SetItems(m.matching(""))
	m.list.Select(position - 1)
}

const frameRows = 5

// Resize sets the size of the screen.
func (m *Model) Resize(width, height int) {
	m.width = width
	m.list.SetSize(width, max(height-frameRows, 1))
}

// Update takes a key, and returns the position of a sentence once one is chosen.
func (m *Model) Update(k tea.KeyMsg) (position int, chosen bool) {
	switch {
	case key.Matches(k, keys.Enter):
		if selected, ok := m.list.SelectedItem().(*item); ok {
			return selected.position, true
		}
	case slices.Contains([]tea.KeyType{tea.KeyUp, tea.KeyDown, tea.KeyPgUp, tea.KeyPgDown, tea.KeyHome, tea.KeyEnd}, k.Type):
		m.list, _ = m.list.Update(k)
	default:
		before := m.filter.Value()
		if m.filter, _ = m.filter.Update(k); m.filter.Value() != before {
			m.list.Select(0)
			m.list.SetItems(m.matching(m.filter.Value()))
		}
	}
	return 0, false
}

// matching returns the rows that contain every term. A number first finds the
// sentence at that position.
func (m *Model) matching(query string) []list.Item {
	var found []list.Item
	position, err := strconv.Atoi(strings.TrimSpace(query))
	if err == nil && 1 <= position && position <= len(m.all) {
		found = append(found, m.all[position-1])
	}
	terms := strings.Fields(fold(query))
	for i, row := range m.all {
		if i+1 != position && !slices.ContainsFunc(terms, row.lacks) {
			found = append(found, row)
		}
	}
	return found
}

// View draws the screen.
func (m *Model) View() string {
	count := canvas.Count(len(m.all), "sentence")
	if m.filter.Value() != "" {
		count = fmt.Sprintf("%d of %s", len(m.list.Items()), count)
	}
	rows := m.list.View()
	if len(m.list.Items()) == 0 {
		rows = ansi.Truncate(" Nothing matches.", m.width, "") + strings.Repeat("\n", m.list.Height()-1)
	}
	filter := m.filter.View()
	if m.filter.Value() == "" {
		filter += m.look.RenderLine(canvas.Text(canvas.Muted, "type words, an id, a number, or “crossing”"))
	}
	header := canvas.Badge.Add(canvas.Bold|canvas.Verbatim, " "+m.name).Add(canvas.Muted, "  "+count)
	return strings.Join([]string{
		m.look.RenderLine(header.Shorten(m.width)),
		ansi.Truncate(filter, m.width, ""),
		m.look.RenderLine(canvas.Text(canvas.Muted, strings.Repeat("─", m.width))),
		rows,
		"",
		keys.Footer(m.look, m.width, keys.Hint("select", keys.Up, keys.Down), keys.Hint("page", keys.Page),
			keys.Hint("open", keys.Enter), keys.Hint("back", keys.Back)),
	}, "\n")
}
