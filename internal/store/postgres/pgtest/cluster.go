package pgtest

import (
	"fmt"
	"math/rand/v2"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
)

// Cluster is a temporary PostgreSQL server on loopback.
type Cluster struct {
	URL string
	Dir string // holds the directory "data" and the file "log"
	// Close stops the server and removes its files.
	Close func()

	port    int
	bin     string
	options string
}

func findPrograms() (string, error) {
	found, _ := filepath.Glob("/usr/lib/postgresql/*/bin/initdb")
	if path, err := exec.LookPath("initdb"); err == nil {
		found = append(found, path)
	}
	if len(found) == 0 {
		return "", Missing("PostgreSQL is not installed: install it (apt-get install postgresql), or set " + URLVariable)
	}
	// The PATH may have links to only some of the programs. The others are beside the real file.
	path, err := filepath.EvalSymlinks(found[len(found)-1])
	return filepath.Dir(path), err
}

// FreePort returns a loopback port that nothing listens on. The port is below
// the range that the system assigns by itself. Otherwise another test could be
// given the same port while a test has its server stopped.
func FreePort() (port int, err error) {
	const first, count = 12_000, 20_000
	for range 100 {
		port = first + rand.IntN(count) //nolint:gosec // the port is not a secret
		var l net.Listener
		if l, err = net.Listen("tcp", loopbackAddress(port)); err == nil {
			return port, l.Close()
		}
	}
	return 0, err
}

func loopbackAddress(port int) string { return "127.0.0.1:" + strconv.Itoa(port) }

func loopbackURL(port int) string {
	return "postgres://postern@" + loopbackAddress(port) + "/postgres?sslmode=disable"
}

// Launch creates and starts a cluster, with settings such as "fsync=off". The
// cluster is removed by Close, or when this process ends, even by a crash.
func Launch(settings ...string) (*Cluster, error) {
	// The time zone is an unusual one, to show that nothing depends on it.
	settings = append([]string{"max_connections=300", "timezone=Pacific/Chatham"}, settings...)
	c, err := prepare("-h 127.0.0.1 -k '' -c " + strings.Join(settings, " -c "))
	if err != nil {
		return nil, err
	}
	err = c.run("initdb", "-D", "data", "-U", "postern", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
	if err == nil {
		err = c.Resume()
	}
	if err != nil {
		c.Close()
		return nil, err
	}
	return c, nil
}

// prepare returns a cluster that has a port and an empty directory.
func prepare(options string) (c *Cluster, err error) {
	c = &Cluster{options: options}
	if c.bin, err = findPrograms(); err != nil {
		return nil, err
	}
	if c.port, err = FreePort(); err != nil {
		return nil, err
	}
	c.URL = loopbackURL(c.port)
	c.Dir, c.Close, err = startWatchdog(`read _; "$0/pg_ctl" stop -D data -m immediate`, c.bin)
	return c, err
}

// startWatchdog runs a shell script in a new directory, and removes the
// directory when the script ends. The script must wait in "read" and then stop
// its server. "read" returns when stop is called, or when this process ends for
// any reason, because both close the pipe. So a test that is killed leaves no
// server running.
func startWatchdog(script string, args ...string) (dir string, stop func(), err error) {
	if dir, err = os.MkdirTemp("", "postern-pg-"); err != nil {
		return "", nil, err
	}
	if err := chownToServerUser(dir); err != nil {
		return "", nil, err
	}
	cmd := command(dir, "sh", append([]string{"-c", `trap "" INT; ` + script + `; rm -rf "$DIR"`}, args...)...)
	cmd.Env = append(os.Environ(), "DIR="+dir)
	pipe, err := cmd.StdinPipe()
	if err != nil {
		return "", nil, err
	}
	return dir, func() { _, _ = pipe.Close(), cmd.Wait() }, cmd.Start()
}

// command prepares a program to run in dir, and not as root, which PostgreSQL and PgBouncer refuse.
func command(dir, name string, args ...string) *exec.Cmd {
	cmd := exec.Command(name, args...)
	cmd.Dir = dir
	dropRoot(cmd)
	return cmd
}

func (c *Cluster) run(program string, args ...string) error {
	if out, err := command(c.Dir, filepath.Join(c.bin, program), args...).CombinedOutput(); err != nil {
		log, _ := os.ReadFile(filepath.Join(c.Dir, "log"))
		return fmt.Errorf("%s: %w\n%s%s", program, err, out, log)
	}
	return nil
}

// Resume starts the server, and returns once it accepts connections.
func (c *Cluster) Resume() error { return c.startOn(c.port) }

// ResumeOnAnotherPort starts the server where clients of c.URL cannot reach it, and returns that address.
func (c *Cluster) ResumeOnAnotherPort() (url string, err error) {
	port, err := FreePort()
	if err != nil {
		return "", err
	}
	return loopbackURL(port), c.startOn(port)
}

func (c *Cluster) startOn(port int) error {
	return c.run("pg_ctl", "start", "-D", "data", "-l", "log", "-o", c.options+" -p "+strconv.Itoa(port))
}

// Stop stops the server. The mode "fast" is a clean shutdown, and "immediate" is like a crash.
func (c *Cluster) Stop(mode string) error { return c.run("pg_ctl", "stop", "-D", "data", "-m", mode) }
