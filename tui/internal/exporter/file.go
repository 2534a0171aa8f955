package exporter

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
)

func (m *Model) name(k tea.KeyMsg) {
	switch {
	case key.Matches(k, keys.Back):
		m.stage = choosing
	case !key.Matches(k, keys.Enter):
		m.file, _ = m.file.Update(k)
	case strings.TrimSpace(m.file.Value()) != "":
		m.path = expandHome(strings.TrimSpace(m.file.Value()))
		// Lstat also finds a link that leads nowhere, which writing would replace.
		if _, err := os.Lstat(m.path); errors.Is(err, fs.ErrNotExist) {
			m.write()
		} else if info, err := os.Stat(m.path); err == nil && !info.Mode().IsRegular() {
			m.notice = canvas.Text(canvas.Bad, "That is a folder or a device, not a file. Choose another name.")
		} else {
			m.stage = confirming
		}
	}
}

func expandHome(path string) string {
	rest, underHome := strings.CutPrefix(path, "~/")
	if home, err := os.UserHomeDir(); underHome && err == nil {
		return filepath.Join(home, rest)
	}
	return path
}

// confirm takes nothing but a yes for one, so that a second enter replaces no file.
func (m *Model) confirm(k tea.KeyMsg) {
	switch {
	case key.Matches(k, keys.Yes):
		m.write()
	case key.Matches(k, keys.No, keys.Back):
		m.stage = naming
	}
}

func (m *Model) write() {
	form := m.form()
	text, err := form.Make()
	if err == nil {
		err = m.outlet.Write(m.path, text)
	}
	if err != nil {
		m.stage, m.notice = naming, canvas.Text(canvas.Bad, "Nothing was written. ").Add(canvas.Bad|canvas.Verbatim, err.Error())
		return
	}
	m.stage, m.notice = choosing, canvas.Text(canvas.Good, "Wrote ").Add(canvas.Good|canvas.Verbatim, m.path)
	if form.Done != nil {
		form.Done(m.path)
	}
}
