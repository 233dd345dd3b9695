package e2e

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// cliUser runs commands in one directory, with one environment.
type cliUser struct {
	t   *testing.T
	dir string
	env []string
}

func offlineCLI(t *testing.T) *cliUser {
	h.Once(t)
	t.Parallel()
	return &cliUser{t: t, dir: t.TempDir()}
}

func onlineCLI(t *testing.T, options ...h.Option) (*cliUser, *h.Server) {
	u := offlineCLI(t)
	s := h.Start(t, append(options, h.RealClock)...)
	u.env = []string{"POSTERN_URL=" + s.URL, "POSTERN_KEY=" + s.Key, "POSTERN_ORG=acme"}
	return u, s
}

func (u *cliUser) with(env ...string) *cliUser {
	return &cliUser{u.t, u.dir, slices.Concat(u.env, env)}
}

func (u *cliUser) write(name, text string) {
	u.t.Helper()
	if err := os.WriteFile(filepath.Join(u.dir, name), []byte(text), 0o600); err != nil {
		u.t.Fatal(err)
	}
}

type cliResult struct {
	t        *testing.T
	out, err string
}

var controlCharacter = regexp.MustCompile(`[\x00-\x08\x0b-\x1f\x7f-\x9f\x{202e}]`)

func (u *cliUser) command(program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(u.t.Context(), program, args...)
	cmd.Dir, cmd.Env = u.dir, append(h.Environment(u.env), "PATH="+filepath.Dir(h.Binary(u.t))+":"+os.Getenv("PATH"))
	return cmd
}

// exec runs a program. It requires this exit status, and output without control characters.
func (u *cliUser) exec(status int, program string, args ...string) cliResult {
	u.t.Helper()
	var out, errs strings.Builder
	cmd := u.command(program, args...)
	cmd.Stdout, cmd.Stderr = &out, &errs
	if err := cmd.Run(); cmd.ProcessState.ExitCode() != status {
		u.t.Fatalf("%q: %v, want status %d\n%s%s", args, err, status, &out, &errs)
	}
	if controlCharacter.MatchString(out.String() + errs.String()) {
		u.t.Errorf("%q printed a control character: %q %q", args, &out, &errs)
	}
	return cliResult{u.t, out.String(), errs.String()}
}

func (u *cliUser) run(status int, args ...string) cliResult {
	u.t.Helper()
	return u.exec(status, h.Binary(u.t), args...)
}

func (u *cliUser) shell(status int, script string) cliResult {
	u.t.Helper()
	return u.exec(status, "bash", "-exo", "pipefail", "-c", script)
}

// start runs a long-running command, and returns when it has written ready to standard error.
func (u *cliUser) start(ready string, args ...string) *h.Process {
	u.t.Helper()
	p := h.Run(u.t, u.env, args...)
	h.Eventually(u.t, ready, func() bool { return p.Exited() || strings.Contains(p.Stderr.String(), ready) })
	return p
}

func (r cliResult) says(parts ...string) {
	r.t.Helper()
	for _, part := range parts {
		if !strings.Contains(r.out+r.err, part) {
			r.t.Errorf("the output lacks %q:\n%s%s", part, r.out, r.err)
		}
	}
}

func decodeOutput[T any](r cliResult) (v T) {
	r.t.Helper()
	if err := json.Unmarshal([]byte(r.out), &v); err != nil {
		r.t.Fatalf("%v: %s", err, r.out)
	}
	return v
}
