package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/pflag"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"

	"arcwalk/corpus"
	"arcwalk/corpus/lessons"
	"arcwalk/corpus/spelling"
)

// readFlags are --encoding and --skip-invalid. They hold for every treebank that a command reads.
type readFlags struct {
	encoding encodingFlag
	skip     bool
}

func addReadFlags(flags *pflag.FlagSet) *readFlags {
	f := addEncodingFlag(flags)
	flags.BoolVar(&f.skip, "skip-invalid", false, "go on past sentences that cannot be read, and count them")
	return f
}

func addEncodingFlag(flags *pflag.FlagSet) *readFlags {
	f := &readFlags{}
	flags.Var(&f.encoding, "encoding", "of the input, such as latin2 or koi8-r; by default it is detected")
	return f
}

func lessonsInput() input { return input{Reader: lessons.Open(), name: "lessons"} }

// open opens the file in args or, without one, the lessons.
func (f *readFlags) open(args []string) (input, error) {
	if len(args) == 0 {
		// Scripts often leave a pipe open that they never write to, so it is not read unasked.
		if isPipedIn() {
			warn("no FILE, so using the lessons; write - to read standard input")
		}
		return lessonsInput(), nil
	}
	return f.openWith(args[0], aTreebank, corpus.NewReader)
}

func (f *readFlags) openWith(path string, wanted content, newReader func(io.Reader, string) *corpus.Reader) (input, error) {
	r, name, err := openFile(path, wanted)
	if err != nil {
		return input{}, err
	}
	in := input{Reader: newReader(r, name), name: name}
	if in.Warn, in.Encoding = warn, f.encoding.Encoding; f.skip {
		in.skipped = &skipped{}
	}
	return in, nil
}

// words are the flags that read a file in the same way again.
func (f *readFlags) words() []string {
	if f.encoding.name == "" {
		return nil
	}
	return []string{"--encoding", f.encoding.name}
}

// skipped counts the sentences that --skip-invalid passes over.
type skipped struct {
	count int
	first error
}

// add reports whether the sentence may be skipped.
func (s *skipped) add(err error) bool {
	const mostNamed = 10
	if bad := (*corpus.SentenceError)(nil); s == nil || !errors.As(err, &bad) {
		return false
	}
	if s.count++; s.count == 1 {
		s.first = err
	}
	if s.count <= mostNamed {
		warn(err.Error() + "; skipped")
	}
	return true
}

// report fails if nothing was left, lest -o replace a file with nothing.
func (s *skipped) report(name string, sentences int) error {
	switch {
	case s == nil || s.count == 0:
	case s.count == sentences:
		return fmt.Errorf("%w; %s has no valid sentence", s.first, name)
	default:
		warn(fmt.Sprintf("%s: skipped %d of %d sentences as invalid", name, s.count, sentences))
	}
	return nil
}

type encodingFlag struct {
	encoding.Encoding
	name string
}

func (f *encodingFlag) String() string { return f.name }
func (f *encodingFlag) Type() string   { return "name" }

func (f *encodingFlag) values() []string {
	return []string{"utf-8", "utf-16le", "latin1", "latin2", "windows-1250", "windows-1251", "koi8-r", "macintosh", "gbk", "shift_jis"}
}

// Set takes the names that browsers, Python and iconv know.
func (f *encodingFlag) Set(name string) error {
	lower := strings.TrimSuffix(strings.ReplaceAll(strings.ToLower(name), "_", "-"), "-sig")
	bare := strings.ReplaceAll(lower, "-", "")
	for _, spelt := range []string{name, lower, bare, strings.Replace(bare, "utf", "utf-", 1), strings.Replace(bare, "macroman", "macintosh", 1)} {
		e, err := htmlindex.Get(spelt)
		if err != nil {
			e, _ = ianaindex.IANA.Encoding(spelt) // nil if it is unknown
		}
		if e != nil && e != encoding.Replacement {
			f.Encoding, f.name = e, name
			return nil
		}
	}
	return errors.New("use a name such as " + strings.Join(f.values(), ", ") + spelling.Hint(name, f.values()))
}
