package main

import (
	"context"
	"crypto/rand"
	"fmt"
	"io"
	"net/http"
)

// svix compares the two APIs. Each pair has a table of its own, so that the ratio is that of Svix's API to /v1.
func (b *bench) svix() error {
	for _, database := range []struct {
		name  string
		start starter
	}{{"SQLite", b.sqlite("--svix-api")}, {"PostgreSQL", b.postgres(1, "--svix-api")}} {
		for _, keyed := range []bool{false, true} {
			name := database.name + map[bool]string{false: ", no keys", true: ", random keys"}[keyed]
			if err := b.compare(b.runs, b.rate(name+", /v1", database.start, load{keyed: keyed, profile: "svix"}),
				b.rate(name+", Svix's API", database.start, load{keyed: keyed, svixAPI: true})); err != nil {
				return err
			}
		}
	}
	return nil
}

// subscribeAsSvix creates an endpoint in the application with this uid. It creates the application and the event
// type if they are missing.
func (t *target) subscribeAsSvix(ctx context.Context, uid, eventType, url string) error {
	for _, c := range []struct{ method, path, body string }{
		{http.MethodPut, "/event-type/" + eventType, `{"description":"For the benchmark."}`},
		{http.MethodPut, "/app/" + uid, fmt.Sprintf(`{"name":%q,"uid":%[1]q}`, uid)},
		{http.MethodPost, "/app/" + uid + "/endpoint", fmt.Sprintf(`{"url":%q,"eventTypes":[%q]}`, url, eventType)},
	} {
		if err := t.call(ctx, c.method, "/api/v1"+c.path, []byte(c.body), io.Discard); err != nil {
			return err
		}
	}
	return nil
}

// publishAsSvix sends one message. With a key, the request is that of the JavaScript SDK, which also asks for a reply
// without the payload. Without one, it is that of the older Go SDK, whose reply repeats the payload.
func (t *target) publishAsSvix(ctx context.Context, uid string, l load) error {
	body := append(append(make([]byte, 0, l.size+128), `{"eventType":"`...), l.eventType...)
	body = append(l.appendData(append(body, `","payload":`...)), '}')
	path := "/api/v1/app/" + uid + "/msg"
	if !l.keyed {
		return t.call(ctx, http.MethodPost, path, body, io.Discard)
	}
	req, err := t.request(ctx, http.MethodPost, t.nextURL()+path+"?with_content=false", body)
	if err != nil {
		return err
	}
	req.Header.Set("Idempotency-Key", "auto_"+rand.Text())
	return t.do(req, io.Discard)
}
