package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// TestThePythonOracleOfTheDocs does what the page says, and expects what it shows.
func TestThePythonOracleOfTheDocs(t *testing.T) {
	if exec.Command("python3", "-c", "pass").Run() != nil {
		t.Skip("there is no python3")
	}
	page, err := os.ReadFile("../../docs/check.md")
	if err != nil {
		t.Fatal(err)
	}
	dir, script := t.TempDir(), ""
	var statuses []int
	for _, block := range regexp.MustCompile("(?s)```(\\w+)\n(.*?)```").FindAllStringSubmatch(string(page), -1) {
		first, rest, _ := strings.Cut(block[2], "\n")
		switch block[1] {
		case "python":
			script = block[2]
		case "diff":
			script = strings.Replace(script, first[1:]+"\n", rest[1:], 1)
		case "console":
			if err := os.WriteFile(filepath.Join(dir, "oracle.py"), []byte(script), 0o600); err != nil {
				t.Fatal(err)
			}
			cmd := exec.Command("arcwalk", strings.Fields(strings.TrimPrefix(first, "$ arcwalk "))...)
			cmd.Dir = dir
			if got, _ := cmd.CombinedOutput(); string(got) != rest {
				t.Errorf("%s\nprints:\n%s", first, got)
			}
			statuses = append(statuses, cmd.ProcessState.ExitCode())
		}
	}
	if len(statuses) != 2 || statuses[0] != 1 || statuses[1] != 0 {
		t.Errorf("the exit statuses are %v, and should go from failing to passing", statuses)
	}
}
