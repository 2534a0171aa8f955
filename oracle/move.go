package oracle

import (
	"fmt"
	"strings"

	"arcwalk/corpus/spelling"
)

// An Action is a move without its label. The zero Action is no move at all.
type Action uint8

// The actions. What each does is up to the transition system.
const (
	Shift Action = iota + 1
	LeftArc
	RightArc
	Reduce
	LeftArc2
	RightArc2
	Swap
)

var actionNames = [...]struct{ code, name string }{
	Shift:     {"SH", "SHIFT"},
	LeftArc:   {"LA", "LEFT"},
	RightArc:  {"RA", "RIGHT"},
	Reduce:    {"RE", "REDUCE"},
	LeftArc2:  {"LA2", "LEFT2"},
	RightArc2: {"RA2", "RIGHT2"},
	Swap:      {"SW", "SWAP"},
}

// String returns the code used on the command line and in the protocol: "SH".
func (a Action) String() string {
	if int(a) >= len(actionNames) {
		return fmt.Sprintf("Action(%d)", uint8(a))
	}
	return actionNames[a].code
}

// Name returns the name used in prose: "SHIFT".
func (a Action) Name() string {
	if int(a) >= len(actionNames) {
		return a.String()
	}
	return actionNames[a].name
}

// A Move is an action and the label of the arc it builds, if any.
type Move struct {
	Action Action
	Label  string
}

// String returns the move as ParseMoves reads it: "SH", "LA:det".
func (m Move) String() string {
	if m.Label == "" {
		return m.Action.String()
	}
	return m.Action.String() + ":" + m.Label
}

// ParseMoves reads moves separated by spaces or commas: "SH SH LA:det". The
// codes may be in either case, and a Name may stand for its code.
func (s *System) ParseMoves(text string) ([]Move, error) {
	words := strings.Fields(strings.ReplaceAll(text, ",", " "))
	for i, word := range words {
		name, _, _ := strings.Cut(word, ":")
		for _, r := range s.rules {
			if strings.EqualFold(name, r.action.Name()) {
				words[i] = r.action.String() + word[len(name):]
			}
		}
	}
	return s.parseMoves(words)
}

func (s *System) parseMoves(words []string) ([]Move, error) {
	moves := make([]Move, len(words))
	for i, word := range words {
		code, label, _ := strings.Cut(word, ":")
		var codes []string
		for _, r := range s.rules {
			codes = append(codes, r.action.String())
			if !strings.EqualFold(code, r.action.String()) {
				continue
			}
			if label != "" && !r.builds() {
				return nil, fmt.Errorf("move %d is %q, but %s builds no arc to label", i+1, word, r.action)
			}
			moves[i] = Move{r.action, label}
		}
		if moves[i].Action == 0 {
			return nil, fmt.Errorf("move %d is %q, but the moves of %s are %s%s", i+1, word, s, strings.Join(codes, ", "), s.hint(code))
		}
	}
	return moves, nil
}

// hint names the code of the move that was probably meant.
func (s *System) hint(typed string) string {
	for _, other := range actionNames {
		if strings.EqualFold(typed, other.code) || strings.EqualFold(typed, other.name) {
			return "" // it is spelt right, but for another system
		}
	}
	var known, namesAndCodes []string
	for _, r := range s.rules {
		code, name := r.action.String(), r.action.Name()
		known, namesAndCodes = append(known, code, name), append(namesAndCodes, name+"?", code+"?")
	}
	typed = strings.TrimSuffix(strings.ToUpper(typed), "ARC") // as in LEFT-ARC
	return strings.NewReplacer(namesAndCodes...).Replace(spelling.Hint(typed, known))
}
