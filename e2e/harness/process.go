package harness

import (
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// Process is a running copy of the built binary.
type Process struct {
	*Client        // has the URL and the admin key after Ready has returned
	Dir     string // its working directory
	Stdout  *Output
	Stderr  *Output

	cmd    *exec.Cmd
	exited chan struct{}
}

// Serve runs `postern serve --dev` on a free port, and waits until it listens.
func Serve(tb testing.TB, storage Storage, flags ...string) *Process {
	tb.Helper()
	skipMigrations(tb, storage.DataDir)
	return Launch(tb, storage, flags...).Ready()
}

// Launch is like Serve, but does not wait, and lets the server create its own database.
func Launch(tb testing.TB, storage Storage, flags ...string) *Process {
	tb.Helper()
	p := Run(tb, nil, slices.Concat([]string{"serve", "--dev", "--listen", "127.0.0.1:0"}, storage.Flags(), flags)...)
	p.Key = storage.AdminKey
	return p
}

// Environment returns the environment for a child process: that of the test without its POSTERN_ and OTEL_
// variables, plus env. So a developer's own settings cannot change a result. The shutdown delay is off
// unless env or a flag sets it. That takes a variable, because a released binary would refuse the flag.
func Environment(env []string) []string {
	inherited := slices.DeleteFunc(os.Environ(), func(entry string) bool {
		return strings.HasPrefix(entry, "POSTERN_") || strings.HasPrefix(entry, "OTEL_")
	})
	return slices.Concat(inherited, []string{"GORACE=atexit_sleep_ms=0", "POSTERN_SHUTDOWN_DELAY=0s"}, env)
}

// Run starts postern in an empty directory, with an [Environment].
func Run(tb testing.TB, env []string, args ...string) *Process {
	tb.Helper()
	p := &Process{
		Client: NewClient(tb, ""), Dir: tb.TempDir(), Stdout: &Output{}, Stderr: &Output{},
		cmd: exec.Command(Binary(tb), args...), exited: make(chan struct{}),
	}
	p.cmd.Env = Environment(env)
	p.cmd.Dir, p.cmd.Stdout, p.cmd.Stderr = p.Dir, p.Stdout, p.Stderr
	if err := p.cmd.Start(); err != nil {
		tb.Fatal(err)
	}
	go func() {
		_ = p.cmd.Wait() // Process.Wait returns the exit status
		close(p.exited)
	}()
	p.Stdout.ShowOnFailure(tb, "stdout")
	p.Stderr.ShowOnFailure(tb, "stderr")
	tb.Cleanup(func() {
		p.Kill()
		if log := p.Stderr.String(); strings.Contains(log, "WARNING: DATA RACE") {
			tb.Errorf("postern has a data race:\n%s", log)
		}
	})
	return p
}

// Ready waits until the server has printed its address and its sample curl command. If that command
// reads the admin key from a file, Ready reads the key from the same file.
func (p *Process) Ready() *Process {
	p.tb.Helper()
	p.URL = p.WaitOutput(`listening on (\S+)\n`)[1]
	if path := p.WaitOutput(`Bearer \$(?:\(cat '(.+)'\)|POSTERN_ADMIN_KEY)`)[1]; path != "" {
		key, err := os.ReadFile(path)
		if err != nil {
			p.tb.Fatal(err)
		}
		p.Key = strings.TrimSpace(string(key))
	}
	return p
}

// WaitOutput waits until standard output matches pattern, and returns the submatches.
func (p *Process) WaitOutput(pattern string) []string {
	p.tb.Helper()
	re := regexp.MustCompile(pattern)
	poll(func() bool { return p.Exited() || re.MatchString(p.Stdout.String()) })
	match := re.FindStringSubmatch(p.Stdout.String())
	if match == nil {
		p.tb.Fatalf("postern did not print %s", pattern)
	}
	return match
}

// PID returns the process's id.
func (p *Process) PID() int { return p.cmd.Process.Pid }

// Exited reports whether the process has ended.
func (p *Process) Exited() bool {
	select {
	case <-p.exited:
		return true
	default:
		return false
	}
}

// Signal sends sig, and does not wait.
func (p *Process) Signal(sig os.Signal) {
	p.tb.Helper()
	if err := p.cmd.Process.Signal(sig); err != nil {
		p.tb.Fatal(err)
	}
}

// Wait returns the exit status, which is -1 after an unhandled signal.
func (p *Process) Wait() int {
	p.tb.Helper()
	Await(p.tb, "postern to exit", p.exited)
	return p.cmd.ProcessState.ExitCode()
}

// Stop interrupts the process and requires a clean exit.
func (p *Process) Stop() {
	p.tb.Helper()
	p.http.CloseIdleConnections()
	p.Signal(os.Interrupt)
	if status := p.Wait(); status != 0 {
		p.tb.Fatalf("postern exited with status %d", status)
	}
}

// Kill sends SIGKILL and waits for the process to end.
func (p *Process) Kill() {
	_ = p.cmd.Process.Kill() // it may have ended already
	<-p.exited
}
