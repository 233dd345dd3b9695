package harness

import (
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Nginx is a real nginx on a loopback port. The port is chosen first, because the servers behind it
// need its URL for --public-url before their own addresses are known.
type Nginx struct {
	Addr string // host:port
	URL  string
	Log  *Output

	tb      testing.TB
	program string
	socket  *net.TCPListener
}

// NewNginx reserves a port. Call Start to serve it.
func NewNginx(tb testing.TB) *Nginx {
	tb.Helper()
	program, err := exec.LookPath("nginx")
	if err != nil {
		program = "/usr/sbin/nginx" // not on an ordinary user's PATH on Debian
		Need(tb, program)
	}
	socket, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1)})
	Check(tb, err)
	tb.Cleanup(func() { _ = socket.Close() })
	addr := socket.Addr().String()
	return &Nginx{Addr: addr, URL: "http://" + addr, Log: &Output{}, tb: tb, program: program, socket: socket}
}

const nginxMain = `daemon off;
pid nginx.pid;
error_log stderr warn;
events { worker_connections 1024; }
http {
	access_log off;
	client_body_temp_path body;
	proxy_temp_path proxy;
	fastcgi_temp_path fastcgi;
	uwsgi_temp_path uwsgi;
	scgi_temp_path scgi;
%s
}
`

// Start runs nginx until the test ends. The text is the inside of its http block, and must listen on Addr.
func (n *Nginx) Start(text string) {
	n.tb.Helper()
	dir := n.tb.TempDir()
	conf := fmt.Appendf(nil, nginxMain, text)
	if os.Geteuid() == 0 {
		conf = append(conf, "user root;\n"...) // or the worker could not write to the test's directory
	}
	Check(n.tb, os.WriteFile(filepath.Join(dir, "nginx.conf"), conf, 0o600))
	// nginx inherits the socket, as in its own upgrades, so no other process can take the port and
	// a request that comes early waits in the socket's queue.
	socket, err := n.socket.File()
	Check(n.tb, err)
	cmd := exec.Command(n.program, "-p", dir, "-e", "stderr", "-c", "nginx.conf")
	cmd.Env, cmd.ExtraFiles, cmd.Stderr = []string{"NGINX=3;"}, []*os.File{socket}, n.Log
	Check(n.tb, cmd.Start())
	_, _ = socket.Close(), n.socket.Close() // if nginx exits, requests are refused and do not hang
	n.Log.ShowOnFailure(n.tb, "nginx")
	n.tb.Cleanup(func() {
		_ = cmd.Process.Signal(os.Interrupt) // a kill would leave the worker running
		_ = cmd.Wait()
	})
}
