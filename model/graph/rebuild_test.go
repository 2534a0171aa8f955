//go:build rebuild

package graph

import (
	"os"
	"testing"
)

// TestRebuild writes the built-in weights from the treebanks in $UD, and scores them with gold tags.
func TestRebuild(t *testing.T) {
	for name, data := range map[string]struct {
		stem  string
		prune float64
	}{"en": {"/English-EWT/en_ewt-ud-", 3}, "it": {"/Italian-MarkIT/it_markit-ud-", 1}} {
		stem := os.Getenv("UD") + data.stem
		p := train(readAll(t, stem+"train.conllu"), 6, data.prune)
		if err := os.WriteFile(name+".weights", p.weights.Append(nil), 0o666); err != nil {
			t.Fatal(err)
		}
		eisner, edmonds := accuracy(t, p, readAll(t, stem+"dev.conllu"))
		t.Logf("%s: UAS on dev %.1f by Eisner, %.1f by Chu-Liu/Edmonds", name, eisner, edmonds)
	}
}
