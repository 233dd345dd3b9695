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
		records, more, err := page[T](ctx, c, name, first)
		for len(records) > 0 {
			record := records[0]
			// The last record's id is the cursor for the next page. Fetch that
			// page before yielding the record, because the caller might delete it.
			if records = records[1:]; len(records) == 0 && more {
				records, more, err = page[T](ctx, c, name, first+"&before="+url.QueryEscape(id(record)))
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

func page[T any](ctx context.Context, c *Client, name, path string) (records []T, more bool, err error) {
	var reply map[string]json.RawMessage
	if err := c.Do(ctx, http.MethodGet, path, nil, &reply); err != nil {
		return nil, false, err
	}
	if err := json.Unmarshal(reply[name], &records); err != nil {
		return nil, false, fmt.Errorf("read the %s in the reply: %w", name, err)
	}
	return records, string(reply["hasMore"]) == "true", nil
}
