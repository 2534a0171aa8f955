package lessons

import (
	"errors"
	"io"
	"testing"
)

func TestEveryLessonIsComplete(t *testing.T) {
	r := Open()
	r.Warn = func(warning string) { t.Error(warning) }
	ids, languages := map[string]bool{}, map[string]int{}
	for {
		s, err := r.Read()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		if s.ID() == "" || ids[s.ID()] {
			t.Errorf("sent_id %q is missing or used twice", s.ID())
		}
		ids[s.ID()] = true
		languages[s.Comment("lang")]++
		if s.Comment("title") == "" || s.Comment("note") == "" || s.Comment("annotation") != "model-labelled" {
			t.Errorf("%s lacks its title, its note or its credit", s.ID())
		}
		if s.Comment("lang") != "en" && s.Comment("text_en") == "" {
			t.Errorf("%s has no translation", s.ID())
		}
		if tree, err := s.Tree(); err != nil || tree.Roots() != 1 || tree.Unknown() > 0 {
			t.Errorf("%s has heads %v (%v)", s.ID(), tree.Heads(), err)
		}
	}
	if len(ids) < 30 || languages["en"] == 0 || languages["it"] == 0 {
		t.Errorf("%d lessons, in %v", len(ids), languages)
	}
}
