package stepper

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"arcwalk/model"
	"arcwalk/tui/internal/canvas"
)

func (m *Model) drawFeatures(box canvas.Canvas) {
	choice, rival, ok := m.contest()
	name := "Features"
	if ok {
		name = fmt.Sprintf("%s against %s", choice.Move.Action.Name(), rival.Move.Action.Name())
	}
	frame, title := m.frameStyle(sidePane, name)
	c := box.Box(frame, title, m.modelTitle())
	if !ok {
		why := "Only one move is legal, so the model has nothing to weigh."
		if m.walk.config.Done() {
			why = "No moves are left to weigh."
		}
		c.PutLines(1, 0, canvas.Text(canvas.Muted, why).Wrap(c.W-2, c.H))
		return
	}
	evidence := slices.Clone(m.advice.evidence.Value)
	heavier := func(a, b model.Evidence) int { return cmp.Compare(math.Abs(b.Weight), math.Abs(a.Weight)) }
	heaviest := 0.0
	if len(evidence) > 0 {
		heaviest = math.Abs(slices.MinFunc(evidence, heavier).Weight)
	}
	if !m.misled(choice) {
		slices.SortStableFunc(evidence, heavier)
	}
	first := min(m.feature.At, len(evidence))
	last, y := first, 0
	for ; last < len(evidence) && y < c.H; last++ {
		lines := featureLines(evidence[last], heaviest, c.W-1, c.H-y)
		c.PutLines(0, y, lines)
		y += len(lines)
	}
	box.Footnote(canvas.Text(canvas.Good, "+").Add(canvas.Muted, " for  ").Add(canvas.Bad, "-").
		Add(canvas.Muted, fmt.Sprintf(" against · %d-%d of %d", min(first+1, last), last, len(evidence))))
}

// misled reports whether a choice is the model's own, and costly. What spoke for it then matters most.
func (m *Model) misled(choice model.Choice) bool {
	own, _ := m.modelsChoice()
	return choice == own && m.modelErrs()
}

func weightOf(weight float64, width int) canvas.Line {
	style := canvas.Good
	if weight < 0 {
		style = canvas.Bad
	}
	return canvas.Text(style, fmt.Sprintf("%+*.1f", width, weight))
}

// findingOf tells the model's quotation marks from the user's words, for ASCII mode.
func findingOf(finding string) (line canvas.Line) {
	for rest := finding; ; {
		at := strings.IndexAny(rest, "“”")
		if at < 0 {
			return line.Add(canvas.Verbatim, rest)
		}
		end := at + len("“")
		line, rest = line.Add(canvas.Verbatim, rest[:at]).Add(canvas.Plain, rest[at:end]), rest[end:]
	}
}

// featureLines add a bar, and then the template, as room allows.
func featureLines(e model.Evidence, heaviest float64, width, rows int) []canvas.Line {
	const barFrom, templateFrom, barWidth = 60, 130, 6
	lead := weightOf(e.Weight, 6).Add(canvas.Plain, " ")
	if width >= barFrom {
		lead = lead.Join(canvas.Bar(lead[0].Style, math.Abs(e.Weight)/heaviest, barWidth)).Add(canvas.Plain, " ")
	}
	templates := 0
	if width >= templateFrom {
		templates = width / 3
	}
	room := width - lead.Width() - templates
	lines := findingOf(e.Finding).Wrap(room, rows)
	lines[0] = lines[0].Pad(room + 1).Join(canvas.Text(canvas.Muted|canvas.Verbatim, strings.Join(e.Templates, ", ")).Shorten(templates - 1))
	for i := range lines {
		lines[i], lead = lead.Join(lines[i]), canvas.Line{}.Pad(lead.Width())
	}
	return lines
}

// featuresStory sums up the list, and names the strongest feature on the losing side, or behind a mistake.
func (m *Model) featuresStory() []canvas.Line {
	choice, rival, ok := m.contest()
	if !ok || m.asked != featuresSide && m.focus != sidePane && m.selected == 0 {
		return nil
	}
	evidence := m.advice.evidence.Value
	lead := choice.Score - rival.Score
	verb, other := "leads", "against"
	if lead < 0 {
		verb = "trails"
	}
	story := []canvas.Line{nameOf(choice).Add(canvas.Plain, " "+verb+" ").Join(nameOf(rival)).
		Add(canvas.Plain, fmt.Sprintf(" by %.1f, summed over %s.", math.Abs(lead), canvas.Count(len(evidence), "feature")))}
	if len(evidence) == 0 {
		return story
	}
	dissent := evidence[len(evidence)-1]
	wantsFor := lead < 0 || m.misled(choice)
	if wantsFor {
		dissent, other = evidence[0], "for"
	}
	if (dissent.Weight < 0) != wantsFor {
		story = append(story, canvas.Text(canvas.Plain, "Most "+other+" it: ").Join(weightOf(dissent.Weight, 0).Add(canvas.Plain, " "), findingOf(dissent.Finding)).Add(canvas.Plain, "."))
	}
	return story
}
