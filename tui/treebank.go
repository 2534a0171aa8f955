package tui

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/picker"
)

// labels returns the labels in use, the most frequent first.
func (t Treebank) labels() []string {
	counts := map[string]int{}
	for _, e := range t.Entries {
		if e.Sentence != nil {
			for _, w := range e.Sentence.Words {
				counts[w.Deprel]++
			}
		}
	}
	delete(counts, "_")
	labels := slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(counts[b]-counts[a], strings.Compare(a, b))
	})
	// The text field draws these itself.
	for i, label := range labels {
		labels[i] = canvas.Printable(label)
	}
	return labels
}

func (t Treebank) rows() []picker.Row {
	rows := make([]picker.Row, len(t.Entries))
	for i, e := range t.Entries {
		rows[i] = picker.Row(e)
	}
	return rows
}

// troubles says what went wrong in reading, or nothing.
func (t Treebank) troubles() string {
	var told []string
	bad := 0
	for _, e := range t.Entries {
		if e.Sentence == nil {
			bad++
		}
	}
	if bad > 0 {
		told = append(told, fmt.Sprintf("%s cannot be read. Press `/` and type “%s” to see why.", canvas.Count(bad, "sentence"), picker.Unreadable))
	}
	for _, warning := range t.Warnings {
		told = append(told, warning+".")
	}
	return strings.Join(told, " ")
}

func (a *app) viewUnreadable() string {
	c := canvas.New(a.width, a.height-1)
	c.PutLine(0, 0, canvas.Badge.Add(canvas.Muted|canvas.Verbatim, " "+a.bank.Name).
		Add(canvas.Plain, " "+a.place().Position))
	c.Put(1, 2, canvas.Bad|canvas.Bold, "This sentence cannot be read.")
	c.PutLines(1, 4, canvas.Text(canvas.Verbatim, a.bank.Entries[a.current].Err.Error()).Wrap(c.W-2, c.H))
	return a.look.Render(c) + "\n" +
		keys.Footer(a.look, a.width, keys.Hint("sentence", keys.Next, keys.Previous), keys.Hint("list", keys.List), keys.Help, keys.Quit)
}
