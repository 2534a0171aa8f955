package perceptron

// Notes hold updates for later, so that several goroutines can read one
// learner's weights while none changes them.
type Notes struct {
	keys     []Key
	updates  []noted
	examples int
}

type noted struct {
	keys      int // how many
	good, bad int
	margin    int32
}

// Always is the margin of an update that is made whatever the scores.
const Always = 1<<31 - 1

// Update notes an update, as Learner.Update takes it. It is made only if good
// does not by then lead bad by more than the margin.
func (n *Notes) Update(keys []Key, good, bad int, margin int32) {
	if len(keys) > 0 {
		n.keys, n.updates = append(n.keys, keys...), append(n.updates, noted{len(keys), good, bad, margin})
	}
}

// Example counts one example.
func (n *Notes) Example() { n.examples++ }

// Study makes the noted updates in order, and empties the notes.
func (l *Learner) Study(n *Notes) {
	keys := n.keys
	for _, u := range n.updates {
		if u.margin == Always || l.lead(keys[:u.keys], u.good, u.bad) <= u.margin {
			l.Update(keys[:u.keys], u.good, u.bad)
		}
		keys = keys[u.keys:]
	}
	l.time += int64(n.examples)
	n.keys, n.updates, n.examples = n.keys[:0], n.updates[:0], 0
}

func (l *Learner) lead(keys []Key, good, bad int) int32 {
	l.Score(keys, l.scores)
	return l.scores[good] - l.scores[bad]
}
