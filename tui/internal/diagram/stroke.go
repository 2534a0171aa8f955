package diagram

import (
	"arcwalk/tui/internal/canvas"
)

// A Kind is what an arc's line says of it.
type Kind uint8

// The kinds differ in line, tip or label, so colour never has to tell them apart.
const (
	Plain       Kind = iota // built, with nothing to judge it by
	Right                   // built and gold
	Mislabelled             // built and gold, but for its label
	Wrong                   // built and not gold
	Pending                 // gold and still to build
	Lost                    // gold and never to be built
	Doomed                  // not gold, but part of a best tree
)

type stroke struct {
	across, down                  string
	topLeft, topRight, bottomLeft string
	forkRight, forkDown           string
	tipDown, tipRight             string
	prefix                        string
	style                         canvas.Style
}

var strokes = [...]stroke{
	Plain:       {"─", "│", "╭", "╮", "╰", "├", "┬", "▼", "▶", "", canvas.Accent},
	Right:       {"─", "│", "╭", "╮", "╰", "├", "┬", "▼", "▶", "", canvas.Good},
	Mislabelled: {"─", "│", "╭", "╮", "╰", "├", "┬", "▼", "▶", "", canvas.Caution},
	Wrong:       {"━", "┃", "┏", "┓", "┗", "┣", "┳", "▼", "▶", "✗", canvas.Bad},
	Pending:     {"╌", "╎", "╭", "╮", "╰", "├", "┬", "▽", "▷", "", canvas.Muted},
	Lost:        {"·", "·", "·", "·", "·", "·", "·", "×", "×", "×", canvas.Caution},
	Doomed:      {"╌", "╎", "╭", "╮", "╰", "├", "┬", "▽", "▷", "✗", canvas.Bad},
}

const widestLabel = 24

func (a Arc) stroke() stroke {
	s := strokes[a.Kind]
	if a.Lit {
		s.style = canvas.Mark | canvas.Bold
	}
	return s
}

func (a Arc) label() string { return strokes[a.Kind].prefix + canvas.Shorten(a.Label, widestLabel) }

// Sample returns a short piece of the kind's line, for a legend.
func (k Kind) Sample() canvas.Line {
	s := strokes[k]
	if s.prefix != "" {
		return canvas.Text(s.style, s.across+s.prefix+s.across)
	}
	return canvas.Text(s.style, s.across+s.across+s.across)
}
