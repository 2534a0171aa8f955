package main

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"
)

// A kind of file is known by how it starts.
type kind struct {
	mark string
	at   int
	name string
	text bool // so it is wrong only as a treebank or a model
}

const (
	unpackIt  = "; unpack it first"
	saveIt    = "; save it as text with tabs"
	modelKind = "an arcwalk model"
)

var kinds = []kind{
	{mark: "\x89arcwalk model", name: modelKind},
	{mark: "\xfd7zXZ\x00", name: "compressed with xz" + unpackIt},
	{mark: "\x28\xb5\x2f\xfd", name: "compressed with zstd" + unpackIt},
	{mark: "7z\xbc\xaf", name: "a 7z archive" + unpackIt},
	{mark: "Rar!\x1a", name: "a RAR archive" + unpackIt},
	{mark: "\x00ustar", at: 256, name: "a tar archive" + unpackIt},
	{mark: "PK\x03\x04", name: "a zip archive or an office document; unpack it, or save it as text with tabs"},
	{mark: "\xd0\xcf\x11\xe0", name: "an office document" + saveIt},
	{mark: "%PDF-", name: "a PDF"},
	{mark: "\x89PNG", name: "a picture"},
	{mark: "\xff\xd8\xff", name: "a picture"},
	{mark: "\x7fELF", name: "a program"},
	{mark: "\x00\x05\x16\x07", name: "macOS's notes on another file, whose name has no ._"},
	{mark: `{\rtf`, name: "a rich-text document" + saveIt},
	{mark: "version https://git-lfs", name: "a Git LFS pointer; 'git lfs pull' fetches the file itself"},
	{mark: "<!DOCTYPE html", name: "a web page; download the raw file", text: true},
	{mark: "<!doctype html", name: "a web page; download the raw file", text: true},
	{mark: "<?xml", name: "XML", text: true},
	{mark: `{"`, name: "JSON", text: true},
}

// A content is what a command wants of a file.
type content string

const (
	aTreebank content = "a treebank"
	aModel    content = "an arcwalk model"
	someText  content = "text"
)

// An unpacker decompresses a file, and refuses one of the wrong kind. It does
// nothing until it is read, since standard input may be the keyboard.
type unpacker struct {
	file   io.Reader
	wanted content
	ready  io.Reader
	method string // of compression
	err    error
}

func (u *unpacker) Read(p []byte) (int, error) {
	if u.ready == nil && u.err == nil {
		u.ready, u.err = u.open()
	}
	n, err := 0, u.err
	if err == nil {
		n, err = u.ready.Read(p)
	}
	if u.err == nil && err != nil && !errors.Is(err, io.EOF) {
		err = u.explain(err)
	}
	return n, err
}

func (u *unpacker) explain(err error) error {
	if u.method == "" {
		return withoutPath(err)
	}
	return fmt.Errorf("the %s data is cut short or damaged (%w); copy the file again", u.method, withoutPath(err))
}

func (u *unpacker) open() (io.Reader, error) {
	const mostLayers = 3 // a browser may compress a download again
	for r, layers := u.file, 0; ; layers++ {
		in := bufio.NewReader(r)
		start, err := peekLine(in)
		switch {
		case err != nil && !errors.Is(err, io.EOF):
			return nil, u.explain(err)
		case layers == mostLayers:
		case strings.HasPrefix(start, "\x1f\x8b"):
			u.method = "gzip"
			if r, err = gzip.NewReader(in); err != nil {
				return nil, u.explain(err)
			}
			continue
		case strings.HasPrefix(start, "BZh") && strings.HasPrefix(start[min(4, len(start)):], "1AY&SY"):
			u.method, r = "bzip2", bzip2.NewReader(in)
			continue
		}
		if err != nil {
			r = strings.NewReader(start) // a keyboard would be asked for its end again
		} else {
			r = in
		}
		return r, u.admit(start)
	}
}

func (u *unpacker) admit(start string) error {
	for _, k := range kinds {
		found := strings.HasPrefix(strings.TrimLeft(start[min(k.at, len(start)):], "\r\n"), k.mark)
		if found && k.name != string(u.wanted) && (!k.text || u.wanted != someText && !strings.Contains(start, "\t")) {
			name, advice, _ := strings.Cut(k.name, ";")
			return errors.New(strings.TrimSuffix(fmt.Sprintf("this is %s, not %s;%s", name, u.wanted, advice), ";"))
		}
	}
	return nil
}

// peekLine looks no further than a line of text, since whoever feeds a pipe may be waiting for an answer.
func peekLine(in *bufio.Reader) (string, error) {
	const most = 512
	for n := 1; ; n++ {
		start, err := in.Peek(n)
		if err != nil || n == most || n > 1 && start[n-1] == '\n' && bytes.IndexByte(start, 0) < 0 && len(bytes.TrimSpace(start)) > 0 {
			return string(start), err
		}
	}
}
