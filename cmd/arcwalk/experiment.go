package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"

	"github.com/spf13/cobra"

	"arcwalk/model/experiment"
	"arcwalk/tui"
)

func newExperimentCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "experiment TREEBANK...",
		Short: "Compare ways to train on non-projective trees, as the thesis does",
		Long: `Train a parser for each treebank, method and seed, and print the thesis's tables.

A TREEBANK is a folder with train and test files, a folder of such folders, or
one file. Without both a train and a test file, it is cross-validated.

Each finished run is stored, so the same command resumes, or prints the tables
again at once. A method is skip, closest, lift, direct, pseudo, static or a
system, or some of those joined as in arc-eager/lift.`,
		Example: `  arcwalk experiment UD_Hungarian-Szeged UD_Czech-CLTT
  arcwalk experiment treebanks --methods thesis,static,pseudo --format markdown
  arcwalk experiment my.conllu --methods direct,lift --folds 10 --seeds 1
  arcwalk experiment UD_Czech-CLTT --split 80/20 --max-errors 0,2,5,none
  arcwalk experiment treebanks --shard $SLURM_ARRAY_TASK_ID/30 --threads 1`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return errors.New("missing TREEBANK")
			}
			return nil
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	grid, data := addGridFlags(flags), addSplitFlags(flags)
	folder := flags.String("store", "arcwalk-runs", "the `folder` that keeps each finished run")
	var shard shardFlag
	flags.Var(&shard, "shard", "make only the Ith of N shares of the runs, counted from 1")
	reportOnly := flags.Bool("report", false, "make no run, and print the tables of those stored")
	format := addChoice(flags, "format", "of the tables", "text", "markdown", "csv")
	output, width, ascii := addOutputFlag(flags), flags.Int("width", 0, "the width to aim at; by default the terminal's, or 100"), addASCIIFlag(flags)

	cmd.RunE = running(func(cmd *cobra.Command, args []string) error {
		e, baseline, err := grid.experiment()
		if err == nil && *reportOnly && shard.Count > 0 {
			err = usageError{errors.New("--report makes no run, so it takes no --shard")}
		}
		if err != nil {
			return err
		}
		var files []string
		if e.Treebanks, files, err = data.open(args); err != nil {
			return err
		}
		if err := cmp.Or(spare(*output, append(files, *grid.learning.features)...), checkWritable(*output)); err != nil {
			return err
		}
		if e.Store = runStore(*folder); !*reportOnly {
			if err := makeRuns(cmd.Context(), e, experiment.Shard(shard), *folder, *ascii); err != nil {
				return err
			}
		}
		if shard.Count > 1 {
			warn("this shard is done; once all are, the same command without --shard prints the tables")
			return nil
		}
		report, err := e.Report(baseline)
		if err != nil {
			return err
		}
		if report.Stored == 0 {
			return fmt.Errorf("%s has no run with these settings and data; --report needs the flags that made the runs", *folder)
		}
		return writeOutput(*output, func(w io.Writer) error {
			if format.value == "text" {
				return tui.NewPrinter(w, *width, *ascii).Experiment(report)
			}
			return tui.WriteExperiment(w, tui.Format(format.value), report)
		})
	})
	return cmd
}

func makeRuns(ctx context.Context, e *experiment.Experiment, shard experiment.Shard, folder string, ascii bool) error {
	observer, finish := tui.ExperimentLog(os.Stderr, ascii)
	defer finish()
	ctx, stop := signal.NotifyContext(ctx, stopSignals...)
	defer stop()
	err := e.Run(ctx, shard, observer)
	if errors.Is(err, context.Canceled) {
		return interruption{fmt.Errorf("interrupted; the finished runs are in %s, and the same command goes on from there", folder)}
	}
	if err == nil && shard.Count <= 1 {
		fmt.Fprintln(os.Stderr)
	}
	return err
}

// A runStore is the name of a folder.
type runStore string

func (s runStore) Prepare() error {
	if err := os.MkdirAll(string(s), 0o777); err != nil {
		return fileError(string(s), err)
	}
	return checkWritable(filepath.Join(string(s), "run.json"))
}

func (s runStore) Read(name string) ([]byte, error) {
	path := filepath.Join(string(s), name)
	file, err := os.ReadFile(path)
	if err != nil {
		return nil, fileError(path, err)
	}
	return file, nil
}

func (s runStore) Write(name string, file []byte) error {
	return writeText(filepath.Join(string(s), name), string(file))
}
