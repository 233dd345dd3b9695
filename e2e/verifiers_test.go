package e2e

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"slices"
	"strconv"
	"strings"
	"time"

	h "github.com/postern-hooks/postern/e2e/harness"
)

// A verifier checks a request the way that a customer would. Each follows its
// vendor's documentation and uses none of Postern's code.
type verifier func(r h.Request, secret string, now time.Time) bool

func mac(key []byte, prefix string, body []byte) []byte {
	m := hmac.New(sha256.New, key)
	m.Write([]byte(prefix))
	m.Write(body)
	return m.Sum(nil)
}

func hexMAC(secret, prefix string, body []byte) string {
	return hex.EncodeToString(mac([]byte(secret), prefix, body))
}

func fresh(unix string, now time.Time) bool {
	seconds, err := strconv.ParseInt(unix, 10, 64)
	return err == nil && now.Sub(time.Unix(seconds, 0)).Abs() <= 5*time.Minute
}

func verifyStandard(r h.Request, secret string, now time.Time) bool {
	key, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(secret, "whsec_"))
	sent := r.Header.Get("webhook-timestamp")
	want := "v1," + base64.StdEncoding.EncodeToString(mac(key, r.Header.Get("webhook-id")+"."+sent+".", r.Body))
	return err == nil && fresh(sent, now) && slices.Contains(strings.Split(r.Header.Get("webhook-signature"), " "), want)
}

func verifyStech(r h.Request, secret string, now time.Time) bool {
	sent := r.Header.Get("X-Stech-Timestamp")
	return fresh(sent, now) && r.Header.Get("X-Stech-Signature") == "sha256="+hexMAC(secret, sent+".", r.Body)
}

func verifyExlogare(r h.Request, secret string, now time.Time) bool {
	stamp, signature, _ := strings.Cut(r.Header.Get("X-Exlogare-Signature"), ",")
	sent, ok := strings.CutPrefix(stamp, "t=")
	return ok && fresh(sent, now) && signature == "v1="+hexMAC(secret, sent+".", r.Body)
}

func verifyExo(r h.Request, secret string, _ time.Time) bool {
	return r.Header.Get("X-Exo-Signature") == "sha256="+hexMAC(secret, "", r.Body)
}

func verifyExoVault(r h.Request, secret string, _ time.Time) bool {
	return r.Header.Get("X-ExoVault-Signature") == "sha256="+hexMAC(secret, "", r.Body)
}

// Ekso signs nothing; its receivers check a shared token.
func verifyEkso(r h.Request, token string, _ time.Time) bool {
	return r.Header.Get("Authorization") == "Bearer "+token
}
