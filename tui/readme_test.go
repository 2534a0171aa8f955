package tui

import (
	"os"
	"strings"
	"testing"
)

func TestTheReadmeShowsTheTrueScreen(t *testing.T) {
	readme, err := os.ReadFile("../README.md")
	if err != nil {
		t.Fatal(err)
	}
	u := openLesson(t, "leaflet").press("ssls")
	if !strings.Contains(strings.ReplaceAll(string(readme), "\r", ""), u.screen()) {
		t.Errorf("the README should show:\n%s", u.screen())
	}
}
