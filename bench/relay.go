package main

import (
	"bytes"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"os"
	"strconv"
	"sync"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
)

const (
	relayCommand = "relay"
	relayWorkers = 128
)

// relay is the baseline for comparison: a net/http server that accepts, signs and forwards events, and stores
// nothing. It implements just enough of Postern's API for the same load to run against it.
type relay struct {
	urls   sync.Map // org to []string
	jobs   chan relayJob
	client *http.Client
	key    []byte
}

type relayJob struct {
	url, id string
	body    []byte
}

func runRelay() {
	r := &relay{jobs: make(chan relayJob, 4096), client: newClient(), key: []byte(rand.Text())}
	for range relayWorkers {
		go func() {
			for job := range r.jobs {
				if err := r.forward(job); err != nil {
					log.Print(err)
				}
			}
		}()
	}
	mux := http.NewServeMux()
	mux.HandleFunc("POST /v1/orgs/{org}/webhook-endpoints", r.subscribe)
	mux.HandleFunc("POST /v1/orgs/{org}/events", r.accept)
	mux.HandleFunc("GET /readyz", func(http.ResponseWriter, *http.Request) {})
	l, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Fprintf(os.Stdout, "relay is listening on http://%s\n", l.Addr())
	log.Fatal(http.Serve(l, mux))
}

func (r *relay) subscribe(w http.ResponseWriter, req *http.Request) {
	var in endpointSpec
	if err := json.UnmarshalRead(req.Body, &in); err != nil {
		http.Error(w, err.Error(), http.StatusBadRequest)
		return
	}
	known, _ := r.urls.LoadOrStore(req.PathValue("org"), []string(nil))
	r.urls.Store(req.PathValue("org"), append(known.([]string), in.URL))
}

func (r *relay) accept(w http.ResponseWriter, req *http.Request) {
	var in struct {
		Type string         `json:"type"`
		Data jsontext.Value `json:"data"`
	}
	text := make([]byte, max(req.ContentLength, 0))
	_, _ = io.ReadFull(req.Body, text) // a short body fails to parse
	urls, known := r.urls.Load(req.PathValue("org"))
	if err := json.Unmarshal(text, &in); err != nil || !known {
		http.Error(w, "unreadable, or an unknown org", http.StatusBadRequest)
		return
	}
	id := rand.Text()
	body := fmt.Appendf(nil, `{"type":%q,"timestamp":%q,"data":%s}`, in.Type, time.Now().UTC().Format(time.RFC3339Nano), []byte(in.Data))
	for _, url := range urls.([]string) {
		r.jobs <- relayJob{url, id, body}
	}
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(http.StatusAccepted)
	fmt.Fprintf(w, `{"event":{"id":%q}}`, id)
}

func (r *relay) forward(job relayJob) error {
	now := strconv.FormatInt(time.Now().Unix(), 10)
	mac := hmac.New(sha256.New, r.key)
	mac.Write([]byte(job.id + "." + now + "."))
	mac.Write(job.body)
	req, err := http.NewRequest(http.MethodPost, job.url, bytes.NewReader(job.body))
	if err != nil {
		return err
	}
	req.Header = http.Header{
		"Content-Type": {"application/json"}, "Webhook-Id": {job.id}, "Webhook-Timestamp": {now},
		"Webhook-Signature": {"v1," + base64.StdEncoding.EncodeToString(mac.Sum(nil))},
	}
	resp, err := r.client.Do(req)
	if err != nil {
		return err
	}
	_, _ = io.Copy(io.Discard, resp.Body)
	return resp.Body.Close()
}
