//go:build latex

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	grammars "arcwalk/model/grammar/builtin"
)

func TestTheLaTeXCompiles(t *testing.T) {
	dir := t.TempDir()
	var letters strings.Builder
	for i, r := 0, '!'; r < 0x2050; i, r = i+1, r+1 {
		if r == 0x250 {
			r = 0x2010
		}
		fmt.Fprintf(&letters, "%d\t%c\t_\t%[2]c\t_\t_\t%d\t%[2]c\t_\t_\n", i%40+1, r, i%40)
	}
	alphabet := filepath.Join(dir, "alphabet.conllu")
	if err := os.WriteFile(alphabet, []byte(letters.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, file := range []string{hostileFile(t), alphabet, "../../corpus/lessons/lessons.conllu"} {
		for _, args := range [][]string{{"show"}, {"trace"}, {"trace", "--matrix=whole"}} {
			compiles(t, dir, append(args, file)...)
		}
	}
	for _, name := range grammars.Names() {
		compiles(t, dir, "grammar", name)
	}
}

func compiles(t *testing.T, dir string, args ...string) {
	output(t, append(args, "--format", "latex", "-o", filepath.Join(dir, "out.tex"))...)
	cmd := exec.Command("pdflatex", "-halt-on-error", "-no-shell-escape", "out.tex")
	cmd.Dir = dir
	if log, err := cmd.Output(); err != nil || strings.Contains(string(log), "Missing character") {
		t.Errorf("%s: %v\n%s", args, err, log)
	}
}
