package client

import (
	"context"
	"encoding/json"
	"fmt"
	"iter"
	"net/http"
	"net/url"
	"time"
)

const pageSize = "200"

// query builds a query string from alternating names and values. It leaves out the empty values.
func query(pairs ...string) url.Values {
	values := url.Values{"limit": {pageSize}}
	for i := 0; i < len(pairs); i += 2 {
		if pairs[i+1] != "" {
			values.Set(pairs[i], pairs[i+1])
		}
	}
	return values
}

func timeText(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.UTC().Format(time.RFC3339Nano)
}

// list yields the records of every page, which each reply holds under name. It stops after an error.
func list[T any](ctx context.Context, c *Client, name, path string, values url.Values, id func(T) string) iter.Seq2[T, error] {
	first := path + "?" + values.Encode()
	return func(yield func(T, error) bool) {
		records, before, err := page(ctx, c, name, first, "", id)
		for len(records) > 0 {
			record := records[0]
			// The last record's id is the cursor for the next page. Fetch that
			// page before yielding the record, because the caller might delete it.
			if records = records[1:]; len(records) == 0 && before != "" {
				records, before, err = page(ctx, c, name, first, before, id)
			}
			if !yield(record, nil) {
				return
			}
		}
		if err != nil {
			var none T
			yield(none, err)
		}
	}
}

// page returns the first page from before on that has records, and the cursor of the page after it, or "".
// A search of the log can return empty pages on its way.
func page[T any](ctx context.Context, c *Client, name, first, before string, id func(T) string) (records []T, next string, err error) {
	for {
		path := first
		if before != "" {
			path += "&before=" + url.QueryEscape(before)
		}
		var reply map[string]json.RawMessage
		if err := c.Do(ctx, http.MethodGet, path, nil, &reply); err != nil {
			return nil, "", err
		}
		if err := json.Unmarshal(reply[name], &records); err != nil {
			return nil, "", fmt.Errorf("read the %s in the reply: %w", name, err)
		}
		if string(reply["hasMore"]) != "true" {
			return records, "", nil
		}
		if json.Unmarshal(reply["nextBefore"], &next) != nil && len(records) > 0 {
			next = id(records[len(records)-1])
		}
		if len(records) > 0 || next == "" || next == before {
			return records, next, nil
		}
		before = next
	}
}
