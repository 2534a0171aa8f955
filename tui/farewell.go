package tui

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"arcwalk/tui/internal/canvas"
)

// farewell writes what should outlast the screen: the commands asked for, the
// practice score, and where any unsaved edits went.
func (a *app) farewell(w io.Writer) error {
	lines := slices.Concat(a.commands, a.sheet.Report())
	var err error
	if unsaved := a.unsaved(); len(unsaved) > 0 {
		var text, path string
		if text, err = asCoNLLU(a.bank.pick(unsaved)); err == nil {
			path, err = rescue(text)
		}
		if err == nil {
			lines = append(lines, fmt.Sprintf("Your unsaved edits to %s are in %s", canvas.Count(len(unsaved), "sentence"), path))
		} else {
			err = fmt.Errorf("your edits are not saved: %w", err)
		}
	}
	for _, line := range lines {
		_, _ = fmt.Fprintln(w, canvas.Printable(line)) // the terminal may be gone
	}
	return err
}

// rescue writes a new file, in the present folder or else among the temporary ones.
func rescue(text string) (path string, err error) {
	for _, folder := range []string{".", os.TempDir()} {
		var f *os.File
		if f, err = os.CreateTemp(folder, "arcwalk-unsaved-*.conllu"); err != nil {
			continue
		}
		_, err = f.WriteString(text)
		if err = errors.Join(err, f.Close()); err == nil {
			return f.Name(), nil
		}
		_ = os.Remove(f.Name()) // it is not whole
	}
	return "", err
}
