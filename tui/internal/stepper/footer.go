package stepper

import (
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/x/ansi"

	"arcwalk/tui/internal/keys"
)

func (m *Model) footer() string {
	hint := keys.Hint
	switch {
	case m.tagging != nil:
		return keys.Footer(m.look, m.width, hint("word", keys.Left, keys.Right), hint("tag, or its first letter", keys.Up, keys.Down),
			hint("keep", keys.Enter), hint("cancel", keys.Back))
	case m.editor != nil && m.editor.label.input.Focused():
		return ansi.Truncate(m.editor.label.input.View(), m.width, "")
	case m.editor != nil:
		return keys.Footer(m.look, m.width, hint("word", keys.Left, keys.Right), hint("head", keys.Number), hint("label", keys.Label),
			hint("undo", keys.Undo), hint("none", keys.NoHead), hint("try heads", keys.Up, keys.Down), hint("model's tree", keys.Model),
			hint("save", keys.Save), hint("done", keys.Enter))
	case m.Typing():
		return ansi.Truncate(m.label.input.View(), m.width, "")
	}
	return keys.Footer(m.look, m.width, append(m.hints(), keys.Help, keys.Quit)...)
}

// hints are in order of need, since a narrow screen drops the last.
func (m *Model) hints() []key.Binding {
	hint := keys.Hint
	move, play := hint("move", keys.MovesOf(m.System())...), hint("play", keys.Play)
	if m.player.Playing {
		play = hint("pause", keys.Play)
	}
	oracle, undo, zoom, pane, back := hint("oracle", keys.Oracle), hint("undo", keys.Undo), hint("zoom", keys.Zoom), hint("pane", keys.NextPane), hint("back", keys.Back)
	scroll, side := hint("scroll", keys.Up, keys.Down), m.side()
	switch {
	case side == scoreSide:
		return []key.Binding{move, hint("hint", keys.Clue), undo, hint("next", keys.Next), hint("end practice", keys.Practice), hint("list", keys.List), pane}
	case side == learningSide:
		return []key.Binding{hint("update", keys.Enter), hint("mistake", keys.Mistake), hint("model", keys.Model), undo, scroll, back, zoom, move}
	case m.focus == sidePane && side == featuresSide:
		return []key.Binding{scroll, zoom, pane, hint("model", keys.Model), move, undo, back}
	case m.focus == sidePane && side == beamSide:
		return []key.Binding{hint("hypothesis", keys.Up, keys.Down), hint("step", keys.Left, keys.Right), hint("winner", keys.Enter), back, zoom, move, hint("model", keys.Model), pane}
	case m.focus == sidePane && side == historySide:
		return []key.Binding{hint("branch", keys.Up, keys.Down), hint("step", keys.Left, keys.Right), move, oracle, back, zoom, pane}
	case m.focus == sidePane && m.matrix.filling:
		return []key.Binding{
			hint("cell", keys.Left, keys.Right), hint("diagonal", keys.Up, keys.Down), play, hint("speed", keys.Faster, keys.Slower), zoom, back, hint("head", keys.Head),
		}
	case m.focus == sidePane && m.System().Projective():
		return []key.Binding{
			hint("cell", keys.Left, keys.Up, keys.Down, keys.Right), hint("fill", keys.Fill), hint("head", keys.Head), hint("buffer", keys.Buffer),
			hint("preview", keys.Preview), hint("growth", keys.Growth), zoom, pane, move, oracle, undo,
		}
	case m.focus == arcsPane:
		return []key.Binding{
			hint("scroll", keys.Left, keys.Up, keys.Down, keys.Right), hint("layout", keys.Layout), hint("best tree", keys.BestTree), zoom, pane, move, oracle, undo,
		}
	}
	return append([]key.Binding{move}, m.usualHints(play)...)
}

func (m *Model) usualHints(play key.Binding) []key.Binding {
	hint := keys.Hint
	undo, next, list, typing := hint("undo", keys.Undo), hint("next", keys.Next), hint("list", keys.List), hint("type", keys.Type)
	oracle, model, pane, choose := hint("oracle", keys.Oracle), hint("model", keys.Model), hint("pane", keys.NextPane), hint("select", keys.Up, keys.Down)
	system := hint("system", keys.System)
	last := []key.Binding{hint("second oracle", keys.Second), hint("label", keys.Label), hint("layout", keys.Layout), hint("restart", keys.Restart)}
	switch {
	case m.walk.advised() && m.walk.model.Beam() > 1 && m.subject() == nil && !m.player.Playing:
		return append([]key.Binding{model, hint("beam", keys.Beam), oracle, hint("mistake", keys.Mistake), undo, next, pane, list, choose}, last...)
	case m.walk.lessonNote() != "" && len(m.walk.made()) == 0 && m.subject() == nil && m.walk.advised():
		return append([]key.Binding{oracle, model, next, hint("grammars", keys.Course), typing, pane, play, list, choose}, last...)
	case m.subject() != nil && !m.player.Playing:
		return append([]key.Binding{hint("disagreement", keys.Disagreement), oracle, undo, next, last[0], system, pane, list, choose}, last[1:]...)
	case !m.walk.advised() && !m.walk.hasGold():
		return append([]key.Binding{undo, hint("edit", keys.Edit), next, list, typing, system, choose}, last...)
	case !m.walk.advised():
		return append([]key.Binding{oracle, play, undo, next, pane, system, list, choose}, last...)
	case !m.walk.hasGold():
		return append([]key.Binding{model, play, undo, hint("tags", keys.Tags), hint("edit", keys.Edit), typing, next, list, choose}, last...)
	}
	mistake, why := hint("mistake", keys.Mistake), hint("why", keys.Features)
	switch {
	case m.player.Playing:
		return append([]key.Binding{play, hint("speed", keys.Faster, keys.Slower), oracle, model, undo, next}, last...)
	case m.withModel || m.asked == featuresSide || m.walk.lessonNote() == "":
		// Outside the lessons, there is a model because the user asked for one.
		return append([]key.Binding{oracle, model, mistake, why, undo, next, pane, hint("play it", keys.PlayModel), list, choose}, last...)
	}
	return append([]key.Binding{oracle, model, undo, next, typing, pane, play, mistake, why, list, choose}, last...)
}
