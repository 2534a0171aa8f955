//go:build !unix

package check

import (
	"os"
	"os/exec"
)

// Without process groups, only the program itself can be ended.

func isolate(*exec.Cmd)          {}
func killAll(p *os.Process)      { _ = p.Kill() }
func interruptAll(p *os.Process) { killAll(p) }
