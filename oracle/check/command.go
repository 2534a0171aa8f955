package check

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"sync"
	"time"

	"arcwalk/oracle"
)

// A Breakdown is the error for a program that crashed, hung or printed nonsense.
type Breakdown struct {
	What    string // a phrase: "ended with exit status 1"
	Case    Case
	Request string // the line that it did not answer
	Stderr  string // the end of it
}

func newBreakdown(o *oracle.Oracle, at *path, what, stderr string) *Breakdown {
	line, _ := json.Marshal(newRequest(o.Gold(), at)) // it holds nothing that could fail
	return &Breakdown{what, newCase(o, at), string(line), stderr}
}

func (b *Breakdown) Error() string { return "the oracle " + b.What }

// A command puts questions to a program, one batch at a time.
type command struct {
	argv    []string
	timeout time.Duration

	alive  context.Context // until it is closed
	cancel context.CancelFunc

	mutex   sync.Mutex
	running *process // or nil
}

func newCommand(argv []string, timeout time.Duration) *command {
	c := &command{argv: argv, timeout: timeout}
	c.alive, c.cancel = context.WithCancel(context.Background())
	return c
}

func (c *command) close() {
	c.cancel()
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.stop()
}

// stop returns the end of the program's standard error.
func (c *command) stop() string {
	p := c.running
	if c.running = nil; p == nil {
		return ""
	}
	return p.stop()
}

// askAll does not wait for one answer before it writes the next question, so
// that both sides keep busy. The first without an answer is still the one at fault.
func (c *command) askAll(ctx context.Context, o *oracle.Oracle, paths []*path, hear hearer) (err error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if err := c.alive.Err(); err != nil || len(paths) == 0 {
		return err
	}
	if c.running == nil {
		if c.running, err = start(c.argv); err != nil {
			return err
		}
	}
	p := c.running
	breakdown := func(at *path, what string) error { return newBreakdown(o, at, what, c.stop()) }
	var writing sync.WaitGroup
	defer writing.Wait()
	writing.Go(func() {
		// If the program no longer reads, that shows in its answers.
		out := bufio.NewWriter(p.stdin)
		encoder := json.NewEncoder(out)
		for i := 0; i < len(paths) && encoder.Encode(newRequest(o.Gold(), paths[i])) == nil; i++ {
			continue
		}
		_ = out.Flush()
	})

	patience, heard := time.NewTimer(c.timeout), time.Now()
	defer patience.Stop()
	for _, at := range paths {
		select {
		case line, open := <-p.lines:
			if !open {
				return breakdown(at, p.whyEnded())
			}
			opinion, err := readReply(line, at.config)
			if err != nil {
				return breakdown(at, fmt.Sprintf("answered %s, but %v", excerpt(line), err))
			}
			hear(at, opinion, nil)
			patience.Reset(c.timeout)
			heard = time.Now()
		case <-patience.C:
			p.interrupt()
			why := "it hangs, or does not flush its output after each line"
			if at.config.Done() {
				why = `the configuration is final, and still needs an answer, such as {"costs":{}}`
			}
			return breakdown(at, fmt.Sprintf("gave no answer within %s; %s", c.timeout, why))
		case <-ctx.Done():
			if waited := time.Since(heard); waited > time.Second {
				p.interrupt() // this is most likely why the user gave up
				return breakdown(at, fmt.Sprintf("had given no answer for %s", waited.Round(time.Second)))
			}
			c.stop()
			return ctx.Err()
		case <-c.alive.Done():
			c.stop()
			return c.alive.Err()
		}
	}
	if len(p.lines) > 0 {
		return breakdown(paths[len(paths)-1], fmt.Sprintf("wrote more lines than it was asked for, such as %s", excerpt(<-p.lines)))
	}
	return nil
}

func excerpt(line []byte) string {
	const longest = 80
	if text := []rune(string(line)); len(text) > longest {
		return "“" + string(text[:longest]) + "…”"
	}
	return "“" + string(line) + "”"
}
