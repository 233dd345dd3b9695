package harness

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"net/http"
	"strings"
	"time"

	"github.com/postern-hooks/postern/internal/server"
)

// SvixJWTSecret is the secret of a server that was started with [SvixAPI].
const SvixJWTSecret = "the secret that signs test tokens"

// SvixAPI serves Svix's API.
func SvixAPI(cfg *server.Config) { cfg.SvixAPI, cfg.SvixJWTSecret = true, SvixJWTSecret }

// Svix returns a copy whose paths are relative to Svix's API.
func (c *Client) Svix() *Client {
	other := c.In(c.tb)
	other.URL += "/api/v1"
	return other
}

// Put is Do with PUT.
func (c *Client) Put(path string, body any) *Reply {
	c.tb.Helper()
	return c.Do(http.MethodPut, path, body)
}

// JWT returns a token with this header and these claims, which is signed with HMAC-SHA256 whatever the header says.
func JWT(secret string, header, claims JSON) string {
	part := func(v JSON) string {
		text, _ := json.Marshal(v)
		return base64.RawURLEncoding.EncodeToString(text)
	}
	signed := part(header) + "." + part(claims)
	mac := hmac.New(sha256.New, []byte(secret))
	mac.Write([]byte(signed))
	return signed + "." + base64.RawURLEncoding.EncodeToString(mac.Sum(nil))
}

// SvixJWT returns a token that a server with [SvixAPI] accepts, if it accepts the claims.
func SvixJWT(claims JSON) string {
	return JWT(SvixJWTSecret, JSON{"alg": "HS256", "typ": "JWT"}, claims)
}

// SvixRecord can hold most replies of Svix's API.
type SvixRecord struct {
	ID, UID, Name, URL, Description, Key, Token string
	EventID, EventType, FeatureFlag, Task       string
	Metadata, Headers                           map[string]string
	EventTypes, FilterTypes, Channels           []string
	Sensitive                                   []string
	Disabled, Archived                          bool
	ThrottleRate, RateLimit                     int
	Payload, Schemas                            json.RawMessage
	Timestamp                                   time.Time

	Data                   []SvixRecord
	Iterator, PrevIterator string
	Done                   bool
}

// Record requires the reply to have a status, and decodes it.
func (r *Reply) Record(status int) SvixRecord {
	r.tb.Helper()
	return As[SvixRecord](r, status)
}

// SvixError fails the test unless the reply is an error in Svix's form with this status. what is its code or, for
// a 422, its location with dots. Each of the words must appear in its text.
func (r *Reply) SvixError(status int, what string, words ...string) {
	r.tb.Helper()
	var got, text string
	if status == http.StatusUnprocessableEntity {
		for _, item := range As[struct {
			Detail []struct {
				Loc       []string
				Msg, Type string
			}
		}](r, status).Detail {
			got, text = strings.Join(item.Loc, "."), item.Msg
		}
	} else {
		reply := As[struct{ Code, Detail string }](r, status)
		got, text = reply.Code, reply.Detail
	}
	if got != what || text == "" {
		r.tb.Errorf("%v\nwant an error about %s", r, what)
	}
	for _, word := range words {
		Contains(r.tb, "the error", text, word)
	}
}
