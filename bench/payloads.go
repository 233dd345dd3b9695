package main

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"time"

	"github.com/go-json-experiment/json/jsontext"
)

// appendOrder appends a JSON order that is padded to size bytes. It carries the time at which it was sent.
func appendOrder(b []byte, size int) []byte {
	const line = `{"sku":"A-10492","title":"Stainless steel water bottle, 750 ml","quantity":2,"price":24.99},`
	end := len(b) + size
	b = fmt.Appendf(b, `{"sent":"%d","currency":"EUR","paid":true,"lines":[`, time.Since(epoch))
	for len(b)+len(line)+16 < end {
		b = append(b, line...)
	}
	b = append(bytes.TrimSuffix(b, []byte(",")), `],"note":"`...)
	for len(b)+2 < end {
		b = append(b, 'x')
	}
	return append(b, `"}`...)
}

// readPayloads reads a JSON Lines file, which has the data of one event on each line.
func readPayloads(path string) (payloads [][]byte, err error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("-payloads: %w", err)
	}
	for i, line := range bytes.Split(bytes.TrimPrefix(text, []byte("\uFEFF")), []byte("\n")) {
		if line = bytes.TrimSpace(line); len(line) == 0 {
			continue
		}
		if !jsontext.Value(line).IsValid() {
			return nil, fmt.Errorf("-payloads: line %d of %s is not JSON; save the file as UTF-8, with one JSON value on each line", i+1, path)
		}
		payloads = append(payloads, line)
	}
	if len(payloads) == 0 {
		return nil, fmt.Errorf("-payloads: %s is empty; put one JSON value on each line", path)
	}
	return payloads, nil
}

// generatePayloads returns events like those of a large API: 10 KB on average, with nested resources that have ids,
// links, times and some prose. They are the same in every run.
func generatePayloads() [][]byte {
	g := generator{rand.New(rand.NewPCG(1, 2))}
	payloads := make([][]byte, 300)
	for i := range payloads {
		lines := make([]string, 1+g.IntN(16))
		for j := range lines {
			lines[j] = g.resource("product", "variants images reviews stock prices")
		}
		payloads[i] = fmt.Appendf(nil, `{"order":%s,"customer":%s,"shop":%s,"lines":[%s]}`,
			g.resource("order", "lines payments refunds shipments invoices disputes notes events"),
			g.resource("customer", "orders addresses cards subscriptions credits"),
			g.resource("shop", "products orders customers staff locations payouts reports hooks"), strings.Join(lines, ","))
	}
	return payloads
}

type generator struct{ *rand.Rand }

func (g generator) resource(kind, links string) string {
	id := 1e8 + g.IntN(9e8)
	self := fmt.Sprintf("https://api.shop.example/v2/%ss/%d", kind, id)
	text := fmt.Appendf(nil, `{"id":%d,"object":%q,"reference":"%016x","name":%q,"description":%q,"url":%q`,
		id, kind, g.Uint64(), g.prose(3), g.prose(g.IntN(16)), self)
	for link := range strings.FieldsSeq(links) {
		text = fmt.Appendf(text, `,"%s_url":"%s/%[1]s","%[1]s_count":%[3]d`, link, self, g.IntN(5))
	}
	created := time.Unix(1_700_000_000+g.Int64N(1e7), 0).UTC().Format(time.RFC3339)
	return string(text) + fmt.Sprintf(`,"amount":{"value":%d,"currency":"EUR"},"archived":false,"created_at":%q,"updated_at":%[2]q,"deleted_at":null}`,
		g.IntN(50_000), created)
}

var vocabulary = strings.Fields(`the a with for and of steel cotton bottle jacket lamp table blue green large small gift
	wrapped express delivery leave at door customer asked replacement damaged parcel winter collection limited edition`)

func (g generator) prose(length int) string {
	words := make([]string, length)
	for i := range words {
		words[i] = vocabulary[g.IntN(len(vocabulary))]
	}
	return strings.Join(words, " ")
}
