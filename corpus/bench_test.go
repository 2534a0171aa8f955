package corpus

import (
	"bytes"
	"os"
	"testing"
)

func BenchmarkRead(b *testing.B) {
	text, err := os.ReadFile("../../shared/treebanks/English-EWT/en_ewt-ud-train.conllu")
	if err != nil {
		b.Skip("no ../shared/treebanks beside the project")
	}
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		for r, err := NewReader(bytes.NewReader(text), "train"), error(nil); err == nil; {
			_, err = r.Read()
		}
	}
}
