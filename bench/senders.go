package main

import (
	"bytes"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/go-json-experiment/json"

	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

const (
	adminKey  = "admin-key-of-the-benchmark"
	masterKey = "0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef"
)

// starter starts a sender with an empty database.
type starter func(*receiver) (*target, error)

func (b *bench) startRelay(*receiver) (*target, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	p, err := startProcess(b.ctx, b.env, self, relayCommand)
	if err != nil {
		return nil, err
	}
	return &target{urls: []string{p.url}, client: newClient(), processes: []*process{p}}, nil
}

// serve starts replicas of postern with the default settings and --dev. The load uses a stored API key, as a real
// product would, because that costs more to check than the admin key.
func (b *bench) serve(replicas int, flags ...string) (*target, error) {
	t := &target{key: adminKey, client: newClient(), flags: flags}
	for range replicas {
		p, err := startProcess(b.ctx, b.env, b.binary, slices.Concat([]string{
			"serve", "--dev", "--listen", "127.0.0.1:0", "--admin-key", adminKey, "--master-key", masterKey,
		}, flags)...)
		if err != nil {
			t.stop()
			return nil, err
		}
		t.urls, t.processes = append(t.urls, p.url), append(t.processes, p)
	}
	var reply bytes.Buffer
	var made struct {
		Key string `json:"key"`
	}
	err := t.call(b.ctx, http.MethodPost, "/v1/api-keys", []byte(`{"name":"bench","role":"admin"}`), &reply)
	if err == nil {
		err = json.Unmarshal(reply.Bytes(), &made)
	}
	if t.key = made.Key; err != nil {
		t.stop()
	}
	return t, err
}

func (b *bench) sqlite(flags ...string) starter {
	return func(r *receiver) (*target, error) {
		dir, err := os.MkdirTemp(b.dir, "data-")
		if err != nil {
			return nil, err
		}
		flags := append([]string{"--data-dir", dir}, flags...)
		if r.TLS != nil {
			ca := filepath.Join(dir, "ca.pem")
			if err := r.writeCertificate(ca); err != nil {
				return nil, err
			}
			flags = append(flags, "--ca-file", ca)
		}
		t, err := b.serve(1, flags...)
		if err == nil {
			t.dataDir = dir
			t.cleanup = append(t.cleanup, func() { _ = os.RemoveAll(dir) })
		}
		return t, err
	}
}

// postgres runs a new cluster with PostgreSQL's default settings, fsync included.
func (b *bench) postgres(replicas int, flags ...string) starter {
	return b.postgresAt(replicas, 0, flags...)
}

// distantPostgres is like postgres, with a delay proxy between the replicas and the database.
func (b *bench) distantPostgres(replicas int) starter { return b.postgresAt(replicas, b.roundTrip) }

func (b *bench) postgresAt(replicas int, roundTrip time.Duration, flags ...string) starter {
	return func(*receiver) (*target, error) {
		cluster, err := pgtest.Launch()
		if err != nil {
			return nil, err
		}
		t, err := b.serveThroughProxy(replicas, cluster.URL, roundTrip, flags...)
		if err != nil {
			cluster.Close()
			return nil, err
		}
		t.databaseURL, t.cleanup = cluster.URL, append(t.cleanup, cluster.Close)
		return t, pause(b.ctx, time.Duration(replicas-1)*time.Second) // wait for the replicas to share out the partitions
	}
}

// serveThroughProxy uses no proxy if roundTrip is 0.
func (b *bench) serveThroughProxy(replicas int, databaseURL string, roundTrip time.Duration, flags ...string) (*target, error) {
	if roundTrip == 0 {
		return b.serve(replicas, append([]string{"--database-url", databaseURL}, flags...)...)
	}
	u, err := url.Parse(databaseURL)
	if err != nil {
		return nil, err
	}
	proxy, err := startDelayProxy(u.Host, roundTrip)
	if err != nil {
		return nil, err
	}
	u.Host = proxy.Addr().String()
	t, err := b.serve(replicas, append([]string{"--database-url", u.String()}, flags...)...)
	if err != nil {
		proxy.Close()
		return nil, err
	}
	t.cleanup = append(t.cleanup, func() { proxy.Close() })
	return t, nil
}

// publishingToFirst sends every call to the first replica. The others only deliver.
func publishingToFirst(start starter) starter {
	return func(r *receiver) (*target, error) {
		t, err := start(r)
		if err == nil {
			t.urls = t.urls[:1]
		}
		return t, err
	}
}
