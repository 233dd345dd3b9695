package main

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// process is a sender that the benchmark has started.
type process struct {
	cmd *exec.Cmd
	url string
}

func startProcess(ctx context.Context, env []string, path string, args ...string) (*process, error) {
	p := &process{cmd: exec.CommandContext(ctx, path, args...)}
	p.cmd.Env = slices.DeleteFunc(os.Environ(), func(entry string) bool {
		return strings.HasPrefix(entry, "POSTERN_") || strings.HasPrefix(entry, "OTEL_")
	})
	p.cmd.Env = slices.Concat(p.cmd.Env, env, []string{"POSTERN_SHUTDOWN_DELAY=0s"}) // no load balancer is waiting
	p.cmd.Stderr = os.Stderr
	out, err := p.cmd.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := p.cmd.Start(); err != nil {
		return nil, err
	}
	line, _ := bufio.NewReader(out).ReadString('\n')
	_, url, ok := strings.Cut(strings.TrimSpace(line), "listening on ")
	if p.url = url; !ok {
		p.kill()
		return nil, fmt.Errorf("%s did not start", path)
	}
	go io.Copy(io.Discard, out) //nolint:errcheck // it ends with the process
	return p, nil
}

func (p *process) kill() { p.end(os.Kill) }

func (p *process) end(sig os.Signal) {
	_ = p.cmd.Process.Signal(sig) // it may have ended already
	_ = p.cmd.Wait()
}

// The methods below read /proc, so they return zero on systems other than Linux.

func (p *process) proc(file string) string {
	text, _ := os.ReadFile(fmt.Sprintf("/proc/%d/%s", p.cmd.Process.Pid, file))
	return string(text)
}

// memory returns VmRSS, or its peak VmHWM, in MiB.
func (p *process) memory(field string) float64 {
	match := regexp.MustCompile(field + `:\s+(\d+) kB`).FindStringSubmatch(p.proc("status"))
	if match == nil {
		return 0
	}
	kib, _ := strconv.ParseFloat(match[1], 64)
	return kib / 1024
}

func (p *process) cpu() time.Duration {
	const tick, utime, stime = 10 * time.Millisecond, 11, 12
	_, rest, _ := strings.Cut(p.proc("stat"), ") ")
	fields := strings.Fields(rest)
	if len(fields) <= stime {
		return 0
	}
	user, _ := strconv.Atoi(fields[utime])
	system, _ := strconv.Atoi(fields[stime])
	return time.Duration(user+system) * tick
}
