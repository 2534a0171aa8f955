// Package keys is the key map. The help screen and the footer are made from it.
package keys

import (
	"slices"

	"github.com/charmbracelet/bubbles/help"
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
)

func bind(shown, does string, keys ...string) key.Binding {
	if keys == nil {
		keys = []string{shown}
	}
	return key.NewBinding(key.WithKeys(keys...), key.WithHelp(shown, does))
}

// Moves has the key of each action.
var Moves = map[oracle.Action]key.Binding{
	oracle.Shift:     bind("s", "SHIFT"),
	oracle.LeftArc:   bind("l", "LEFT arc"),
	oracle.RightArc:  bind("r", "RIGHT arc"),
	oracle.Reduce:    bind("e", "REDUCE"),
	oracle.LeftArc2:  bind("L", "LEFT2, an arc over s1"),
	oracle.RightArc2: bind("R", "RIGHT2, an arc over s1"),
	oracle.Swap:      bind("w", "SWAP"),
}

// The keys. Handouts quote s l r e L R w o m u n p ? q, so those never change.
var (
	Model     = bind("m", "follow the model one step")
	PlayModel = bind("M", "play or pause the model")
	Mistake   = bind("x", "its next costly move")
	Features  = bind("f", "features for and against")
	Beam      = bind("B", "the hypotheses in its beam")
	Type      = bind("i", "type a sentence")
	Tags      = bind("T", "correct the tags")

	Oracle  = bind("o", "follow the oracle one step")
	Play    = bind("space", "play or pause the oracle", " ")
	Faster  = bind("+", "play faster", "+", "=")
	Slower  = bind("-", "play slower")
	Label   = bind("a", "choose the next arc's label")
	Undo    = bind("u", "undo", "u", "backspace")
	Redo    = bind("U", "redo", "U", "ctrl+r")
	Restart = bind("0", "back to the start")
	Roots   = bind("1", "one root, or many")
	System  = bind("S", "next transition system")

	Second       = bind("O", "choose a second oracle")
	Disagreement = bind("d", "its next disagreement")

	NextPane = bind("tab", "next pane; with shift, back")
	PrevPane = bind("shift+tab", "the pane before")
	Up       = bind("↑", "previous move, or up", "up")
	Down     = bind("↓", "next move, or down", "down")
	Left     = bind("←", "undo, or left", "left")
	Right    = bind("→", "redo, or right", "right")
	Page     = bind("pgup/pgdn", "page through a list", "pgup", "pgdown")
	Enter    = bind("enter", "make the selected move")
	Back     = bind("esc", "back to the plain view")
	Zoom     = bind("z", "zoom the pane")
	Layout   = bind("v", "words in a row, or a column")
	BestTree = bind("t", "show a best reachable tree")

	Buffer  = bind("b", "reduced or whole buffer")
	Preview = bind("c", "preview each candidate move")
	Growth  = bind("g", "loss matrix or growth table")
	Head    = bind("h", "the cell's next head")
	Corner  = bind("home", "go to the corner, the loss")
	Top     = bind("end", "go to the cell of s0")

	Tour     = bind("G", "guided tour, ten minutes")
	Course   = bind("C", "taggers, grammars and charts")
	Practice = bind("P", "practise with hidden costs")
	Clue     = bind("h", "in practice, a hint")
	Fill     = bind("F", "watch the matrix fill in")
	History  = bind("H", "branches, and ways to go on")
	Learn    = bind("W", "watch the perceptron learn")

	NextListed = bind("N", "next in the last list")
	Compare    = bind("D", "gold beside the model's tree")
	Errors     = bind("X", "errors by label and by move")
	Edit       = bind("E", "edit the gold tree")
	Number     = bind("0-9", "the head's number")
	NoHead     = bind("_", "no head", "_", "delete")
	Export     = bind("y", "export: LaTeX, SVG and more")
	Save       = bind("ctrl+s", "save edits as CoNLL-U")

	Copy      = bind("c", "copy")
	Yes       = bind("y", "yes")
	No        = bind("n", "no")
	SaveFirst = bind("s", "save")
	Discard   = bind("D", "discard")

	Next      = bind("n", "next sentence")
	Previous  = bind("p", "previous sentence")
	List      = bind("/", "list, filter and sort")
	Help      = bind("?", "help")
	Quit      = bind("q", "quit")
	Interrupt = bind("ctrl+c", "quit, even while typing")
)

// Telling are the keys that would give an answer away in practice, or change the question.
var Telling = []key.Binding{
	Oracle, Play, Model, PlayModel, Mistake, Features, Beam, Tags, Second, Disagreement, BestTree, Buffer, Preview, Growth, Corner, Top,
	Fill, History, Learn, Compare, Errors, Edit, Export, Roots,
}

// Name returns a key as the help writes it.
func Name(k tea.KeyMsg) string {
	if key.Matches(k, Play) {
		return Play.Help().Key
	}
	return k.String()
}

// Typed returns the key that the help writes so, if it is a letter or an arrow.
func Typed(name string) tea.KeyMsg {
	if arrow, ok := map[string]tea.KeyType{"←": tea.KeyLeft, "→": tea.KeyRight, "↑": tea.KeyUp, "↓": tea.KeyDown}[name]; ok {
		return tea.KeyMsg{Type: arrow}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name)}
}

// A Group is a section of the help.
type Group struct {
	Title string
	Keys  []key.Binding
}

// MovesOf returns the keys of a system's actions, in its order.
func MovesOf(system *oracle.System) []key.Binding {
	var moves []key.Binding
	for _, action := range system.Actions() {
		moves = append(moves, Moves[action])
	}
	return moves
}

// Groups returns every key that does something under the given system.
func Groups(system *oracle.System) []Group {
	return []Group{
		{"Derive", append(MovesOf(system), Oracle, Play, Hint("play faster or slower", Faster, Slower), Label, Hint("undo or redo", Undo, Redo), Restart, Roots, System)},
		{"Learn and teach", []key.Binding{Tour, Practice, Clue, Fill, History, Learn, Export, Course}},
		{"Sentences", []key.Binding{
			Hint("next or previous sentence", Next, Previous), List, NextListed, Type, Edit, Save, Help, Hint("quit; while typing, ctrl+c", Quit),
		}},
		{"Model", []key.Binding{Model, PlayModel, Mistake, Features, Beam, Compare, Errors, Tags}},
		{"Panes", []key.Binding{
			NextPane, Hint("select a move, or scroll", Up, Down), Hint("undo and redo, or scroll", Left, Right), Enter, Zoom, Layout, BestTree, Back,
		}},
		{"Matrix", []key.Binding{Buffer, Preview, Growth, Head, Corner, Top}},
		{"Other oracles", []key.Binding{Second, Disagreement}},
	}
}

// CourseGroups returns the keys for taggers, grammars and charts. They are the stepper's, for the like job.
func CourseGroups() []Group {
	return []Group{
		{"Step", []key.Binding{
			Hint("the algorithm's next step", Right, Model), Hint("play or pause", Play), Hint("play faster or slower", Faster, Slower),
			Hint("undo or redo; ← undoes too", Undo, Redo), Restart, Hint("finish, or find a parse", Top),
		}},
		{"Change", []key.Binding{
			Hint("next algorithm", System), Hint("the menu of algorithms", Course), Hint("next or previous sentence", Next, Previous),
			Hint("list the sentences", List), Type, Help, Quit,
		}},
		{"Choose, in a search", []key.Binding{
			Hint("select a move", Up, Down), Enter, Hint("shift or match a word", Moves[oracle.Shift]), Hint("reduce", Moves[oracle.Reduce]),
			Hint("a move towards a parse", Oracle),
		}},
		{"Look", []key.Binding{
			NextPane, Hint("in a table, pick a cell", Left, Up, Down, Right), Zoom, Hint("the grammar, or arc scores", Growth), Hint("all the parses", BestTree),
			Hint("open as a dependency tree", Compare), Export, Hint("plain view, then the menu", Back),
		}},
	}
}

// Hint returns a footer entry for one or more keys, in a word or two.
func Hint(does string, bindings ...key.Binding) key.Binding {
	shown := ""
	for i, b := range bindings {
		if i > 0 && len(b.Help().Key) == 1 {
			shown += "/"
		} else if i > 0 && b.Help().Key == Enter.Help().Key {
			shown += " "
		}
		shown += b.Help().Key
	}
	return bind(shown, does)
}

// Footer returns one line of hints. Short of room it drops those in the middle,
// since the last two are the ways out.
func Footer(look *canvas.Look, width int, hints ...key.Binding) string {
	const kept = 2
	h := help.New()
	h.ShortSeparator = "  "
	h.Styles.ShortKey, h.Styles.ShortDesc = look.Lipgloss(canvas.Key), look.Lipgloss(canvas.Muted)
	h.Styles.ShortSeparator = look.Lipgloss(canvas.Plain)
	for {
		line := " " + look.Glyphs(h.ShortHelpView(hints))
		if ansi.StringWidth(line) <= width || len(hints) <= kept {
			return ansi.Truncate(line, width, "")
		}
		hints = slices.Concat(hints[:len(hints)-kept-1], hints[len(hints)-kept:])
	}
}
