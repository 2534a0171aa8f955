package main

import (
	"encoding/json"
	"fmt"
	"strings"

	"arcwalk/oracle"
	"arcwalk/oracle/check"
	"arcwalk/tui"
)

type checkJSON struct {
	Oracle    string         `json:"oracle"`
	System    string         `json:"system"`
	Passed    bool           `json:"passed"`
	Complete  bool           `json:"complete"`
	Unjudged  int            `json:"unjudged"`
	Classes   []classJSON    `json:"classes"`
	Breakdown *breakdownJSON `json:"breakdown,omitempty"`
}

type breakdownJSON struct {
	What    string          `json:"what"`
	Request json.RawMessage `json:"request"`
	Stderr  string          `json:"stderr"`
	Command string          `json:"command"`
}

type classJSON struct {
	Roots          string        `json:"roots"`
	Gold           check.Kind    `json:"gold"`
	Configurations int           `json:"configurations"`
	Stopped        bool          `json:"stopped"`
	Failures       []failureJSON `json:"failures"`
}

type failureJSON struct {
	Fault   string      `json:"fault"`
	Count   int         `json:"count"`
	Heads   []int       `json:"heads"`
	Moves   []string    `json:"moves"`
	Truth   opinionJSON `json:"truth"`
	Said    opinionJSON `json:"said"`
	Command string      `json:"command"`
}

type opinionJSON struct {
	Loss  *int           `json:"loss,omitempty"`
	Costs map[string]int `json:"costs,omitzero"`
	Zero  []string       `json:"zero"`
	Error string         `json:"error,omitempty"`
}

func newCheckJSON(r check.Report, b *check.Breakdown, open tui.Opener) checkJSON {
	out := checkJSON{Oracle: r.Subject, System: r.Options.System.String(), Passed: r.Passed(), Complete: !r.CutShort, Unjudged: r.Unjudged, Classes: []classJSON{}}
	if b != nil {
		out.Breakdown = &breakdownJSON{b.What, json.RawMessage(b.Request), b.Stderr, open(b.Case)}
	}
	for _, row := range r.Rows {
		class := classJSON{row.Roots.String(), row.Gold, row.Configurations, row.Stopped, []failureJSON{}}
		for _, f := range row.Failures {
			loss := f.Truth.Loss()
			class.Failures = append(class.Failures, failureJSON{
				f.Fault.String(), f.Count, f.Gold.Heads(), codes(f.Moves),
				opinionJSON{&loss, byCode(f.Truth.Costs), codes(f.Truth.ZeroCost()), ""},
				opinionJSON{f.Said.Loss, byCode(f.Said.Costs), codes(f.Said.Zero), f.Said.Refusal},
				open(f.Case),
			})
		}
		out.Classes = append(out.Classes, class)
	}
	return out
}

// codes is never nil, since null is no list.
func codes[T oracle.Move | oracle.Action](moves []T) []string {
	out := make([]string, len(moves))
	for i, m := range moves {
		out[i] = fmt.Sprint(m)
	}
	return out
}

func byCode(byAction map[oracle.Action]int) map[string]int {
	if byAction == nil {
		return nil
	}
	out := map[string]int{}
	for action, value := range byAction {
		out[action.String()] = value
	}
	return out
}

func moveList(moves []oracle.Move) string { return strings.Join(codes(moves), " ") }
