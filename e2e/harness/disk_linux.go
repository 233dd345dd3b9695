package harness

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"syscall"
	"testing"
)

const namespaceVariable = "POSTERN_TEST_IN_NAMESPACE"

// Disk is a small file system that a test can really fill.
type Disk struct {
	Storage // a data directory on it

	tb  testing.TB
	dir string
}

// OnSmallDisk calls test with an empty file system of the given size, and must be all that t does.
//
// It runs t again in a child process that has its own user and mount namespaces. So mounting needs no
// privileges, and the mount cannot outlive the test.
func OnSmallDisk(t *testing.T, mebibytes int, test func(*Disk)) {
	t.Helper()
	Once(t)
	t.Parallel()
	if os.Getenv(namespaceVariable) != "" {
		dir := t.TempDir()
		if err := syscall.Mount("tmpfs", dir, "tmpfs", 0, fmt.Sprintf("size=%dm", mebibytes)); err != nil {
			t.Skipf("cannot mount a tmpfs: %v", err) // the parent decides whether that is a failure
		}
		t.Cleanup(func() { Check(t, syscall.Unmount(dir, syscall.MNT_DETACH)) })
		test(&Disk{Storage: Storage{DataDir: filepath.Join(dir, "data")}, tb: t, dir: dir})
		return
	}
	self, err := os.Executable()
	Check(t, err)
	cmd := exec.CommandContext(t.Context(), self, "-test.v", "-test.timeout=10m", "-test.run=^"+regexp.QuoteMeta(t.Name())+"$")
	cmd.Env = Environment([]string{namespaceVariable + "=1", storageVariable + "=" + onSQLite, "POSTERN_TEST_BINARY=" + Binary(t)})
	cmd.SysProcAttr = &syscall.SysProcAttr{
		Cloneflags:  syscall.CLONE_NEWUSER | syscall.CLONE_NEWNS,
		UidMappings: []syscall.SysProcIDMap{{HostID: os.Getuid(), Size: 1}},
		GidMappings: []syscall.SysProcIDMap{{HostID: os.Getgid(), Size: 1}},
	}
	out, err := cmd.CombinedOutput()
	t.Logf("in the namespace:\n%s", out)
	if _, failed := errors.AsType[*exec.ExitError](err); failed {
		t.FailNow()
	}
	if err != nil || !regexp.MustCompile(`(?m)^--- PASS`).Match(out) {
		Missing(t, fmt.Sprintf("support for mounting in a user namespace (%v)", err))
	}
}

// Fill takes all the free space, as another program would. It can be called again to take more.
func (d *Disk) Fill() {
	d.tb.Helper()
	file, err := os.OpenFile(filepath.Join(d.dir, "filler"), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	Check(d.tb, err)
	defer file.Close()
	for block := make([]byte, 1<<20); err == nil; {
		_, err = file.Write(block)
	}
	if !errors.Is(err, syscall.ENOSPC) {
		d.tb.Fatal(err)
	}
}

// Free gives back what Fill took.
func (d *Disk) Free() {
	d.tb.Helper()
	Check(d.tb, os.Remove(filepath.Join(d.dir, "filler")))
}
