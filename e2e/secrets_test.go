package e2e

import (
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"net/http"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// echo is a careless receiver that sends the request's secrets back.
func echo(w http.ResponseWriter, r *http.Request) {
	w.WriteHeader(http.StatusInternalServerError)
	fmt.Fprintf(w, "no route for %s with %v", r.RequestURI, r.Header)
}

// spellings returns the encodings in which a secret could appear.
func spellings(secret string) []string {
	bare := strings.TrimPrefix(secret, "whsec_")
	forms := []string{bare, hex.EncodeToString([]byte(bare)), base64.RawStdEncoding.EncodeToString([]byte(secret))}
	if key, err := hex.DecodeString(bare); err == nil {
		forms = append(forms, string(key))
	} else if key, err := base64.StdEncoding.DecodeString(bare); err == nil {
		forms = append(forms, string(key))
	}
	return forms
}

func TestNoSecretInTheDatabaseOrTheLogs(t *testing.T) {
	t.Parallel()
	const (
		masterKey = "8f3a1c5e7b9d02468ace13579bdf0f1e2d3c4b5a69788796a5b4c3d2e1f00a1b"
		password  = "password-in-the-url"
		path      = "token-in-the-path"
		query     = "token-in-the-query"
		header    = "token-in-a-header"
		imported  = "an-imported-secret"
		wrongKey  = "a-mistyped-admin-key"
		visible   = "text-that-is-no-secret"
	)
	storage := h.NewStorage(t)
	p := h.Serve(t, storage, "--log-level", "debug", "--master-key", masterKey)
	org := p.Org("acme")
	secrets := []string{masterKey, p.Key, password, "user:" + password, path, query, header, imported, wrongKey}

	var shown strings.Builder
	var endpoints []h.Endpoint
	add := func(rcv *h.Receiver, scheme string, fields h.JSON) {
		fields["headers"] = h.JSON{"X-Token": header}
		url := strings.Replace(rcv.URL, "http://", scheme+"://user:"+password+"@", 1) + "/" + path + "?key=" + query
		ep := org.AddEndpoint(url, fields)
		endpoints = append(endpoints, ep)
		secrets = append(secrets, ep.Secret, p.Post(ep.Path+"/rotate-secret", nil).Want(200).SigningSecret)
		shown.Write(p.Post(ep.Path+"/test", nil).Body)
	}
	add(h.NewReceiver(t), "http", h.JSON{})
	add(h.NewReceiver(t, echo), "http", h.JSON{"profile": "stech"})
	add(h.NewReceiver(t, h.Drop), "http", h.JSON{"profile": "exo", "secret": imported})
	add(h.NewReceiver(t, h.Status(302, "Location", "/"+path)), "http", h.JSON{"profile": "exlogare"})
	add(h.NewReceiver(t), "https", h.JSON{"profile": "exovault"})
	org.Publish("order.on_create", `"`+visible+`"`)
	for _, ep := range endpoints {
		fmt.Fprintf(&shown, "%+v", ep.WaitAttempts(1))
	}
	h.Contains(t, "the delivery log", shown.String(), "no route for")

	for _, r := range []*h.Reply{
		p.WithKey(wrongKey).Get(org.Path),
		p.Patch(endpoints[0].Path, h.JSON{"secret": imported}),
		p.Patch(endpoints[0].Path, h.JSON{"url": "ftp://user:" + password + "@hooks.test/" + path}),
		p.Patch(endpoints[0].Path, h.JSON{"url": "https://user:" + password + "@hooks test/%zz" + path}),
		p.Patch(endpoints[0].Path, h.JSON{"headers": h.JSON{"X-Token": header + "\n"}}),
		p.Patch(endpoints[0].Path, h.JSON{"secret": imported, "unknown": true}),
		p.Patch(endpoints[0].Path, `{"secret": "`+imported+`"`),
	} {
		h.Equal(t, "class of status for "+r.String(), r.Status/100, 4)
		shown.Write(r.Body)
	}

	p.Kill() // leaves the write-ahead log to be searched too
	places := map[string]string{"stdout": p.Stdout.String(), "stderr": p.Stderr.String(), "replies": shown.String()}
	var stored strings.Builder
	for name, content := range storage.Contents(t) {
		places[name] = string(content)
		stored.Write(content)
	}
	if !strings.Contains(stored.String(), visible) || !strings.Contains(places["stderr"], endpoints[0].ID) {
		t.Fatal("the search does not find even what is no secret")
	}
	for name, text := range places {
		for _, secret := range secrets {
			for _, form := range spellings(secret) {
				h.Lacks(t, name, text, form)
			}
		}
	}
}
