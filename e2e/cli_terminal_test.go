package e2e

import (
	"io"
	"os/exec"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// terminal is a shell that takes commands one at a time, and ends at the first that fails.
type terminal struct {
	t     *testing.T
	shell *exec.Cmd
	keys  io.WriteCloser
}

func (u *cliUser) terminal(screen *h.Output) *terminal {
	u.t.Helper()
	screen.ShowOnFailure(u.t, "a terminal")
	shell := u.command("bash", "-eo", "pipefail")
	shell.Stdout, shell.Stderr = screen, screen
	keys, err := shell.StdinPipe()
	h.Check(u.t, err)
	h.Check(u.t, shell.Start())
	u.t.Cleanup(func() { _ = shell.Wait() }) // it was killed when the test's context ended
	return &terminal{u.t, shell, keys}
}

func (term *terminal) enter(command string) {
	term.t.Helper()
	_, err := io.WriteString(term.keys, command+"\n")
	h.Check(term.t, err)
}

// finish requires that every command has succeeded.
func (term *terminal) finish() {
	term.t.Helper()
	h.Check(term.t, term.keys.Close())
	h.Check(term.t, term.shell.Wait())
}
