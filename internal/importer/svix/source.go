package svix

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/http/httpguts"
)

// source reads Svix's API. It makes only GET requests.
type source struct {
	base, token string
	http        *http.Client
}

// The records of Svix's API. Older servers use the names rateLimit and filterTypes.
type (
	throttle struct {
		ThrottleRate float64 `json:"throttleRate"`
		RateLimit    float64 `json:"rateLimit"`
	}
	sourceEventType struct {
		Name         string          `json:"name"`
		Description  string          `json:"description"`
		Archived     bool            `json:"archived"`
		Deprecated   bool            `json:"deprecated"`
		Schemas      json.RawMessage `json:"schemas"`
		FeatureFlag  string          `json:"featureFlag"`
		FeatureFlags []string        `json:"featureFlags"`
		GroupName    string          `json:"groupName"`
	}
	sourceApp struct {
		throttle
		ID       string            `json:"id"`
		UID      string            `json:"uid"`
		Name     string            `json:"name"`
		Metadata map[string]string `json:"metadata"`
	}
	sourceEndpoint struct {
		throttle
		ID          string            `json:"id"`
		UID         string            `json:"uid"`
		URL         string            `json:"url"`
		Description string            `json:"description"`
		Disabled    bool              `json:"disabled"`
		EventTypes  []string          `json:"eventTypes"`
		FilterTypes []string          `json:"filterTypes"`
		Channels    []string          `json:"channels"`
		Metadata    map[string]string `json:"metadata"`
	}
)

func (t throttle) rate() float64 { return cmp.Or(t.ThrottleRate, t.RateLimit) }

func newSource(o *Options) (*source, error) {
	u, err := url.Parse(o.From)
	if err != nil || u.Host == "" || u.User != nil || strings.ContainsAny(o.From, "?#") || u.Scheme != "http" && u.Scheme != "https" {
		return nil, errors.New("--from must be the address of Svix's API, such as http://127.0.0.1:8071, without a user or a query")
	}
	token := strings.TrimSpace(o.Token)
	if token == "" {
		return nil, errors.New("a token for Svix is needed; give --token, or set SVIX_AUTH_TOKEN")
	} else if !httpguts.ValidHeaderFieldValue(token) {
		return nil, errors.New("the token for Svix holds a line break or another control character; copy it again")
	}
	const prefix = "/api/v1"
	base := strings.TrimSuffix(strings.TrimRight(o.From, "/"), prefix) + prefix
	return &source{base: base, token: token, http: newHTTPClient("Svix", o.Rate, o)}, nil
}

// sourceError is a reply from Svix that is not a success.
type sourceError struct {
	status       int
	code, detail string // empty if the body is not one of Svix's errors
}

func (e *sourceError) Error() string {
	detail := fmt.Sprintf("%.300s", cmp.Or(e.detail, e.code, http.StatusText(e.status)))
	if e.status == http.StatusUnauthorized {
		detail += "; check the token, and that --from is the server that it belongs to"
	} else if e.status/100 == 3 {
		detail = "a redirect, which is not followed; give the final address in --from"
	}
	return fmt.Sprintf("Svix answered %d: %s", e.status, detail)
}

// hasStatus reports whether err is a reply from Svix with one of these statuses.
func hasStatus(err error, statuses ...int) bool {
	refusal, ok := errors.AsType[*sourceError](err)
	return ok && slices.Contains(statuses, refusal.status)
}

// lacksOperation reports whether err means that the server has no such operation, as the open-source one lacks many.
func lacksOperation(err error) bool {
	return hasStatus(err, http.StatusNotFound, http.StatusMethodNotAllowed, http.StatusNotImplemented)
}

// withholdsOperation reports whether err means that the account or the token may not use an operation.
func withholdsOperation(err error) bool {
	return hasStatus(err, http.StatusBadRequest, http.StatusPaymentRequired, http.StatusForbidden)
}

func (s *source) get(ctx context.Context, path string, out any) error {
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, s.base+path, nil)
	if err != nil {
		return err
	}
	req.Header.Set("Authorization", "Bearer "+s.token)
	req.Header.Set("User-Agent", "Postern")
	resp, err := s.http.Do(req)
	if err != nil {
		// Without its url.Error, which the command would take for a failure to reach Postern.
		return fmt.Errorf("no answer from Svix: %w", cmp.Or(errors.Unwrap(err), err))
	}
	defer resp.Body.Close()
	if resp.StatusCode != http.StatusOK {
		var body struct{ Code, Detail string }
		_ = json.NewDecoder(resp.Body).Decode(&body) // the status alone says enough
		// The token is hidden here, because shortening the text could leave a part of it that is not found later.
		return &sourceError{resp.StatusCode, hide(body.Code, s.token), hide(body.Detail, s.token)}
	}
	if json.NewDecoder(resp.Body).Decode(out) != nil { // its error could quote a secret
		return errNotSvix
	}
	return nil
}

var errNotSvix = errors.New("the reply is not what Svix sends; check that --from is the address of its API")

// list reads every page of a list. query must not be empty.
func list[T any](ctx context.Context, s *source, path, query string, progress func(n int)) (all []T, err error) {
	const pageSize = "250" // the most that Svix allows
	seen := map[string]bool{"": true}
	for after := ""; ; {
		var page struct {
			Data     []T    `json:"data"`
			Iterator string `json:"iterator"`
			Done     *bool  `json:"done"`
		}
		if err := s.get(ctx, path+"?"+query+"&limit="+pageSize+after, &page); err != nil {
			return nil, err
		}
		switch all = append(all, page.Data...); {
		case page.Done == nil:
			return nil, errNotSvix
		case *page.Done:
			return all, nil
		case seen[page.Iterator]:
			return nil, errors.New("the pages of the list do not advance; check that no proxy before Svix drops or ignores the query")
		}
		seen[page.Iterator], after = true, "&iterator="+url.QueryEscape(page.Iterator)
		progress(len(all))
	}
}
