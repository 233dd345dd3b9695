package main

import (
	"bytes"
	"context"
	"io"
	"net"
	"slices"
	"time"
)

// delayProxy forwards TCP connections on loopback, and delays their bytes as a network would. Bytes that are on their
// way do not hold back later ones, so it adds latency without limiting bandwidth.
type delayProxy struct {
	net.Listener
	target string
	oneWay time.Duration
}

func startDelayProxy(target string, roundTrip time.Duration) (*delayProxy, error) {
	l, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	p := &delayProxy{Listener: l, target: target, oneWay: roundTrip / 2}
	go func() {
		for client, err := l.Accept(); err == nil; client, err = l.Accept() {
			go p.serve(client)
		}
	}()
	return p, nil
}

func (p *delayProxy) serve(client net.Conn) {
	server, err := net.Dial("tcp", p.target)
	if err != nil {
		client.Close()
		return
	}
	go p.forward(client, server)
	p.forward(server, client)
}

// forward copies bytes until from is closed, and then closes to.
func (p *delayProxy) forward(to, from net.Conn) {
	type packet struct {
		data   []byte
		arrive time.Time
	}
	inTransit := make(chan packet, 1024)
	go func() {
		defer close(inTransit)
		buffer := make([]byte, 256<<10)
		for n, err := from.Read(buffer); err == nil; n, err = from.Read(buffer) {
			inTransit <- packet{bytes.Clone(buffer[:n]), time.Now().Add(p.oneWay)}
		}
	}()
	defer to.Close()
	for next := range inTransit {
		time.Sleep(time.Until(next.arrive))
		_, _ = to.Write(next.data) // if to is broken, the other direction closes from
	}
}

// measureRoundTrip returns the median time for one byte to pass through a delay proxy and back. That is more than the
// proxy was asked for, because timers fire late.
func measureRoundTrip(ctx context.Context, roundTrip time.Duration) (time.Duration, error) {
	echo, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return 0, err
	}
	defer echo.Close()
	go func() {
		if conn, err := echo.Accept(); err == nil {
			defer conn.Close()
			_, _ = io.Copy(conn, conn) // an error ends the measurement below
		}
	}()
	proxy, err := startDelayProxy(echo.Addr().String(), roundTrip)
	if err != nil {
		return 0, err
	}
	defer proxy.Close()
	conn, err := new(net.Dialer).DialContext(ctx, "tcp", proxy.Addr().String())
	if err != nil {
		return 0, err
	}
	defer conn.Close()
	times, one := make([]time.Duration, 101), []byte{0}
	for i := range times {
		start := time.Now()
		if _, err := conn.Write(one); err != nil {
			return 0, err
		}
		if _, err := conn.Read(one); err != nil {
			return 0, err
		}
		times[i] = time.Since(start)
	}
	slices.Sort(times)
	return times[len(times)/2], nil
}
