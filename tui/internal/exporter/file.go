package exporter

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
)

func (m *Model) name(k tea.KeyMsg) tea.Cmd {
	switch {
	case key.Matches(k, keys.Back):
		m.stage = choosing
	case !key.Matches(k, keys.Enter):
		m.file, _ = m.file.Update(k)
	case strings.TrimSpace(m.file.Value()) != "":
		m.path = expandHome(strings.TrimSpace(m.file.Value()))
		// Lstat also finds a link that leads nowhere, which writing would replace.
		if _, err := os.Lstat(m.path); errors.Is(err, fs.ErrNotExist) {
			return m.write()
		}
		if why := m.whyNotReplace(); why != "" {
			m.notice = canvas.Text(canvas.Bad, why+" Choose another name.")
		} else {
			m.stage = confirming
		}
	}
	return nil
}

func (m *Model) whyNotReplace() string {
	old, err := os.Stat(m.path)
	if err != nil {
		return "" // writing will say what is wrong
	}
	is := func(path string) bool {
		info, err := os.Stat(path)
		return err == nil && os.SameFile(old, info)
	}
	switch {
	case !old.Mode().IsRegular():
		return "That is a folder or a device, not a file."
	case old.Mode().Perm()&0o222 == 0:
		return "That file is read-only."
	case slices.ContainsFunc(m.outlet.Inputs, is) && !is(m.form().Supersedes):
		return "That file is open here, and this would lose what it holds."
	}
	return ""
}

func expandHome(path string) string {
	rest, underHome := strings.CutPrefix(path, "~/")
	if home, err := os.UserHomeDir(); underHome && err == nil {
		return filepath.Join(home, rest)
	}
	return path
}

// confirm takes nothing but a yes for one, so that a second enter replaces no file.
func (m *Model) confirm(k tea.KeyMsg) tea.Cmd {
	switch {
	case key.Matches(k, keys.Yes):
		return m.write()
	case key.Matches(k, keys.No, keys.Back):
		m.stage = naming
	}
	return nil
}

func (m *Model) write() tea.Cmd {
	form := m.form()
	text, err := form.Make()
	if err == nil {
		err = m.outlet.Write(m.path, text)
	}
	if err != nil {
		m.stage, m.notice = naming, canvas.Text(canvas.Bad, "Nothing was written. ").Add(canvas.Bad|canvas.Verbatim, err.Error())
		return nil
	}
	m.stage, m.notice = choosing, canvas.Text(canvas.Good, "Wrote ").Add(canvas.Good|canvas.Verbatim, m.path)
	if form.Done == nil {
		return nil
	}
	return form.Done(m.path)
}
