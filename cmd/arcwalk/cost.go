package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"arcwalk/oracle"
)

func newCostCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "cost [FILE]",
		Short: "Answer oracle questions, one line of JSON for each",
		Long: `Answer oracle questions, one line of JSON for each, from FILE or standard input.

A request has "heads", the gold head of each word (null if unknown), and may
have "moves", "system", "roots" and "matrix":true. The answer has the "loss" and
the "costs" of the legal moves. A bad request is answered with an "error", and
makes the exit status 1. --system and --roots are for requests that name none.`,
		Example: `  echo '{"heads":[2,3,0,3,6,2],"moves":["SH","SH","LA","SH"]}' | arcwalk cost`,
		Args:    atMostAFile,
	}
	flags := cmd.Flags()
	rules, output := addSystemFlags(flags), addOutputFlag(flags)
	// The protocol fixes this default.
	rules.roots.value, flags.Lookup("roots").DefValue = "one", "one"
	method := flags.String("oracle", "", "compute by this `method`: chart, best-first, span, growth, counting or search (default: the system's own)")

	cmd.RunE = running(func(cmd *cobra.Command, args []string) error {
		server := &oracle.Server{}
		if cmd.Flags().Changed("oracle") {
			var err error
			if server, err = oracle.NewServer(*method); err != nil {
				return usageError{err}
			}
		}
		requests, name, err := openFile(append(args, standardStream)[0], someText)
		if err != nil {
			return err
		}
		var firstRefusal error
		refused := 0
		server.System, server.Roots = rules.system.System, rules.rootRule
		server.Refused = func(line int, cause error) {
			if refused++; refused == 1 {
				firstRefusal = fmt.Errorf("%s:%d: %w", name, line, cause)
			}
		}
		// Refusals are answers too, so the output is whole and is kept.
		if err := writeOutput(*output, func(w io.Writer) error { return server.Serve(namedReader{requests, name}, w) }); err != nil {
			return err
		}
		if refused > 1 {
			return fmt.Errorf("%w (the first of %d bad requests)", firstRefusal, refused)
		}
		return firstRefusal
	})
	return cmd
}

// namedReader blames its errors on the file that the user named.
type namedReader struct {
	r    io.Reader
	name string
}

func (n namedReader) Read(p []byte) (int, error) {
	read, err := n.r.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = fileError(n.name, err)
	}
	return read, err
}
