package corpus

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// WriteTo writes the sentence and the blank line that ends it. Comments, ranges
// and empty nodes return to their places, so a well-formed file comes back byte
// for byte, be it CoNLL-U or CoNLL-X. An empty column is written as "_".
func (s *Sentence) WriteTo(w io.Writer) (int64, error) {
	var out []byte
	asides := s.asides
	for i, word := range s.Words {
		for ; len(asides) > 0 && asides[0].after <= i; asides = asides[1:] {
			out = append(append(out, asides[0].text...), '\n')
		}
		out = strconv.AppendInt(out, int64(i+1), 10)
		head := blank
		if word.Head != NoHead {
			head = strconv.Itoa(word.Head)
		}
		for _, field := range [...]string{
			word.Form, word.Lemma, word.UPOS, word.XPOS, word.Feats, head, word.Deprel, word.Deps, word.Misc,
		} {
			if strings.ContainsAny(field, "\t\r\n") {
				return 0, fmt.Errorf("word %d: %s holds a tab or a line end", i+1, excerpt(field))
			}
			out = append(append(out, '\t'), cmp.Or(field, blank)...)
		}
		out = append(out, '\n')
	}
	for _, a := range asides {
		out = append(append(out, a.text...), '\n')
	}
	n, err := w.Write(append(out, '\n'))
	return int64(n), err
}
