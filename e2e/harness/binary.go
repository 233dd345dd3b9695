package harness

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"sync"
	"testing"
)

// binaryDir is the temporary directory for the built binary. [Main] creates and removes it.
var binaryDir string

// InRepo returns the absolute path of a file in this repository, given as in "docs/cli.md".
func InRepo(path string) string { return filepath.Join(repoRoot(), filepath.FromSlash(path)) }

// repoRoot searches upward from the test's directory. runtime.Caller would not work with -trimpath.
var repoRoot = sync.OnceValue(func() string {
	dir, err := os.Getwd()
	for ; err == nil && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "cmd", "postern")); err == nil {
			return dir
		}
	}
	panic("the tests must run inside Postern's repository")
})

// Binary returns the path of the postern binary. It is built on first use, with
// the race detector if the tests have it. POSTERN_TEST_BINARY names one to use instead.
func Binary(tb testing.TB) string {
	tb.Helper()
	path, err := build()
	if err != nil {
		tb.Fatal(err)
	}
	return path
}

var build = sync.OnceValues(func() (string, error) {
	if path := os.Getenv("POSTERN_TEST_BINARY"); path != "" {
		return path, nil
	}
	if binaryDir == "" {
		return "", errors.New("call harness.Main from TestMain to run the binary")
	}
	// go test reuses a cached result until a file that the test process itself has
	// read changes. Without this walk, a change to code that is only in the
	// binary, such as the CLI, would not run the tests again.
	if err := filepath.WalkDir(InRepo("internal"), func(_ string, _ fs.DirEntry, err error) error { return err }); err != nil {
		return "", err
	}
	// go run keeps the linked binary in the build cache, and go build does not. So
	// this "runs" the binary through cp, and later runs need no link step.
	path := filepath.Join(binaryDir, "postern")
	args := []string{"run", "-buildvcs=false", "-exec", "cp"}
	if Race {
		args = append(args, "-race")
	}
	cmd := exec.Command("go", append(args, "./cmd/postern", path)...)
	cmd.Dir = InRepo(".") // so that tests in e2e/interop also build with the product's own go.mod
	if out, err := cmd.CombinedOutput(); err != nil {
		return "", fmt.Errorf("build postern: %w\n%s", err, out)
	}
	return path, nil
})

// Need skips the test if a program is not on the PATH. See [Missing].
func Need(tb testing.TB, program string) {
	tb.Helper()
	if _, err := exec.LookPath(program); err != nil {
		Missing(tb, program)
	}
}

// Missing skips the test because something is not installed. If the variable CI
// is set it fails the test instead, so that CI cannot pass without running it.
func Missing(tb testing.TB, what string) {
	tb.Helper()
	if os.Getenv("CI") != "" {
		tb.Fatalf("%s is not installed", what)
	}
	tb.Skipf("install %s to run this test", what)
}
