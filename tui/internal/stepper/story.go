package stepper

import (
	"fmt"
	"slices"

	"arcwalk/corpus"
	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/keys"
)

// The story is the prose under the panes. It is a list of paragraphs, the most
// pressing first, of which as many are shown as fit.

func (m *Model) drawStory(c canvas.Canvas) {
	bar := canvas.Accent
	if m.notice != nil {
		bar = canvas.Caution
	}
	cut := c.Story(bar, m.story(c.W-canvas.StoryMargins, c.H)...)
	if cut && m.focus == movesPane && !m.zoomed && !m.Typing() {
		// Zooming shows the rest.
		more := canvas.Markup(canvas.Muted, "… `z` more ")
		c.PutLine(c.W-more.Width(), c.H-1, more)
	}
}

func (m *Model) story(width, rows int) []canvas.Line {
	switch {
	case m.tagging != nil:
		return m.tagsStory()
	case m.notice != nil:
		return []canvas.Line{m.notice}
	case m.editor != nil:
		return m.editorStory()
	case m.Typing():
		return m.label.story(canvas.Markup(canvas.Plain, "Label the next arc. `tab` completes, `enter` accepts; nothing means gold."))
	case m.side() == scoreSide:
		return slices.Concat(m.label.reminder(), m.practiceStory(width))
	case m.side() == featuresSide:
		return slices.Concat(m.label.reminder(), m.featuresStory(), m.movesStory())
	case m.side() == learningSide:
		return m.learningStory()
	case m.side() == beamSide:
		return m.beamStory()
	case m.side() == historySide:
	case m.focus == sidePane && m.facts.table.OK() && m.matrix.filling:
		return m.fillingStory(width, rows)
	case m.focus == sidePane && m.facts.table.OK() && !m.walk.config.Done() && (!m.matrix.preview || m.matrix.cursor != nil):
		return m.cellStory(width, rows)
	}
	story := m.secondStory(width, rows)
	if story == nil {
		story = m.movesStory()
	}
	return slices.Concat(m.label.reminder(), m.tableStory(), m.bestTreeStory(), story)
}

func (m *Model) movesStory() []canvas.Line {
	config, costs := m.walk.config, &m.facts.costs
	legal := config.Legal()
	var story []canvas.Line
	if last := m.walk.here(); last.cost > 0 && m.selected == 0 {
		story = append(story, m.regret(*last))
	}
	if m.withModel && m.modelErrs() && m.selected == 0 {
		return append(m.mistakeStory(), story...)
	}
	switch {
	case len(legal) == 0:
		return append(story, m.ending())
	case m.guided() && m.selected == 0:
		return story // the guide says what to notice, and what to press
	case !m.walk.hasGold():
		return m.goldlessStory()
	case !costs.Ready:
		return story
	case costs.Err != nil:
		return []canvas.Line{canvas.Text(canvas.Plain, canvas.Sentence(costs.Err)+" You can still derive it by hand.")}
	case m.selected != 0:
		return []canvas.Line{m.why(m.selected)}
	case !costs.Value.Exact():
		return append(story, canvas.Text(canvas.Caution, "The search ran out of its budget here.").Add(canvas.Plain, " A range such as 0-2 is all that it could prove."))
	case config.Steps() == 0 && slices.Equal(legal, []oracle.Action{oracle.Shift}):
		return m.opening(legal[0])
	case len(legal) == 1:
		return append(story, canvas.Markup(canvas.Plain, fmt.Sprintf("Only %s is legal now: press `%s`.", legal[0].Name(), keyOf(legal[0]))))
	}
	free := costs.Value.ZeroCost()
	for _, action := range legal {
		if !slices.Contains(free, action) {
			story = append(story, m.why(action))
		}
	}
	if len(free) > 1 {
		return append(story, canvas.Text(canvas.Plain, inProse(free)+" are free: each keeps a best tree within reach."))
	}
	return append(story, canvas.Markup(canvas.Plain, fmt.Sprintf("Only %s is free: press `%s`.", free[0].Name(), keyOf(free[0]))))
}

func keyOf(action oracle.Action) string { return keys.Moves[action].Help().Key }

func (m *Model) opening(action oracle.Action) []canvas.Line {
	first := m.walk.plan(step{move: oracle.Move{Action: action}})
	invitation := canvas.Text(canvas.Bold, "Press ").Add(canvas.Key|canvas.Reverse, " "+keyOf(action)+" ").
		Add(canvas.Bold, " to shift “").Add(canvas.Bold|canvas.Verbatim, canvas.Shorten(m.walk.sentence.Form(first.word), widestWord)).
		Add(canvas.Bold, "” onto the stack.")
	if loss := m.facts.costs.Value.Loss(); loss > 0 {
		return []canvas.Line{invitation, canvas.Markup(canvas.Plain, fmt.Sprintf(
			"No derivation builds this tree: the best has %s. `t` shows it.", canvas.Count(loss, "wrong head")))}
	}
	return []canvas.Line{invitation, canvas.Markup(canvas.Plain, "Or `space` lets the oracle play, and `G` starts a guided tour.")}
}

func (m *Model) ending() canvas.Line {
	onward := " `n` next sentence, `0` start again."
	if m.guided() {
		onward = ""
	}
	if !m.walk.hasGold() && m.walk.advised() {
		return canvas.Markup(canvas.Plain, "Finished. `i` types another sentence, `T` corrects a tag, `0` starts again.")
	}
	if !m.facts.costs.OK() {
		return canvas.Markup(canvas.Plain, "Finished."+onward)
	}
	gold, wrong := m.walk.oracle.Gold(), m.facts.costs.Value.Made
	known := gold.Len() - gold.Unknown()
	verdict := fmt.Sprintf("Finished: %d of %s right", known-wrong, canvas.Count(known, "head"))
	if left := gold.Len() - len(m.walk.config.Arcs()); left > 0 {
		verdict += fmt.Sprintf(", with %s left over", canvas.Count(left, "word"))
	}
	style := canvas.CostStyle(wrong)
	if wrong > 0 && !slices.ContainsFunc(m.walk.made(), func(s *node) bool { return !s.Step.costed || s.Step.cost > 0 }) {
		verdict, style = verdict+", and no derivation does better", canvas.Good
	}
	return canvas.Text(style|canvas.Bold, verdict+".").Join(canvas.Markup(canvas.Plain, onward))
}

// why says why a legal move costs what it does.
func (m *Model) why(action oracle.Action) canvas.Line {
	cost, _ := m.facts.costs.Value.CostRange(action)
	line := canvas.Text(canvas.RangeStyle(cost.Low, cost.High)|canvas.Bold, fmt.Sprintf("%s costs %s", action.Name(), cost))
	reasons := &m.facts.reasons
	switch why := reasons.Value.why[action]; {
	case !cost.Exact():
		return line.Add(canvas.Plain, ": the search ran out of its budget before it could tell.")
	case !reasons.Ready:
		return line.Add(canvas.Muted, ": working out why…")
	case reasons.Err != nil:
		return line.Add(canvas.Muted, ". The sentence is too long to say why.")
	case len(why.GivenUp) == 0:
		return line.Add(canvas.Plain, ": the best tree loses no gold arc."+m.aboutFreeWrongArc(action))
	case cost.High == 0:
		return line.Join(m.trade(why, "gives", "frees")).Add(canvas.Plain, ". That is an even trade.")
	default:
		next := m.walk.config.Clone()
		_ = next.Apply(oracle.Move{Action: action}) // it is legal
		return line.Join(m.account(why, next, "gives", "frees")).Add(canvas.Plain, ".")
	}
}

func (m *Model) aboutFreeWrongArc(action oracle.Action) string {
	arc, builds := m.walk.config.Arc(oracle.Move{Action: action})
	if builds && oracle.JudgeArc(arc, m.walk.oracle.Gold()) == oracle.Wrong {
		return " Its arc is wrong, but the loss has already counted that word."
	}
	return ""
}

// account says what a move gives up. Where it only forces a choice between gold
// arcs, they are still drawn as possible after it, and the words have to agree.
func (m *Model) account(why oracle.Explanation, after *oracle.Config, gives, frees string) canvas.Line {
	if len(why.Gained) > 0 || slices.ContainsFunc(m.walk.oracle.Judge(after), func(a oracle.JudgedArc) bool {
		return a.Verdict == oracle.OutOfReach && slices.Contains(why.GivenUp, a.Arc)
	}) {
		return m.trade(why, gives, frees)
	}
	return canvas.Text(canvas.Plain, ": ").Join(m.arcList(why.GivenUp)).Add(canvas.Plain, " can then be built only by losing another gold arc")
}

func (m *Model) regret(s step) canvas.Line {
	line := canvas.Text(canvas.Bad|canvas.Bold, fmt.Sprintf("That %s cost %d", s.move.Action.Name(), s.cost))
	if len(s.why.GivenUp) > 0 {
		line = line.Join(m.account(s.why, m.walk.config, "gave", "freed"))
	}
	if m.walk.config.Done() || m.guided() {
		return line.Add(canvas.Plain, ".")
	}
	return line.Join(canvas.Markup(canvas.Plain, ". `u` undoes it; `o` makes the best of it."))
}

func (m *Model) trade(why oracle.Explanation, gives, frees string) canvas.Line {
	line := canvas.Text(canvas.Plain, ": it "+gives+" up ").Join(m.arcList(why.GivenUp))
	if len(why.Gained) > 0 {
		line = line.Add(canvas.Plain, "; it "+frees+" ").Join(m.arcList(why.Gained))
	}
	return line
}

func (m *Model) arcList(arcs []corpus.Arc) canvas.Line { return diagram.ArcList(m.walk.sentence, arcs) }

func (m *Model) bestTreeStory() []canvas.Line {
	reasons := &m.facts.reasons
	switch {
	case !m.arcs.bestTree || !m.walk.hasGold():
		return nil
	case !reasons.Ready:
		return []canvas.Line{canvas.Text(canvas.Muted, "Looking for a best tree…")}
	case reasons.Err != nil:
		return []canvas.Line{canvas.Text(canvas.Plain, canvas.Sentence(reasons.Err))}
	}
	var wrong []corpus.Arc
	left := 0
	for d, gold := 1, m.walk.oracle.Gold(); d <= gold.Len(); d++ {
		switch best := reasons.Value.best.Arc(d); {
		case best.Head == corpus.NoHead:
			left++
		case oracle.JudgeArc(best, gold) == oracle.Wrong:
			wrong = append(wrong, best)
		}
	}
	line := canvas.Text(canvas.Plain, "The gold tree itself can still be built")
	switch over := "leaves " + canvas.Count(left, "word") + " over"; {
	case len(wrong) == 0 && left > 0:
		line = canvas.Text(canvas.Plain, "A best tree "+over)
	case len(wrong) > 0 && left > 0:
		line = canvas.Text(canvas.Plain, "A best tree "+over+", and has "+canvas.Count(len(wrong), "wrong arc")+": ").Join(m.arcList(wrong))
	case len(wrong) > 0:
		line = canvas.Text(canvas.Plain, "A best tree has "+canvas.Count(len(wrong), "wrong arc")+": ").Join(m.arcList(wrong))
	}
	return []canvas.Line{line.Join(canvas.Markup(canvas.Plain, ". `t` hides it."))}
}
