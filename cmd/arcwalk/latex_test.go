//go:build latex

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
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
			output(t, append(args, file, "--format", "latex", "-o", filepath.Join(dir, "out.tex"))...)
			cmd := exec.Command("pdflatex", "-halt-on-error", "-no-shell-escape", "out.tex")
			cmd.Dir = dir
			if log, err := cmd.Output(); err != nil || strings.Contains(string(log), "Missing character") {
				t.Errorf("%s %s: %v\n%s", args, file, err, log)
			}
		}
	}
}
