package stepper

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/corpus"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/keys"
)

// tagChoice lets the user correct the tags that the model goes by.
type tagChoice struct {
	word   int
	tags   []string
	before *corpus.Sentence
}

func (m *Model) openTags() {
	if m.needsModel() {
		return
	}
	tags := m.walk.model.Tags()
	if slices.Sort(tags); len(tags) == 0 {
		m.Notify("This model was trained without tags.")
		return
	}
	s0, _ := m.walk.config.StackAt(0)
	m.tagging = &tagChoice{word: max(s0, 1), tags: tags, before: m.walk.given}
}

func (m *Model) pressInTags(k tea.KeyMsg) {
	t := m.tagging
	at, n := slices.Index(t.tags, m.walk.sentence.Words[t.word-1].UPOS), len(t.tags)
	switch {
	case key.Matches(k, keys.Left):
		t.word = max(t.word-1, 1)
	case key.Matches(k, keys.Right):
		t.word = min(t.word+1, len(m.walk.sentence.Words))
	case key.Matches(k, keys.Up):
		m.walk.correct(t.word, t.tags[(max(at, 0)+n-1)%n])
	case key.Matches(k, keys.Down):
		m.walk.correct(t.word, t.tags[(at+1)%n])
	case key.Matches(k, keys.Back):
		m.tagging = nil
		m.walk.read(t.before)
		m.walk.revised = m.walk.edited()
	case key.Matches(k, keys.Enter):
		if m.tagging = nil; m.walk.given != t.before && m.walk.config.Steps() > 0 {
			m.Notify("The model now goes by your tags. `0` starts again, and `M` lets it play.")
		}
	case k.Type == tea.KeyRunes:
		// A letter goes through the tags that start with it.
		for i := range n {
			if tag := t.tags[(at+1+i)%n]; strings.HasPrefix(strings.ToUpper(tag), strings.ToUpper(string(k.Runes))) {
				m.walk.correct(t.word, tag)
				break
			}
		}
	}
	m.arcs.label(m.walk)
}

func (m *Model) tagsStory() []canvas.Line {
	word := m.walk.sentence.Words[m.tagging.word-1]
	line := diagram.Name(m.walk.sentence, m.tagging.word, canvas.Bold, widestWord).Add(canvas.Plain, " is")
	for _, tag := range m.tagging.tags {
		if line = line.Add(canvas.Plain, " "); tag == word.UPOS {
			line = line.Add(canvas.Mark|canvas.Bold|canvas.Reverse|canvas.Verbatim, "["+tag+"]")
		} else {
			line = line.Add(canvas.Muted|canvas.Verbatim, tag)
		}
	}
	return []canvas.Line{line}
}
