package diagram

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"arcwalk/corpus"
	"arcwalk/tui/internal/canvas"
)

// WidestWord is where a word is cut when it shares a line with others.
const WidestWord = 20

// Name writes a word in prose. Punctuation is quoted, to tell it from ours.
func Name(s *corpus.Sentence, w int, style canvas.Style, widest int) canvas.Line {
	name := canvas.Text(style|canvas.Verbatim, canvas.Shorten(s.Form(w), widest))
	if strings.TrimFunc(s.Form(w), unicode.IsPunct) == "" {
		return canvas.Text(style, "“").Join(name).Add(style, "”")
	}
	return name
}

// Phrase writes an arc in prose: "hunt → Owls".
func Phrase(s *corpus.Sentence, a corpus.Arc, widest int) canvas.Line {
	return Name(s, a.Head, canvas.Plain, widest).Add(canvas.Plain, " → ").Join(Name(s, a.Dependent, canvas.Plain, widest))
}

// ArcList writes arcs in prose. A word that the sentence has twice gets its number.
func ArcList(s *corpus.Sentence, arcs []corpus.Arc) canvas.Line {
	times := map[string]int{}
	for _, w := range s.Words {
		times[w.Form]++
	}
	var list canvas.Line
	add := func(before string, w int) {
		list = append(append(list, canvas.Span{Text: before}), Name(s, w, canvas.Plain, WidestWord)...)
		if times[s.Form(w)] > 1 {
			list = append(list, canvas.Span{Text: fmt.Sprintf("(%d)", w), Style: canvas.Muted})
		}
	}
	separator := ""
	for _, a := range arcs {
		add(separator, a.Head)
		add(" → ", a.Dependent)
		separator = ", "
	}
	return list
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
