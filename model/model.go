// Package model holds whatever chooses moves. An oracle only says what each
// move costs; a Guide picks one. A Model is a trained parser, with its tagger,
// and needs no gold tree to choose.
//
// docs/training.md explains how a model learns, and docs/models.md its file.
package model

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sync"

	"arcwalk/corpus"
	"arcwalk/corpus/tokens"
	"arcwalk/model/internal/feature"
	"arcwalk/model/internal/perceptron"
	"arcwalk/model/internal/tagger"
	"arcwalk/oracle"
)

// A Model is a transition-based parser, greedy or with a beam. One perceptron chooses each
// action, and a second labels the arc, if one is built. It never changes, and
// is safe for concurrent use.
type Model struct {
	header        header
	moves, labels *perceptron.Weights
	tagger        *tagger.Tagger // or nil

	system   *oracle.System
	roots    oracle.RootRule
	width    int // of the beam that it parses with
	actions  []oracle.Action
	features *feature.Set
	numbers  map[string]int // of the labels
	spare    *sync.Pool     // of *parser
}

// header is all of a model but its weights. It is stored as JSON.
type header struct {
	System    string   `json:"system"`
	Roots     string   `json:"roots"`
	Templates string   `json:"templates"`
	Labels    []string `json:"labels"`
	// OnRoot and OffRoot number the labels that each kind of arc may have, the most frequent first.
	OnRoot  []int `json:"on_root"`
	OffRoot []int `json:"off_root"`
	// With an Encoding, RootLabels are those that the roots had before lifting.
	Encoding   corpus.Encoding `json:"encoding,omitempty"`
	RootLabels []string        `json:"root_labels,omitempty"`
	// Beam is the width that the model was trained with, if it scores whole derivations.
	Beam int `json:"beam,omitempty"`
	// Temperature divides the scores before they are turned into preferences.
	Temperature float64 `json:"temperature"`

	Columns    feature.Columns `json:"columns"`
	Jackknifed bool            `json:"jackknifed,omitempty"`
	Seen       seenTags        `json:"seen"`
	Tagger     *tagger.Header  `json:"tagger,omitempty"`
	Tokens     tokens.Rules    `json:"tokens"`

	Training string `json:"training"`
	Credit   string `json:"credit,omitempty"`
}

// newModel returns a model that still lacks its weights.
func newModel(h header) (*Model, error) {
	system, systemErr := oracle.ParseSystem(h.System)
	roots, rootsErr := oracle.ParseRootRule(h.Roots)
	features, featuresErr := feature.Parse(h.Templates, "templates")
	if err := cmp.Or(systemErr, rootsErr, featuresErr); err != nil {
		// Later releases add names without changing the format.
		return nil, fmt.Errorf("%w: %w", ErrNewer, err)
	}
	for _, allowed := range [][]int{h.OnRoot, h.OffRoot} {
		if h.Encoding != corpus.NoEncoding && len(h.RootLabels) == 0 ||
			len(allowed) == 0 || slices.Min(allowed) < 0 || slices.Max(allowed) >= len(h.Labels) {
			return nil, errors.New("its labels are malformed")
		}
	}
	if len(h.Labels) > perceptron.MaxClasses {
		return nil, fmt.Errorf("there are over %d different labels", perceptron.MaxClasses)
	}
	m := &Model{header: h, system: system, roots: roots, width: allowedWidth(h.Beam), actions: system.Actions(), features: features, numbers: map[string]int{}, spare: &sync.Pool{}}
	for i, label := range h.Labels {
		m.numbers[label] = i
	}
	return m, nil
}

// System returns the transition system that the model was trained for.
func (m *Model) System() *oracle.System { return m.system }

// Roots returns the root rule that it was trained under.
func (m *Model) Roots() oracle.RootRule { return m.roots }

// Tokens returns the rules that split text as the training data was split.
func (m *Model) Tokens() tokens.Rules { return m.header.Tokens }

// Tags returns the UPOS values of the training data, the most frequent first.
func (m *Model) Tags() []string { return slices.Clone(m.header.Seen.UPOS) }

// Templates returns the model's feature templates, as ParseFeatures reads them.
func (m *Model) Templates() string { return m.header.Templates }

// WithRoots returns the same model, to parse under another root rule.
func (m *Model) WithRoots(rule oracle.RootRule) *Model {
	other := *m
	other.roots, other.header.Roots = rule, rule.String()
	return &other
}

// A Fact is one thing to know of a model, in words.
type Fact struct{ Name, Value string }

// Facts describe the model to a person.
func (m *Model) Facts() []Fact {
	moves, labels := m.features.Sizes()
	needs, tagging := "FORM alone", "none"
	if columns := m.needs(); m.header.Jackknifed {
		needs += "; it takes " + columns.String() + " if they are given"
	} else if columns != 0 {
		needs = "FORM, with " + columns.String()
	}
	if m.header.Tagger != nil {
		tagging = m.header.Tagger.String()
	}
	facts := []Fact{
		{"system", fmt.Sprintf("%s, roots %s, %d labels", m.system, m.roots, len(m.header.Labels))},
		{"needs", needs},
		{"tagger", tagging},
		{"features", fmt.Sprintf("%d from %d templates for moves, %d from %d for labels", m.moves.Len(), moves, m.labels.Len(), labels)},
		{"training", m.header.Training},
	}
	if m.width > 1 {
		facts[0].Value += fmt.Sprintf(", a beam of %d", m.width)
	}
	if m.header.Credit != "" {
		facts = append(facts, Fact{"data", m.header.Credit})
	}
	return facts
}
