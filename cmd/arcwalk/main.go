// Arcwalk steps through parser derivations, with an exact dynamic oracle.
package main

import (
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"

	"arcwalk/tui"
)

const (
	exitBadInput    = 1
	exitUsage       = 2
	exitInterrupted = 130
	exitClosedPipe  = 141
)

// A failure is an error in the input. Any other error is one of usage, as are
// all that the flag parser returns.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

// A usageError is a mistake in the command line that only shows once it runs.
type usageError struct{ error }

// An interruption says what became of the work after Ctrl-C.
type interruption struct{ error }

func (i interruption) Unwrap() error { return i.error }

// An explained error has more to say than its one line.
type explained struct {
	error
	more func(*tui.Printer) error
}

func newRootCommand() *cobra.Command {
	root := newStepperCommand()
	root.AddCommand(
		newTraceCommand(), newShowCommand(), newCostCommand(), newCheckCommand(), newStatsCommand(), newGrammarCommand(),
		newParseCommand(), newTrainCommand(), newEvalCommand(), newExperimentCommand(), newInfoCommand(), newConvertCommand(),
	)
	root.Version = version()
	root.SetVersionTemplate("arcwalk {{.Version}}\n")
	root.SilenceErrors, root.SilenceUsage = true, true
	cobra.EnableCommandSorting = false
	addHelpers(root)
	return root
}

func main() {
	cmd, err := newRootCommand().ExecuteC()
	if err == nil {
		return
	}
	if errors.Is(err, syscall.EPIPE) && errors.As(err, &failure{}) && !errors.As(err, &explained{}) {
		os.Exit(exitClosedPipe) // the reader has all that it wants
	}
	warn(err.Error())
	if e := (explained{}); errors.As(err, &e) {
		fmt.Fprintln(os.Stderr)
		_ = e.more(tui.NewPrinter(os.Stderr, 0, false)) // there is nowhere left to complain
	}
	if errors.As(err, &interruption{}) {
		os.Exit(exitInterrupted)
	}
	if errors.As(err, &failure{}) {
		os.Exit(exitBadInput)
	}
	fmt.Fprintf(os.Stderr, "See '%s --help'.\n", cmd.CommandPath())
	os.Exit(exitUsage)
}

// running adapts a command's body, whose errors are failures unless it says otherwise.
func running(body func(cmd *cobra.Command, args []string) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		err := body(cmd, args)
		if err == nil || errors.As(err, &usageError{}) || errors.As(err, &interruption{}) {
			return err
		}
		return failure{err}
	}
}

func warn(message string) { fmt.Fprintln(os.Stderr, "arcwalk:", tui.Printable(message)) }

// version is what the Go tools stamped on the binary: a tag or a commit.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "v0.1.0-dev"
}
