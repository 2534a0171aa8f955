package main

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"arcwalk/oracle"
	"arcwalk/tui"
)

// An origin is the part of a command line that says what to open.
type origin struct {
	input   []string
	piped   bool // so it cannot be read a second time
	against string

	// The stepper refuses these two in a system that they are not for.
	model       string
	beam        int
	modelSystem *oracle.System
	second      func(*oracle.System) []string
}

func newOrigin(args []string, models modelFlags, heads *headsFlag, system *oracle.System) origin {
	o := origin{modelSystem: system, second: func(*oracle.System) []string { return nil }}
	switch {
	case heads.sentence != nil:
		o.input = []string{"--heads", heads.text}
	case models.typed():
		o.input = []string{"--text", *models.text}
	case len(args) > 0:
		info, err := os.Stat(args[0])
		o.input, o.piped = args[:1], args[0] == standardStream || err != nil || !info.Mode().IsRegular()
		if strings.HasPrefix(args[0], "-") || !strings.ContainsAny(args[0], `./\`) {
			o.input = []string{"./" + args[0]} // it could be taken for a flag or a command
		}
		o.input = slices.Concat(o.input, models.reading.words())
	}
	if *models.name != standardStream {
		if o.model, o.beam = *models.name, *models.beam; o.beam > 0 {
			o.model = models.chosen()
		}
	}
	return o
}

// commandLine opens the stepper at a spot. A sentence that is in no file is spelt out in it.
func (o origin) commandLine(spot tui.Spot) string {
	start := spot.Oracle.Start()
	pipe, words := "", append([]string{"arcwalk"}, o.input...)
	// Another model could split the text in another way.
	resplit := o.model != "" && start.System() != o.modelSystem && slices.Contains(o.input, "--text")
	if o.piped || spot.Changed || resplit {
		var rows strings.Builder
		_, _ = spot.Sentence.WriteTo(&rows) // it was read or tokenised, so no field has a tab
		pipe, words = printf(strings.TrimRight(rows.String(), "\n")+"\n")+" | ", []string{"arcwalk", standardStream}
	} else if spot.Position > 1 {
		words = append(words, "--sentence", strconv.Itoa(spot.Position))
	}
	if o.against != "" && o.against != standardStream && pipe == "" {
		words = append(words, "--against", o.against)
	}
	if o.model != "" && start.System() == o.modelSystem {
		if words = append(words, "--model", o.model); o.beam > 0 {
			words = append(words, "--beam", strconv.Itoa(o.beam))
		}
	} else if start.System() != oracle.ArcStandard {
		words = append(words, "--system", start.System().String())
	}
	words = append(words, "--roots", start.Roots().String())
	if len(spot.Moves) > 0 {
		words = append(words, "--moves", briefMoves(spot))
	}
	return pipe + shellLine(append(words, o.second(start.System())...))
}

// briefMoves leaves out the labels that the moves would get anyway.
func briefMoves(spot tui.Spot) string {
	c, brief := spot.Oracle.Start(), slices.Clone(spot.Moves)
	for i, move := range spot.Moves {
		if bare := (oracle.Move{Action: move.Action}); spot.Oracle.Label(c, bare) == move || strings.ContainsAny(move.Label, " ,") {
			brief[i] = bare
		}
		_ = c.Apply(move) // it was made before
	}
	return moveList(brief)
}

var plainWord = regexp.MustCompile(`^[\pL\pN_@%+:,./-][\pL\pN_@%+=:,./-]*$`)

// shellLine quotes words for a POSIX shell. Double quotes, where they will do,
// also suit Windows.
func shellLine(words []string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		switch {
		case plainWord.MatchString(word):
			quoted[i] = word
		case tui.Printable(word) != word || !utf8.ValidString(word):
			quoted[i] = `"$(` + printf(word) + `)"`
		case !strings.ContainsAny(word, "\"$`\\!"):
			quoted[i] = `"` + word + `"`
		default:
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}

// printf returns a command that prints the text, with nothing in it that a terminal would obey.
func printf(text string) string {
	escapes := map[string]string{"\t": `\t`, "\n": `\n`, `\`: `\\`, "%": "%%", "'": `'\''`}
	var format strings.Builder
	for rest := text; rest != ""; {
		_, size := utf8.DecodeRuneInString(rest)
		switch letter := rest[:size]; {
		case escapes[letter] != "":
			format.WriteString(escapes[letter])
		case tui.Printable(letter) != letter || format.Len() == 0 && letter == "-":
			for _, b := range []byte(letter) {
				fmt.Fprintf(&format, `\%03o`, b)
			}
		default:
			format.WriteString(letter)
		}
		rest = rest[size:]
	}
	return "printf '" + format.String() + "'"
}
