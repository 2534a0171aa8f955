package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"arcwalk/corpus"
)

const standardStream = "-"

var errNoName = errors.New("the name of a file is empty")

// openFile opens a file or standard input, and returns its name for messages.
// The process is short-lived, and closes it by ending.
func openFile(path string, wanted content) (io.Reader, string, error) {
	if path == standardStream {
		return &unpacker{file: os.Stdin, wanted: wanted}, "stdin", nil
	}
	if path == "" {
		return nil, "", errNoName
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, "", fileError(path, err)
	}
	if info, err := f.Stat(); err == nil && info.IsDir() {
		return nil, "", fmt.Errorf("%s is a folder, not a file", path)
	}
	opened = append(opened, f)
	return &unpacker{file: f, wanted: wanted}, path, nil
}

var opened []*os.File

// release closes the file if it was opened as input, since Windows would not let it be replaced.
func release(old os.FileInfo) {
	for _, f := range opened {
		if info, err := f.Stat(); err == nil && os.SameFile(info, old) {
			_ = f.Close() // it was only read
		}
	}
}

// readFile reads all of a file, unless vet finds fault with its start.
func readFile(path string, wanted content, vet func(start []byte) error) (file []byte, name string, err error) {
	const mostBytes, sample = 1 << 30, 64 << 10
	r, name, err := openFile(path, wanted)
	if err != nil {
		return nil, "", err
	}
	var whole bytes.Buffer
	if _, err = whole.ReadFrom(io.LimitReader(r, sample)); err == nil {
		err = vet(whole.Bytes())
	}
	if err != nil {
		return nil, "", fileError(name, err)
	}
	tooLarge := fmt.Errorf("%s is larger than %d GB, which is the limit", name, mostBytes>>30)
	if info, err := os.Stat(path); err == nil && info.Size() > mostBytes {
		return nil, "", tooLarge
	} else if err == nil {
		whole.Grow(int(info.Size()) + bytes.MinRead)
	}
	if _, err := whole.ReadFrom(io.LimitReader(r, mostBytes)); err != nil {
		return nil, "", fileError(name, err)
	}
	if whole.Len() > mostBytes {
		return nil, "", tooLarge
	}
	return whole.Bytes(), name, nil
}

func isPipedIn() bool {
	info, err := os.Stdin.Stat()
	return err == nil && (info.Mode().IsRegular() || info.Mode()&os.ModeNamedPipe != 0)
}

// fileError names the user's file, rather than a system call or a temporary file.
func fileError(path string, err error) error { return fmt.Errorf("%s: %w", path, withoutPath(err)) }

func withoutPath(err error) error {
	var pathErr *fs.PathError
	var linkErr *os.LinkError
	switch {
	case errors.As(err, &pathErr):
		return pathErr.Err
	case errors.As(err, &linkErr):
		return linkErr.Err
	}
	return err
}

// readText reads a text file that is no treebank, in the encodings that one may have.
func readText(path string) (text, name string, err error) {
	file, name, err := readFile(path, someText, func(start []byte) error {
		if bytes.Contains(start, make([]byte, 8)) { // more than UTF-32 ever has
			return errors.New("this is a binary file, not text")
		}
		return nil
	})
	if err == nil {
		text, err = corpus.DecodeText(file, name)
	}
	return text, name, err
}
