package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"arcwalk/model"
	"arcwalk/model/experiment"
)

// gridFlags say which runs an experiment has, but for its treebanks.
type gridFlags struct {
	flags                             *pflag.FlagSet
	methods, limits, places, baseline *string
	seeds                             *int
	learning                          *learningFlags
}

func addGridFlags(flags *pflag.FlagSet) gridFlags {
	return gridFlags{
		flags:    flags,
		methods:  flags.String("methods", experiment.Thesis, "the `methods` to compare; thesis stands for these"),
		seeds:    flags.Int("seeds", 5, "how many seeds to average"),
		baseline: flags.String("baseline", "", "the `method` to test the others against; by default direct, or the first"),
		limits:   flags.String("max-errors", "none", "the most mistakes to follow in a sentence: `limits` to try, as in 0,2,none"),
		places:   flags.String("root", "first", "where ROOT stands: first, last, or `first,last` to try both"),
		learning: addLearningFlags(flags, experiment.Protocol()),
	}
}

func (f gridFlags) experiment() (e *experiment.Experiment, baseline int, err error) {
	const mostSeeds = 1000
	e = &experiment.Experiment{Seeds: *f.seeds, Options: f.learning.options()}
	if e.Seeds < 1 || e.Seeds > mostSeeds {
		err = fmt.Errorf("--seeds takes a number from 1 to %d", mostSeeds)
	}
	if err == nil {
		e.Methods, err = f.sweep()
	}
	if err == nil {
		baseline, err = f.baselineAmong(e.Methods)
	}
	if err == nil {
		err = f.learning.checkExploration(e.Options)
	}
	if err == nil {
		err = e.Check()
	}
	if err != nil {
		return nil, 0, usageError{err}
	}
	e.Options.Features, err = f.learning.readFeatures()
	return e, baseline, err
}

func (f gridFlags) sweep() ([]experiment.Method, error) {
	methods, err := experiment.ParseMethods(*f.methods)
	if err != nil {
		return nil, fmt.Errorf("--methods: %w", err)
	}
	if f.flags.Changed("max-errors") && !slices.ContainsFunc(methods, experiment.Method.Explores) {
		return nil, errors.New("--max-errors needs a method with a dynamic oracle")
	}
	var limits []int
	for text := range strings.SplitSeq(*f.limits, ",") {
		limit, err := strconv.Atoi(strings.Replace(strings.TrimSpace(text), "none", strconv.Itoa(model.NoLimit), 1))
		if err != nil || limit < model.NoLimit {
			return nil, fmt.Errorf("--max-errors takes numbers from 0, or none, and not %q", text)
		}
		limits = append(limits, limit)
	}
	var last []bool
	for place := range strings.SplitSeq(*f.places, ",") {
		if place != "first" && place != "last" {
			return nil, fmt.Errorf("--root takes first, last or first,last, and not %q", place)
		}
		last = append(last, place == "last")
	}
	return experiment.Sweep(methods, limits, last), nil
}

func (f gridFlags) baselineAmong(methods []experiment.Method) (int, error) {
	names := make([]string, len(methods))
	for i, m := range methods {
		names[i] = m.String()
	}
	if *f.baseline == "" {
		return max(slices.Index(names, string(model.Direct)), 0), nil
	}
	if i := slices.Index(names, *f.baseline); i >= 0 {
		return i, nil
	}
	return 0, errors.New("--baseline must be one of the rows: " + strings.Join(names, ", "))
}

// A shardFlag is the value of --shard.
type shardFlag experiment.Shard

func (s *shardFlag) Type() string { return "I/N" }

func (s *shardFlag) String() string {
	if s.Count == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.Index, s.Count)
}

func (s *shardFlag) Set(value string) error {
	index, count, _ := strings.Cut(value, "/")
	s.Index, _ = strconv.Atoi(index) // a mistake leaves 0
	if s.Count, _ = strconv.Atoi(count); s.Index < 1 || s.Index > s.Count {
		return errors.New("use I/N with I from 1 to N, as in 2/8")
	}
	return nil
}
