package model

import (
	"math"
	"slices"

	"arcwalk/corpus"
	"arcwalk/oracle"
)

// A perceptron's scores have no scale of their own. Dividing them by a
// temperature before a softmax gives them one, and changes no choice.

// A trial is one choice on the dev data: the scores, and which actions were free.
type trial struct {
	scores      []int32
	legal, free []int
}

// guessTemperature was fitted on six treebanks.
func guessTemperature(templates int, margin float64) float64 {
	return float64(templates) * (0.3 + margin)
}

// temperature returns the one under which the free actions are likeliest, along
// the model's own derivations of the dev data. Without dev data the guess stays.
func (t *training) temperature(m *Model) float64 {
	guess, trials := m.header.Temperature, t.trials(m)
	if len(trials) == 0 {
		return guess
	}
	best, least := guess, math.Inf(1)
	for temperature := guess / 16; temperature <= guess*16; temperature *= 1.125 {
		surprise := 0.0
		for _, trial := range trials {
			p := 0.0
			for _, i := range trial.free {
				p += share(trial.scores[i], trial.scores, trial.legal, temperature)
			}
			surprise -= math.Log(p)
		}
		if surprise < least {
			best, least = temperature, surprise
		}
	}
	return best
}

func (t *training) trials(m *Model) (trials []trial) {
	const enough = 20_000
	for i := 0; i < len(t.dev) && len(trials) < enough; i++ {
		gold, _ := t.dev[i].Tree() // scoring has already read it
		if gold.Unknown() == 0 {
			trials = m.tryOn(t.devWords[i], t.opts.oracleFor(gold), trials)
		}
	}
	return trials
}

// tryOn adds the trials of one sentence. Where costs would take a search, the
// static oracle stands in, and the derivation keeps to its path.
func (m *Model) tryOn(words []corpus.Word, o *oracle.Oracle, trials []trial) []trial {
	var t teacher
	var err error
	if m.system.Projective() {
		t, err = newDynamicTeacher(o)
	} else if _, err = o.Buildable(); err == nil {
		t = newStaticTeacher(o)
	}
	p := m.newParser(words)
	defer p.release()
	for err == nil && !t.Config().Done() {
		c := t.Config()
		move := p.choose(c)
		free := slices.DeleteFunc(slices.Clone(p.legal), func(i int) bool { return !t.accepts(p.actions[i]) })
		if len(free) < len(p.legal) {
			trials = append(trials, trial{slices.Clone(p.moveScores), slices.Clone(p.legal), free})
		}
		if !m.system.Projective() {
			move = p.label(c, p.actions[free[0]])
		}
		p.note(c, move)
		err = t.Apply(move)
	}
	return trials
}
