package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"arcwalk/oracle"
)

func newTraceCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "trace [FILE]",
		Short: "Print derivations step by step, with costs",
		Long: `Print a derivation of each sentence of FILE, of standard input for -, or of the
lessons. Each row has a configuration, its loss, the cost of each legal move,
and the move made.

--moves are made first, on the --sentence given or else on the first one. With
--model or --text the model makes the rest, unless --follow says otherwise, and
each row has its choice too.

--matrix prints instead the loss matrix after those moves, as csv always does.
--format command prints the command that opens the stepper there.`,
		Example: `  arcwalk trace --sentence leaflet
  arcwalk trace --sentence kite --moves "SH SH LA"
  arcwalk trace --sentence leaflet --format latex -o derivation.tex
  arcwalk trace --sentence leaflet --moves "SH SH" --matrix --format csv
  arcwalk trace --text "The train didn't stop."
  arcwalk trace treebank.conllu --follow static --format json`,
		Args: atMostAFile,
	}
	flags, rules, movesText := addReportFlags(cmd.Flags(), "markdown", "latex", "csv", "command"), addSystemFlags(cmd.Flags()), addMovesFlag(cmd.Flags())
	follow := addChoice(cmd.Flags(), "follow", "who makes the rest of the moves", "oracle", "static", "static-eager", "model", "none")
	models, heads := addModelFlags(cmd.Flags(), addReadFlags(cmd.Flags())), addHeadsFlag(cmd.Flags())
	matrix := addOptionalChoice(cmd.Flags(), "matrix", "print the loss matrix, over that much of the buffer", "reduced", "whole")
	cmd.Flags().Lookup("matrix").NoOptDefVal = "reduced"

	cmd.RunE = running(func(cmd *cobra.Command, args []string) error {
		err := models.check(args)
		t := tracer{rules: rules, follow: follow.value}
		if err == nil {
			t.model, err = models.load()
		}
		if err != nil {
			return err
		}
		format := flags.format.value
		printsMatrix := matrix.value != "" || format == "csv"
		oneSpot := printsMatrix || format == "command"
		switch {
		case cmd.Flags().Changed("follow"):
		case oneSpot:
			t.follow = "none"
		case t.model != nil:
			t.follow = "model"
		}
		rules.adopt(t.model)
		if printsMatrix && (format == "json" || format == "command") {
			return usageError{fmt.Errorf("--matrix has no format %s; 'arcwalk cost' gives the matrix as JSON", format)}
		}
		if t.follow == "static-eager" && rules.system.System != oracle.ArcSwap {
			return usageError{errors.New("--follow static-eager needs --system swap")}
		}
		if t.moves, err = rules.parseMoves(*movesText); err != nil {
			return err
		}
		if (len(t.moves) > 0 || oneSpot) && !flags.selected.given() {
			flags.selected.position = 1
		}
		in, err := heads.openOr(args, func(args []string) (input, error) { return models.open(args, t.model) })
		if err != nil {
			return err
		}
		t.file, t.survey = in.name, newSurveyor(t.model, in.name, warn)
		defer t.survey.report()
		r := report{write: t.print, json: t.encode, command: t.command(newOrigin(args, models, heads, rules.system.System))}
		if printsMatrix {
			r.write = t.matrix(map[string]oracle.Scope{"whole": oracle.WholeBuffer}[matrix.value])
		}
		return flags.run(in, r)
	})
	return cmd
}
