package tui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/corpus"
	"arcwalk/tui/internal/analysis"
	"arcwalk/tui/internal/comparison"
	"arcwalk/tui/internal/picker"
	"arcwalk/tui/internal/review"
)

// exploration is what the lists keep. The screens are nil until first needed.
type exploration struct {
	scores     review.Scores
	picker     *picker.Model
	analysis   *analysis.Model
	comparison *comparison.Model
	trail      []review.Target // what is left of the last list
}

// task says what a sentence is compared with. A second file takes the model's place.
func (t Treebank) task(index int, s *corpus.Sentence) (task review.Task, source string) {
	task = review.Task{Sentence: s, Roots: t.Roots}
	switch {
	case s == nil:
	case t.AgainstName != "":
		if source = t.AgainstName; index < len(t.Against) {
			task.Against = t.Against[index]
		}
	default:
		task.Model, source, _ = t.modelFor(s) // opening the sentence reports the error
		source = "model " + source
	}
	return task, source
}

// score catches up with any sentence that is new or edited.
func (a *app) score() tea.Cmd {
	tasks := make([]review.Task, len(a.bank.Entries))
	for i, e := range a.bank.Entries {
		tasks[i], _ = a.bank.task(i, e.Sentence)
	}
	return a.scores.Ask(tasks)
}

func (a *app) takeScores(b review.Batch) tea.Cmd {
	cmd := a.scores.Take(b)
	if list, ok := a.over.(interface{ Rescore() }); ok {
		list.Rescore()
	}
	return cmd
}

func (a *app) list() tea.Cmd {
	if a.picker == nil {
		a.picker = picker.New(a.look, a.bank.Name, &a.scores)
	}
	cmd := a.score()
	a.picker.Open(a.bank.rows(), a.current)
	a.show(a.picker)
	return cmd
}

func (a *app) openListed(index int) tea.Cmd {
	listed := a.picker.Listed()
	a.trail = nil
	for _, later := range listed[slices.Index(listed, index)+1:] {
		a.trail = append(a.trail, review.Target{Index: later, Step: review.NoStep})
	}
	cmd := a.open(index)
	if len(a.trail) > 0 && !a.practising {
		a.stepper.Notify("`N` goes to the next sentence of that list, and `/` back to it.")
	}
	return cmd
}

func (a *app) analyse() tea.Cmd {
	cmd := a.score()
	if !a.scores.Expected() {
		a.stepper.Notify("Errors need gold trees, and other trees to hold against them. Start arcwalk with --model, or with --against and a second file.")
		return cmd
	}
	if a.analysis == nil {
		source := "the built-in models"
		if a.bank.Model != nil || a.bank.AgainstName != "" {
			_, source = a.bank.task(0, &corpus.Sentence{})
		}
		a.analysis = analysis.New(a.look, source, &a.scores)
	}
	a.analysis.Rescore()
	a.show(a.analysis)
	return cmd
}

func (a *app) followTrail() tea.Cmd {
	if len(a.trail) == 0 {
		a.stepper.Notify("No list has a next entry. `/` filters the sentences, and `X` lists the errors.")
		return nil
	}
	t, comparing := a.trail[0], a.over != nil && a.over == screen(a.comparison)
	if a.trail = a.trail[1:]; a.analysis != nil {
		a.analysis.Seek(t)
	}
	cmd, r := a.open(t.Index), a.scores.Of(t.Index)
	switch {
	case a.err != nil || a.practising:
	case comparing || t.Word > 0 && r != nil && r.Moves == nil:
		a.compare(t.Word)
	case r == nil || r.Sentence != a.bank.Entries[t.Index].Sentence:
		// It was edited after it was listed.
	case t.Word > 0:
		return tea.Batch(cmd, a.showDecision(r, t.Word))
	case t.Step != review.NoStep:
		return tea.Batch(cmd, a.stepper.FollowModel(r.Roots, r.Moves[:t.Step]))
	}
	return cmd
}

// showDecision stops the model before the move that settles a word's arc.
func (a *app) showDecision(r *review.Result, word int) tea.Cmd {
	step := r.Decides(word)
	cmd := a.stepper.FollowModel(r.Roots, r.Moves[:step])
	if r.CostAt(step) == 0 && slices.Contains(r.Wrong, word) {
		a.stepper.Tell(r.Describe(word), " Its next move settles that: press `m`.")
	}
	return cmd
}
