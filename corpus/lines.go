package corpus

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const maxLineBytes = 16 << 20

// A line is decoded text without its line end.
type line struct {
	number int
	text   string
}

// lineScanner is the one place where bytes become text.
type lineScanner struct {
	scanner *bufio.Scanner
	number  int
	guess   func(line int, what string)
}

func newLineScanner(r io.Reader, guess func(line int, what string)) *lineScanner {
	scanner := bufio.NewScanner(transform.NewReader(bufio.NewReaderSize(r, 64<<10), unicode.BOMOverride(transform.Nop)))
	scanner.Buffer(make([]byte, 64<<10), maxLineBytes)
	scanner.Split(splitLines)
	return &lineScanner{scanner: scanner, guess: guess}
}

// next returns io.EOF after the last line.
func (s *lineScanner) next() (line, error) {
	s.number++
	l := line{number: s.number}
	if !s.scanner.Scan() {
		switch err := s.scanner.Err(); {
		case err == nil:
			return l, io.EOF
		case errors.Is(err, bufio.ErrTooLong):
			return l, fmt.Errorf("the line is longer than %d MB", maxLineBytes>>20)
		default:
			return l, err
		}
	}
	raw := s.scanner.Bytes()
	if bytes.IndexByte(raw, 0) >= 0 {
		return l, errors.New("NUL byte: this is a binary or compressed file, or UTF-16 or UTF-32 text; save it as UTF-8")
	}
	if !utf8.Valid(raw) {
		s.guess(s.number, "not UTF-8; read as Windows-1252")
		var err error
		if raw, err = charmap.Windows1252.NewDecoder().Bytes(raw); err != nil {
			return l, err
		}
	}
	// Files joined with cat have byte-order marks in the middle.
	l.text = strings.TrimPrefix(string(raw), "\ufeff")
	return l, nil
}

// splitLines ends a line at LF, at a run of CRs and an LF, or at a lone CR.
func splitLines(data []byte, atEOF bool) (advance int, token []byte, err error) {
	end := bytes.IndexByte(data, '\n')
	if end < 0 {
		end = len(data)
	}
	text := bytes.TrimRight(data[:end], "\r")
	switch cr := bytes.IndexByte(text, '\r'); {
	case cr >= 0:
		return cr + 1, text[:cr], nil
	case end < len(data):
		return end + 1, text, nil
	case atEOF && end > 0:
		return end, text, nil
	}
	return 0, nil, nil
}
