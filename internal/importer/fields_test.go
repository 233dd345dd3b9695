package importer

import (
	"slices"
	"strings"
	"testing"
)

const pemKey = "-----BEGIN PRIVATE KEY-----\nTUlJRXZR+/8=\n-----END PRIVATE KEY-----\n"

func readOne(t *testing.T, text string) Row {
	t.Helper()
	file, err := Read(strings.NewReader(text), Options{Org: "acme"})
	if err != nil || len(file.Rows) != 1 {
		t.Fatalf("%q: got %+v, %v", text, file, err)
	}
	return file.Rows[0]
}

func TestRequestSettingsAndCredentialsAreRead(t *testing.T) {
	key := string(encode(pemKey))
	for text, want := range map[string]string{
		"url,secret\r\nu,\"" + strings.ReplaceAll(pemKey, "\n", "\r\n") + "\"": `"secret":` + key,
		"url,secret\nu,\"'" + pemKey + "\"":                                    `"secret":` + string(encode(trim(pemKey))),
		`{"url": "u", "secret": ` + key + `}`:                                  `"secret":` + key,

		"url,template\nu,\" <a>${data}</a>\n\"":                      `"template":" <a>${data}</a>\n"`,
		`{"url": "u", "template": "line\r\n"}`:                       `"template":"line\r\n"`,
		`{"url": "u", "template": "1\n", "bodyFormat": "TEXT"}`:      `"bodyFormat":"text","template":"1\n"`,
		"url,template\nu, [1] ":                                      `"template":"[1]"`,
		"url,http_method,success_statuses,timeout\nu,put,302|303,5s": `"method":"PUT","successStatuses":[302,303],"timeout":"5s"`,

		`{"url": "u", "retrySchedule": [ ], "events": []}`: `"retrySchedule":[]`,
		"url,retry schedule\nu,None":                       `"retrySchedule":[]`,
		"url,retry schedule\nu,{}":                         `"retrySchedule":[]`,
		"url,retry schedule,name\nu,NULL,none":             `"name":"none"`,

		`{"url": "u", "auth": {"clientSecret": "whsec_0123456789"}}`:       `"auth":{"clientSecret":"whsec_0123456789"}`,
		"url,auth.client_id,auth.scopes,auth.params\nu,7,a b,audience=api": `"auth":{"clientId":"7","params":{"audience":"api"},"scopes":["a","b"]}`,
		"url,tls.CA,tls.legacy_ciphers\nu,\"" + pemKey + "\",yes":          `"tls":{"ca":` + string(encode(trim(pemKey))) + `,"legacyCiphers":true}`,

		`{"url": "u", "vaultId": null, "filters": null, "name": "n"}`: `"name":"n"`,
		"url,vault_id,filter\nu,v,a || b":                             `"filter":"data.vaultId == \"v\" && (a || b\n)","metadata":{"exovault.scope":"{\"vaultId\":\"v\"}"}`,
	} {
		if row := readOne(t, text); string(row.Endpoint) != "{"+want+`,"url":"u"}` {
			t.Errorf("%q: got %s %q, want %s", text, row.Endpoint, row.Problems, want)
		}
	}
}

func TestWrongCredentialsAndScopesAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		`{"url": "u", "filters": {"colour": "red"}}`:        "filters.colour: is not a field",
		`{"url": "u", "filters": ["a"]}`:                    "filters: must be an object",
		`{"url": "u", "filters": {"priority_gte": 9}}`:      "from 1 to 5",
		`{"url": "u", "vaultId": ["a"]}`:                    "vaultId: must be one value",
		"url,vaultId\nu,1.23E+11":                           "turned into a number",
		"url,auth.clientSecret\nu,****":                     "auth.clientSecret: looks masked",
		"url,auth,auth.type\nu,\"{\"\"scopes\"\":[]}\",any": "both whole and in parts",
	} {
		if problems := strings.Join(readOne(t, text).Problems, ". "); !strings.Contains(problems, want) {
			t.Errorf("%q: got %q, want %q", text, problems, want)
		}
	}
}

func TestHideCoversAuthAndTLS(t *testing.T) {
	row := readOne(t, `{"url": "u", "auth": {"clientSecret": "first-1", "privateKey": "second", "params": {"p": "third-3"}}, "tls": {"clientKey": "fourth"}}`)
	if got := row.Hide("first-1 second third-3 fourth"); got != "[hidden] [hidden] [hidden] [hidden]" {
		t.Errorf("got %q", got)
	}
}

func TestAUIDIsTheIDOfARowThatHasNone(t *testing.T) {
	for text, want := range map[string]string{
		"url,UID\nu,a":                     `"id":"a"`,
		"url,id,uid\nu,,a":                 `"id":"a"`,
		"url,id,uid,channels\nu,a,b,eu|uk": `"channels":["eu","uk"],"id":"a","uid":"b"`,
	} {
		if row := readOne(t, text); string(row.Endpoint) != "{"+want+`,"url":"u"}` {
			t.Errorf("%q: got %s %q, want %s", text, row.Endpoint, row.Problems, want)
		}
	}
}

// The winner would depend on the order of a map, and so differ between runs.
func TestNoAliasIsAFieldsOwnName(t *testing.T) {
	for name := range fieldTypes {
		for other, list := range aliases {
			if slices.Contains(strings.Fields(list), normalise(name)) {
				t.Errorf("%s is a field, and also an alias of %s", name, other)
			}
		}
	}
}
