package stepper

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/model"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
)

// featuresView is the state of the list of features, which takes the matrix's place.
type featuresView struct {
	asked bool
	first int // the feature at the top
}

// showsFeatures is also true wherever the matrix would have nothing to show.
func (m *Model) showsFeatures() bool {
	return m.walk.advised() && (m.features.asked || !m.walk.hasGold())
}

func (m *Model) toggleFeatures() {
	if m.needsModel() {
		return
	}
	m.features, m.matrix.preview = featuresView{asked: !m.features.asked}, false
	if m.zoomed {
		m.focus = matrixPane
	}
}

func (m *Model) pressInFeatures(k tea.KeyMsg) bool {
	switch {
	case key.Matches(k, keys.Up):
		m.features.first = max(m.features.first-1, 0)
	case key.Matches(k, keys.Down):
		m.features.first = max(min(m.features.first+1, len(m.advice.evidence.Value)-1), 0)
	default:
		return false
	}
	return true
}

func (m *Model) drawFeatures(box canvas.Canvas) {
	choice, rival, ok := m.contest()
	name := "Features"
	if ok {
		name = fmt.Sprintf("%s against %s", choice.Move.Action.Name(), rival.Move.Action.Name())
	}
	frame, title := m.frameStyle(matrixPane, name)
	c := box.Box(frame, title, canvas.Text(canvas.Muted|canvas.Verbatim, "model "+m.walk.modelName))
	if !ok {
		why := "Only one move is legal, so the model has nothing to weigh."
		if m.walk.config.Done() {
			why = "No moves are left to weigh."
		}
		c.PutLines(1, 0, canvas.Text(canvas.Muted, why).Wrap(c.W-2, c.H))
		return
	}
	evidence := slices.Clone(m.advice.evidence.Value)
	slices.SortStableFunc(evidence, func(a, b model.Evidence) int { return cmp.Compare(math.Abs(b.Weight), math.Abs(a.Weight)) })
	first := min(m.features.first, len(evidence))
	last, y := first, 0
	for ; last < len(evidence) && y < c.H; last++ {
		lines := featureLines(evidence[last], math.Abs(evidence[0].Weight), c.W-1, c.H-y)
		c.PutLines(0, y, lines)
		y += len(lines)
	}
	box.Footnote(canvas.Text(canvas.Good, "+").Add(canvas.Muted, " for  ").Add(canvas.Bad, "-").
		Add(canvas.Muted, fmt.Sprintf(" against · %d-%d of %d", min(first+1, last), last, len(evidence))))
}

func weightOf(weight float64, width int) canvas.Line {
	style := canvas.Good
	if weight < 0 {
		style = canvas.Bad
	}
	return canvas.Text(style, fmt.Sprintf("%+*.1f", width, weight))
}

// findingOf tells the model's quotation marks from the user's words, for ASCII mode.
func findingOf(e model.Evidence) (line canvas.Line) {
	for rest := e.Finding; ; {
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
		lead = lead.Join(bar(lead[0].Style, math.Abs(e.Weight)/heaviest, barWidth)).Add(canvas.Plain, " ")
	}
	templates := 0
	if width >= templateFrom {
		templates = width / 3
	}
	room := width - lead.Width() - templates
	lines := findingOf(e).Wrap(room, rows)
	lines[0] = lines[0].Pad(room + 1).Join(canvas.Text(canvas.Muted|canvas.Verbatim, strings.Join(e.Templates, ", ")).Shorten(templates - 1))
	for i := range lines {
		lines[i], lead = lead.Join(lines[i]), canvas.Line{}.Pad(lead.Width())
	}
	return lines
}

// bar fills a share of some cells.
func bar(style canvas.Style, share float64, width int) canvas.Line {
	var line canvas.Line
	for range int(math.Round(share * float64(width))) {
		line = line.Add(style, "■")
	}
	return line.Pad(width)
}

// featuresStory sums up the list, and names the strongest feature on the losing side.
func (m *Model) featuresStory() []canvas.Line {
	choice, rival, ok := m.contest()
	if !ok || !m.features.asked && m.focus != matrixPane && m.selected == 0 {
		return nil
	}
	evidence := m.advice.evidence.Value
	lead := choice.Score - rival.Score
	verb, other := "leads", "against"
	if lead < 0 {
		verb, other = "trails", "for"
	}
	story := []canvas.Line{nameOf(choice).Add(canvas.Plain, " "+verb+" ").Join(nameOf(rival)).
		Add(canvas.Plain, fmt.Sprintf(" by %.1f, summed over %s.", math.Abs(lead), canvas.Count(len(evidence), "feature")))}
	if len(evidence) == 0 {
		return story
	}
	dissent := evidence[len(evidence)-1]
	if lead < 0 {
		dissent = evidence[0]
	}
	if (dissent.Weight < 0) != (lead < 0) {
		story = append(story, canvas.Text(canvas.Plain, "Most "+other+" it: ").Join(weightOf(dissent.Weight, 0).Add(canvas.Plain, " "), findingOf(dissent)).Add(canvas.Plain, "."))
	}
	return story
}
