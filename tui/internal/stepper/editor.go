package stepper

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/corpus"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
)

// editor lets the user set the gold tree's heads and labels.
type editor struct {
	word  int
	label labelChoice
	// Each try at a word's head starts from base, so that trying one that lies
	// under the word leaves no trace. It is nil before the first try.
	base   *corpus.Tree
	digits string // of the head being typed
}

// Edit opens the editor at a word, or with 0 at the top of the stack.
func (m *Model) Edit(word int) tea.Cmd {
	m.player.Stop()
	m.plainView()
	if word == 0 {
		word, _ = m.walk.config.StackAt(0)
	}
	m.notice, m.editor = nil, &editor{word: max(word, 1), label: newLabelChoice(m.look, m.label.known)}
	return m.refresh()
}

func (m *Model) pressInEditor(k tea.KeyMsg) {
	e, gold := m.editor, m.walk.oracle.Gold()
	if e.label.input.Focused() {
		if e.label.press(k); e.label.chosen != "" {
			arc := gold.Arc(e.word)
			arc.Label, e.label.chosen, e.base = e.label.chosen, "", nil
			if known := e.label.input.AvailableSuggestions(); len(known) > 0 && !slices.Contains(known, arc.Label) {
				m.Tell(canvas.Text(canvas.Caution, "No other word here has the label ").Add(canvas.Caution|canvas.Bold|canvas.Verbatim, arc.Label), ". If that was a slip, `u` undoes it.")
			}
			m.setArc(gold, arc)
		}
		return
	}
	digits := e.digits + k.String()
	e.digits = ""
	switch _, err := strconv.ParseUint(k.String(), 10, 8); {
	case err == nil:
		m.typeHead(digits)
	case key.Matches(k, keys.Left, keys.PrevPane):
		e.word, e.base = max(e.word-1, 1), nil
	case key.Matches(k, keys.Right, keys.NextPane, keys.Play):
		e.word, e.base = min(e.word+1, gold.Len()), nil
	case key.Matches(k, keys.Up):
		m.shiftHead(-1)
	case key.Matches(k, keys.Down):
		m.shiftHead(+1)
	case key.Matches(k, keys.NoHead):
		m.tryHead(corpus.NoHead)
	case key.Matches(k, keys.Label):
		e.label.open()
	case key.Matches(k, keys.Model):
		m.takeModelsTree()
	case key.Matches(k, keys.Undo):
		m.undoEdit()
	case key.Matches(k, keys.Layout):
		m.arcs.toggleLayout()
	case key.Matches(k, keys.Enter, keys.Back, keys.Edit):
		m.CloseEditor()
	default:
		m.Notify("You are editing the gold tree. `enter` returns to the moves.")
	}
}

// CloseEditor keeps the changes.
func (m *Model) CloseEditor() {
	if m.editor == nil {
		return
	}
	m.editor = nil
	if m.walk.assessAgain(); m.walk.edited() {
		m.Notify("The oracle now goes by your tree. `ctrl+s` saves it as CoNLL-U.")
	}
}

// typeHead takes one more digit of a number, or else the first of a new one.
func (m *Model) typeHead(digits string) {
	n := m.walk.oracle.Gold().Len()
	head, _ := strconv.Atoi(digits)
	if head > n {
		head %= 10
	}
	switch m.editor.digits = strconv.Itoa(head); {
	case head > n:
		m.Notify(fmt.Sprintf("There is no word %d. The last is %d, and 0 is ROOT.", head, n))
	case head == m.editor.word:
		m.Notify("A word cannot be its own head.")
	default:
		m.tryHead(head)
	}
}

func (m *Model) shiftHead(by int) {
	gold, word := m.walk.oracle.Gold(), m.editor.word
	head := gold.Head(word)
	if head == corpus.NoHead {
		head = word
	}
	for tried := false; !tried || head == word; tried = true {
		head = (head + by + gold.Len() + 1) % (gold.Len() + 1)
	}
	m.tryHead(head)
}

func (m *Model) tryHead(head int) {
	e := m.editor
	if e.base == nil {
		gold := m.walk.oracle.Gold()
		e.base, m.walk.earlier = &gold, append(m.walk.earlier, gold)
	}
	arc := e.base.Arc(e.word)
	switch {
	case head == arc.Head:
	case head == corpus.Root:
		arc.Label = "root"
	case head == corpus.NoHead || arc.Head == corpus.Root:
		arc.Label = ""
	}
	arc.Head = head
	tree, _ := e.base.With(arc) // the head is another word of the sentence
	m.setGold(tree)
}

func (m *Model) setArc(gold corpus.Tree, arc corpus.Arc) {
	tree, _ := gold.With(arc) // its head is as it was
	m.walk.earlier = append(m.walk.earlier, gold)
	m.setGold(tree)
}

func (m *Model) takeModelsTree() {
	if m.walk.model == nil {
		m.Notify("There is no model for this sentence. Start arcwalk with --model.")
		return
	}
	m.editor.base, m.walk.earlier = nil, append(m.walk.earlier, m.walk.oracle.Gold())
	m.setGold(m.walk.parsed())
	m.Notify("The model's tree is now the gold one. Correct what is wrong in it; `u` undoes.")
}

func (m *Model) undoEdit() {
	last := len(m.walk.earlier) - 1
	if last < 0 {
		m.Notify("There is no change to undo.")
		return
	}
	tree := m.walk.earlier[last]
	m.editor.base, m.walk.earlier = nil, m.walk.earlier[:last]
	m.setGold(tree)
}

func (m *Model) setGold(tree corpus.Tree) {
	m.walk.setGold(tree)
	m.arcs.open(m.walk)
	m.note = m.wrapNote()
}
