package tui

import (
	"os"
	"strings"
	"testing"
)

func TestTheManualShowsTheTrueScreen(t *testing.T) {
	page, err := os.ReadFile("../docs/stepper.md")
	if err != nil {
		t.Fatal(err)
	}
	u := openLesson(t, "leaflet").press("ssls")
	if !strings.Contains(strings.ReplaceAll(string(page), "\r", ""), u.screen()) {
		t.Errorf("docs/stepper.md should show:\n%s", u.screen())
	}
}
