package cli

import (
	"bytes"
	"io"
	"net/netip"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/postern-hooks/postern/internal/server"
)

func serveConfig(t *testing.T, args ...string) server.Config {
	t.Helper()
	var cmds commands
	if _, err := parse(&cmds, append([]string{"serve"}, args...), console{io.Discard, io.Discard}); err != nil {
		t.Fatal(err)
	}
	cfg := cmds.Serve.config(io.Discard)
	cfg.Logger, cfg.Version, cfg.TraceFromEnvironment = nil, "", false
	return cfg
}

func TestEveryFlagIsAlsoAVariable(t *testing.T) {
	flags := map[string]string{
		"listen": "127.0.0.1:9", "public-url": "https://hooks.test", "data-dir": "data",
		"admin-key": "admin", "master-key": "master", "profiles": "more", "default-profile": "exo",
		"allow-http": "true", "dev": "true", "strict-event-types": "true",
		"allow-net": "192.0.2.7/24, 2001:db8::1", "egress-ips": "192.0.2.1,192.0.2.2",
		"proxy": "http://proxy.test", "ca-file": "ca.pem", "retention": "1d12h", "max-event-size": "256KiB",
		"max-in-flight": "8", "lease": "3s", "shutdown-delay": "0s",
	}
	want := server.Config{
		Listen: "127.0.0.1:9", PublicURL: "https://hooks.test", DataDir: "data",
		AdminKey: "admin", MasterKey: "master", ProfilesDir: "more", DefaultProfile: "exo",
		AllowHTTP: true, Dev: true, StrictEventTypes: true,
		AllowNets: []netip.Prefix{netip.MustParsePrefix("192.0.2.0/24"), netip.MustParsePrefix("2001:db8::1/128")},
		EgressIPs: []string{"192.0.2.1", "192.0.2.2"},
		Proxy:     "http://proxy.test", CAFile: "ca.pem", Retention: 36 * time.Hour, MaxEventSize: 256 << 10,
		MaxInFlight: 8, Lease: 3 * time.Second, ShutdownDelay: new(time.Duration),
	}
	var args []string
	for name, value := range flags {
		args = append(args, "--"+name+"="+value)
	}
	if got := serveConfig(t, args...); !reflect.DeepEqual(got, want) {
		t.Errorf("from flags:\n got %+v\nwant %+v", got, want)
	}
	for name, value := range flags {
		t.Setenv("POSTERN_"+strings.ToUpper(strings.ReplaceAll(name, "-", "_")), value)
	}
	if got := serveConfig(t); !reflect.DeepEqual(got, want) {
		t.Errorf("from the environment:\n got %+v\nwant %+v", got, want)
	}
	if got := serveConfig(t, "--max-event-size", "1048576").MaxEventSize; got != 1<<20 {
		t.Errorf("a flag should win over its variable; got %d", got)
	}
}

func TestEmptyVariablesMeanTheDefaults(t *testing.T) {
	for _, name := range []string{"DEV", "RETENTION", "LISTEN", "LOG_LEVEL", "ALLOW_NET"} {
		t.Setenv("POSTERN_"+name, "")
	}
	want := server.Config{
		Listen: "127.0.0.1:8470", DataDir: "./postern-data", DefaultProfile: "standard",
		Retention: 30 * 24 * time.Hour, MaxEventSize: 1 << 20, MaxInFlight: 4096, Lease: 10 * time.Second,
	}
	if got := serveConfig(t); !reflect.DeepEqual(got, want) {
		t.Errorf("\n got %+v\nwant %+v", got, want)
	}
}

func TestBadFlagsGetOneLineWithoutSecrets(t *testing.T) {
	const secret = "S3cr3t"
	const key = secret + "-0123456789abcdef"
	for _, c := range []struct{ args, want string }{
		{"--retention soon", "--retention: must be a duration"},
		{"--retention 0s", "above zero"},
		{"--shutdown-delay 5", "--shutdown-delay: must be a duration such as 5s"},
		{"--max-event-size 1MB", "1MiB"},
		{"--max-event-size 0", "above zero"},
		{"--max-event-size 9000000000000MiB", "under 2 GiB"},
		{"--allow-net 192.0.2.0/99", "--allow-net: must be a CIDR"},
		{"--log-level loud", `"debug"`},
		{"--strict-event-typs", "--strict-event-typs"},
		{key, "unexpected argument"},
		{"--admin-key= " + key, "unexpected argument"},
		{"--admin-key -" + key, "--admin-key"},
		{`--admin-key -"` + key, "--admin-key"},
		{"--master-key --" + key + "==", "--master-key"},
		{"--admin-key" + key, "unknown flag"},
		{"--admin-kye=" + key, `did you mean "--admin-key"`},
		{"--listen --master-key=" + key, "--listen"},
		{"--allow-net --admin-key=" + key, "--allow-net"},
		{"--dev=" + key, "--dev"},
		{"--proxy= u:" + secret + "@p", "unexpected argument"},
	} {
		var stderr bytes.Buffer
		term := console{io.Discard, &stderr}
		_, err := parse(&commands{}, strings.Fields("serve "+c.args), term)
		if err == nil {
			t.Errorf("%s: accepted", c.args)
			continue
		}
		term.fail(err)
		if got := stderr.String(); !strings.Contains(got, c.want) || strings.Contains(got, secret) || strings.Count(got, "\n") != 1 {
			t.Errorf("%s: got %q, want one line with %q and no secret", c.args, got, c.want)
		}
	}
}
