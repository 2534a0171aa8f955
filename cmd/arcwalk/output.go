package main

import (
	"cmp"
	"compress/gzip"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
)

// writeOutput runs write on standard output, or on a file that appears only if
// all went well. Until then an older file of that name is untouched, so it may
// be the input.
func writeOutput(path string, write func(io.Writer) error) error {
	if path == standardStream {
		return write(os.Stdout)
	}
	if path == "" {
		return errNoName
	}
	if strings.HasSuffix(path, ".gz") {
		write = compressing(write)
	}
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	old, err := os.Stat(target)
	if err == nil {
		// A rename would not ask whether the file may be written.
		f, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return fileError(path, err)
		}
		if !old.Mode().IsRegular() {
			return errors.Join(write(namedWriter{f, path}), f.Close()) // a device or a pipe cannot be replaced
		}
		_ = f.Close() // nothing was written
	}

	temporary := filepath.Join(filepath.Dir(target), ".arcwalk-"+rand.Text())
	defer removeOnSignal(temporary)()
	f, link := createUnnamed(temporary)
	if f == nil {
		link = func() error { return nil }
		if f, err = os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err != nil {
			return fileError(path, err)
		}
	}
	defer func() {
		// After a success there is nothing left to close or remove.
		_, _ = f.Close(), os.Remove(temporary)
	}()
	if err := write(namedWriter{f, path}); err != nil {
		return err
	}
	if err := replace(target, old, f, link); err != nil {
		return fileError(path, err)
	}
	return nil
}

func compressing(write func(io.Writer) error) func(io.Writer) error {
	return func(w io.Writer) error {
		packed := gzip.NewWriter(w)
		if err := write(packed); err != nil {
			return err
		}
		return packed.Close()
	}
}

// writeFile is writeOutput for a name typed on screen, where - is only a name.
func writeFile(path, text string) error {
	if path == standardStream {
		path = "./" + path
	}
	return writeText(path, text)
}

func writeText(path, text string) error {
	return writeOutput(path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

// spare refuses an output that would replace an input of another kind.
func spare(output string, inputs ...string) error {
	old, err := os.Stat(output)
	for _, path := range inputs {
		if input, inputErr := os.Stat(path); err == nil && inputErr == nil && old.Mode().IsRegular() && os.SameFile(old, input) {
			return usageError{fmt.Errorf("the output would replace %s, which this command reads", path)}
		}
	}
	return nil
}

// checkWritable finds out before long work whether its result can be written.
func checkWritable(path string) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		return nil // to open a pipe and close it would end its reader
	}
	abandon := errors.New("only a trial")
	if err := writeOutput(path, func(io.Writer) error { return abandon }); !errors.Is(err, abandon) {
		return err
	}
	return nil
}

func replace(target string, old os.FileInfo, with *os.File, link func() error) error {
	if old != nil {
		release(old)
		if err := with.Chmod(old.Mode().Perm()); err != nil {
			return err
		}
	}
	if err := cmp.Or(with.Sync(), link(), with.Close()); err != nil {
		return err
	}
	return os.Rename(with.Name(), target)
}

// namedWriter blames its errors on the file that the user named.
type namedWriter struct {
	w    io.Writer
	path string
}

func (n namedWriter) Write(p []byte) (int, error) {
	written, err := n.w.Write(p)
	if err != nil {
		err = fileError(n.path, err)
	}
	return written, err
}

var stopSignals = []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP}

// removeOnSignal cleans up after Ctrl-C, until stop is called.
func removeOnSignal(path string) (stop func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, stopSignals...)
	go func() {
		if _, received := <-signals; received {
			_ = os.Remove(path) // it may not exist yet
			os.Exit(exitInterrupted)
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}
