package stepper

import (
	"slices"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
)

// System returns the transition system on screen. It stays from sentence to
// sentence, and is nil before the first.
func (m *Model) System() *oracle.System {
	if m.walk == nil {
		return nil
	}
	return m.walk.config.System()
}

func (m *Model) nextSystem() {
	systems := oracle.Systems()
	at := slices.Index(systems, m.System())
	system, next := systems[(at+1)%len(systems)], systems[(at+2)%len(systems)]
	m.walk.setSystem(system)
	m.note, m.matrix.growth = m.wrapNote(), false
	m.moved()
	m.notice = canvas.Text(canvas.Bold, system.String()+". ").Add(canvas.Plain, system.Summary()).
		Join(canvas.Markup(canvas.Plain, " `S` goes on to "+next.String()+"."))
}

// setSystem parks the present derivation, and takes up that in another system.
func (w *Walk) setSystem(system *oracle.System) {
	if system == w.config.System() {
		return
	}
	if w.parked == nil {
		w.parked = map[*oracle.System]derivation{}
	}
	w.parked[w.config.System()] = w.derivation
	if parked, ok := w.parked[system]; ok {
		w.derivation = parked
		delete(w.parked, system)
	} else {
		w.derivation = newDerivation(oracle.New(system, w.config.Roots(), w.oracle.Gold()))
	}
}

// lessonNote returns the sentence's note, unless that is about another system or
// tree. A note may give the answer away, so an exercise has a task instead.
func (w *Walk) lessonNote() string {
	if about := w.sentence.Comment("system"); about != "" && about != w.config.System().String() || w.edited() {
		return ""
	}
	if w.exercise != nil {
		return w.sentence.Comment("task")
	}
	return w.sentence.Comment("note")
}

// length returns the number of moves in a derivation, if all have the same.
func (w *Walk) length() (int, bool) {
	varies := slices.ContainsFunc(w.config.System().Actions(), func(a oracle.Action) bool { return a == oracle.Reduce || a == oracle.Swap })
	return 2 * len(w.sentence.Words), !varies
}
