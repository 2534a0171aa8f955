package diagram

import (
	"fmt"
	"slices"

	"arcwalk/corpus"
	"arcwalk/tui/internal/canvas"
)

// WidestWord is where a word is cut when it shares a line with others.
const WidestWord = 20

// Phrase writes an arc in prose: "hunt → Owls".
func Phrase(s *corpus.Sentence, a corpus.Arc, widest int) canvas.Line {
	return canvas.Text(canvas.Verbatim, canvas.Shorten(s.Form(a.Head), widest)).
		Add(canvas.Plain, " → ").
		Add(canvas.Verbatim, canvas.Shorten(s.Form(a.Dependent), widest))
}

// StackRow lists as many words from the top of a stack as fit, and counts the rest.
func StackRow(s *corpus.Sentence, stack []int, width int, gap string) canvas.Line {
	fromTop := slices.Clone(stack)
	slices.Reverse(fromTop)
	row := wordRow(s, fromTop, canvas.Key, width, gap)
	slices.Reverse(row)
	return row
}

// BufferRow lists as many words from the front of a buffer as fit, and counts the rest.
func BufferRow(s *corpus.Sentence, buffer []int, width int, gap string) canvas.Line {
	return wordRow(s, buffer, canvas.Plain, width, gap)
}

func wordRow(s *corpus.Sentence, words []int, style canvas.Style, width int, gap string) canvas.Line {
	var row canvas.Line
	for i, w := range words {
		count := 0
		if rest := len(words) - i - 1; rest > 0 {
			count = len(fmt.Sprintf("%s+%d", gap, rest))
		}
		form := canvas.Shorten(s.Form(w), WidestWord)
		if i == 0 {
			form = canvas.Shorten(form, max(width-count, 1))
		} else if row = row.Add(canvas.Plain, gap); canvas.Width(form)+count > width {
			return row.Add(canvas.Muted, fmt.Sprintf("+%d", len(words)-i))
		}
		row = row.Add(style|canvas.Verbatim, form)
		width -= canvas.Width(form) + len(gap)
	}
	return row
}
