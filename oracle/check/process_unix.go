//go:build unix

package check

import (
	"os"
	"os/exec"
	"syscall"
)

// isolate puts a program and its children in a group that can be ended as one,
// and keeps them off the terminal.
func isolate(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true} }

// Both fail only if the group has ended already.
func killAll(p *os.Process)      { _ = syscall.Kill(-p.Pid, syscall.SIGKILL) }
func interruptAll(p *os.Process) { _ = syscall.Kill(-p.Pid, syscall.SIGINT) }
