package corpus

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// A SentenceError says why one sentence of a file cannot be read.
type SentenceError struct {
	File  string
	Line  int
	Cause string
	ID    string // the sentence's sent_id, if it has one
	Text  string // its lines, so that a copy of the file need not lose them
}

func (e *SentenceError) Error() string { return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Cause) }

// A Reader streams the sentences of a CoNLL-U or CoNLL-X file. It takes UTF-8,
// or UTF-16 with a byte-order mark, and any kind of line end.
type Reader struct {
	// Warn, if set, is told once of each kind of guess that the reader had to
	// make, as "file:line: guess".
	Warn func(warning string)

	name    string
	lines   *lineScanner
	text    *textState // nil for a treebank
	block   []line     // the lines of the sentence being read
	guessed []string
	err     error
}

// NewReader reads from r. The name is for messages.
func NewReader(r io.Reader, name string) *Reader {
	reader := &Reader{name: name}
	reader.lines = newLineScanner(r, reader.guess)
	return reader
}

// Read returns the next sentence, or io.EOF. After a *SentenceError it can go
// on with the sentence that follows; any other error is final.
func (r *Reader) Read() (*Sentence, error) {
	if r.text != nil {
		return r.readText()
	}
	end, err := r.gather()
	if err != nil {
		return nil, err
	}
	s, err := r.parse(r.block[:end])
	r.block = slices.Delete(r.block, 0, end)
	return s, err
}

// gather reads on until r.block[:end] is a whole sentence.
func (r *Reader) gather() (end int, err error) {
	for r.err == nil {
		switch l := r.nextLine(); {
		case r.err != nil:
		case strings.TrimSpace(l.text) == "":
			// A blank line after comments alone ends nothing.
			if slices.ContainsFunc(r.block, func(l line) bool { return !isComment(l) }) {
				return len(r.block), nil
			}
		default:
			r.block = append(r.block, l)
			if end := runTogether(r.block); end > 0 {
				r.guess(r.block[end].number, "no blank line before this sentence; a new one starts at each word 1")
				return end, nil
			}
		}
	}
	if errors.Is(r.err, io.EOF) && len(r.block) > 0 {
		return len(r.block), nil
	}
	return 0, r.err
}

// nextLine sets r.err if there is none.
func (r *Reader) nextLine() line {
	l, err := r.lines.next()
	if r.err = err; err != nil && !errors.Is(err, io.EOF) {
		r.err = fmt.Errorf("%s:%d: %w", r.name, l.number, err)
	}
	return l
}

// runTogether finds where a second sentence starts, if the block's last line is
// its second word 1. Otherwise it returns 0.
func runTogether(block []line) int {
	isFirstWord := func(l line) bool { return rowID(l) == "1" }
	start := len(block) - 1
	if !isFirstWord(block[start]) || !slices.ContainsFunc(block[:start], isFirstWord) {
		return 0
	}
	for {
		before := block[start-1]
		if id := rowID(before); !isComment(before) && !strings.HasPrefix(id, "1-") && !strings.HasPrefix(id, "0.") {
			return start
		}
		start--
	}
}

func (r *Reader) guess(line int, what string) {
	if r.Warn != nil && !slices.Contains(r.guessed, what) {
		r.guessed = append(r.guessed, what)
		r.Warn(fmt.Sprintf("%s:%d: %s", r.name, line, what))
	}
}
