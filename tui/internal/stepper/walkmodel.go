package stepper

import (
	"slices"

	"arcwalk/corpus"
	"arcwalk/model"
)

// A modelView is the model's side of a walk. Its zero value is having no model.
type modelView struct {
	model     *model.Model
	modelName string
	// reading is trained, or else a scratch copy that has made some updates.
	reading, trained *model.Reading
	updates          int
	// given has the tags of the file and of the user, and none of the tagger's.
	// It is replaced, never changed.
	given *corpus.Sentence
}

// SetModel gives the walk a model, which tags the words that have no tag.
func (w *Walk) SetModel(m *model.Model, name string) {
	w.model, w.modelName = m, name
	w.read(w.sentence)
}

// advised reports whether there is a model for the present system.
func (w *Walk) advised() bool { return w.model != nil && w.model.System() == w.config.System() }

func (w *Walk) read(given *corpus.Sentence) {
	w.given, w.trained = given, w.model.Read(given)
	w.sentence = w.trained.Tagged()
	w.unlearn()
}

func (w *Walk) learn(after *model.Reading) { w.reading, w.updates = after, w.updates+1 }

func (w *Walk) unlearn() { w.reading, w.updates = w.trained, 0 }

func copyOf(s *corpus.Sentence) *corpus.Sentence {
	c := *s
	c.Words = slices.Clone(s.Words)
	return &c
}

// correct sets a word's UPOS. Its other tags went with the old one, so they go.
func (w *Walk) correct(d int, tag string) {
	given := copyOf(w.given)
	word := &given.Words[d-1]
	word.UPOS, word.XPOS, word.Feats = tag, "_", "_"
	w.read(given)
	w.revised = w.edited()
}

// expected returns the tree to leave room for: the gold one, or else the model's.
func (w *Walk) expected() corpus.Tree {
	if w.hasGold() || w.model == nil {
		return w.oracle.Gold()
	}
	return w.parsed()
}

func (w *Walk) parsed() corpus.Tree {
	parsed := copyOf(w.given)
	w.model.Parse(parsed)
	tree, _ := parsed.Tree()
	return tree
}

// untilMistake makes the model's moves for as long as they are free.
func (w *Walk) untilMistake() (found bool, err error) {
	free, found, err := w.reading.UntilMistake(w.oracle, w.moves())
	if err == nil && !w.config.System().Projective() {
		return found, w.playAll(free) // not every cost need be known
	}
	for i := 0; err == nil && i < len(free); i++ {
		err = w.play(step{move: free[i], costed: true})
	}
	return found, err
}
