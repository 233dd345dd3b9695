package eventtypes

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/postern-hooks/postern/internal/publish"
)

type tree map[string]string

// read writes the files to a new folder, and reads the one at path.
func (files tree) read(t *testing.T, path string) (*Catalog, error) {
	t.Helper()
	dir := t.TempDir()
	for name, content := range files {
		file := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(file), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(file, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return Read(filepath.Join(dir, path), Options{})
}

func (files tree) want(t *testing.T, path string, types []Type, notes ...string) {
	t.Helper()
	catalog, err := files.read(t, path)
	if err != nil {
		t.Fatal(err)
	}
	if !reflect.DeepEqual(catalog.Types, types) {
		t.Errorf("got\n%+v, want\n%+v", catalog.Types, types)
	}
	if len(catalog.Notes) != len(notes) {
		t.Fatalf("the notes are %q, want %q", catalog.Notes, notes)
	}
	for i, note := range notes {
		if !strings.Contains(catalog.Notes[i], note) {
			t.Errorf("the note %q lacks %q", catalog.Notes[i], note)
		}
	}
}

// webhook returns an OpenAPI document with one type, a, that has this schema.
func webhook(schema string) string {
	return `{"openapi":"3.1.0","webhooks":{"a":{"post":{"requestBody":{"content":{"application/json":{"schema":` + schema + `}}}}}}}`
}

const shop = `openapi: 3.1.0
webhooks:
  order.paid:
    $ref: '#/components/pathItems/paid'
  verify:
    get: {}
x-webhooks:
  order/old:
    put:
      deprecated: true
      description: |
        Café orders.
        Two lines.
      requestBody:
        content:
          application/cloudevents+json: {schema: {type: integer}, example: text}
components:
  pathItems:
    paid:
      post:
        summary: Paid
        description: All of it.
        externalDocs: {url: "https://a.test/paid"}
        requestBody: {$ref: '#/components/requestBodies/order'}
  requestBodies:
    order:
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Order'}
          examples:
            wrong: {value: {id: one}}
            right: {$ref: '#/components/examples/order'}
  examples:
    order: {value: {id: 12345678901234567890123}}
  schemas:
    Unused: {type: string}
    Id: {type: integer}
    Order:
      properties:
        id: {$ref: '#/components/schemas/Id'}
        parent: {$ref: '#/components/schemas/Order'}
        $ref: {const: {$ref: data}}
`

var shopTypes = []Type{
	{
		Name: "order.paid", Description: "Paid\n\nAll of it.\n\n[Documentation](<https://a.test/paid>)", Example: `{"id":12345678901234567890123}`,
		Schema: `{"properties":{"id":{"$ref":"#/$defs/Id"},"parent":{"$ref":"#"},"$ref":{"const":{"$ref":"data"}}},"$defs":{"Id":{"type":"integer"}}}`,
	},
	{Name: "order/old", Description: "Café orders.\nTwo lines.", Schema: `{"type":"integer"}`, Deprecated: new(true)},
}

func TestOpenAPIAsPeopleSaveIt(t *testing.T) {
	asJSON, err := parseYAML(shop)
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{"api.yaml": shop, "api.json": asJSON.JSON()} {
		windows := strings.ReplaceAll(text, "\n", "\r\n")
		little, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(windows)
		big, _ := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(text)
		for _, saved := range []string{text, "\ufeff" + text, windows, little, big} {
			tree{name: saved}.want(t, name, shopTypes, `webhooks["verify"] is left out`, "order/old: its example is left out")
		}
	}
}

func TestGitHubsNames(t *testing.T) {
	tree{"a.json": `{"openapi":"3.1.0","webhooks":{
		"pull-request-review-edited":{"post":{"operationId":"pull-request-review/edited","x-github":{},"summary":"General.","description":"Edited."}},
		"other-name":{"post":{"operationId":"not/used"}}}}`,
	}.want(t, "a.json", []Type{{Name: "other-name"}, {Name: "pull_request_review.edited", Description: "Edited.\n\nGeneral."}})
}

const accounts = `asyncapi: 3.0.0
channels:
  users:
    messages:
      message: {$ref: '#/components/messages/UserJoined'}
      left: {name: user.left, title: Left, payload: {schemaFormat: application/schema+json;version=draft-07, schema: {type: string}}}
      avro: {payload: {schemaFormat: application/vnd.apache.avro;version=1.9.0, schema: {type: record}}}
  again: {messages: {m: {$ref: '#/channels/users/messages/message'}}}
  commands: {messages: {ban: {payload: {}}}}
operations:
  out: {action: send, channel: {$ref: '#/channels/users'}}
  in: {action: receive, channel: {$ref: '#/channels/commands'}, messages: [{$ref: '#/channels/commands/messages/ban'}]}
components:
  messages:
    UserJoined:
      traits: [{summary: Lost., description: From a trait.}]
      summary: Joined.
      payload: {$ref: '../common/user.yaml'}
      examples: [{payload: {name: Ann}}]
`

func TestAsyncAPI(t *testing.T) {
	tree{"api/async.yaml": accounts, "common/user.yaml": "type: object"}.want(t, "api/async.yaml", []Type{
		{Name: "UserJoined", Description: "Joined.\n\nFrom a trait.", Schema: `{"type":"object"}`, Example: `{"name":"Ann"}`},
		{Name: "avro"},
		{Name: "user.left", Description: "Left", Schema: `{"type":"string"}`},
	}, "avro: its payload is described in", "only receives it", "leads out of the folder")
}

func TestAsyncAPIRepliesGoTheOtherWay(t *testing.T) {
	tree{"a.yaml": `asyncapi: 3.0.0
channels:
  out: {messages: {asked: {}}}
  in: {messages: {answered: {}}}
  both: {messages: {ping: {}, pong: {}}}
operations:
  ask: {action: send, channel: {$ref: '#/channels/out'}, reply: {$ref: '#/components/replies/answer'}}
  play: {action: receive, channel: {$ref: '#/channels/both'}, reply: {messages: [{$ref: '#/channels/both/messages/pong'}]}}
  nothing: {action: send, channel: {$ref: '#/channels/both'}, messages: []}
components:
  replies:
    answer: {channel: {$ref: '#/channels/in'}}
`}.want(t, "a.yaml", []Type{{Name: "asked"}, {Name: "pong"}}, `["answered"] is left out`, `["ping"] is left out`)
}

func TestAFolder(t *testing.T) {
	tree{
		"order.paid.schema.json": `{"description":"Paid.","examples":[{}],"properties":{"to":{"$ref":"https://shop.test/address"},"n":{"$ref":"defs.yaml#/$defs/address"}}}`,
		"refunds/made.YML":       "title: Refunded\nproperties: {order: {$ref: ../order.paid.schema.json#/properties/n}}",
		"address.json":           `{"$id":"https://shop.test/address","properties":{"next":{"$ref":"#"}}}`,
		"defs.yaml":              "$defs: {address: {type: integer}}",
		"put.json":               `{"description":"As for PUT.","example":1}`,
		"_parts/x.json":          `{"type":"string"}`, ".git/x.json": "{", "README.md": "# Events",
	}.want(t, ".", []Type{
		{Name: "order.paid", Description: "Paid.", Example: "{}", Schema: `{"description":"Paid.","examples":[{}],` +
			`"properties":{"to":{"$ref":"#/$defs/address"},"n":{"$ref":"#/$defs/address-2"}},` +
			`"$defs":{"address":{"properties":{"next":{"$ref":"#/$defs/address"}}},"address-2":{"type":"integer"}}}`},
		{Name: "put", Description: "As for PUT.", Example: "1"},
		{Name: "refunds/made", Description: "Refunded", Schema: `{"title":"Refunded","properties":{"order":{"$ref":"#/$defs/n"}},` +
			`"$defs":{"n":{"$ref":"#/$defs/address"},"address":{"type":"integer"}}}`},
	}, "address.json is not a type of its own", "defs.yaml is left out")
}

func TestAStoredSchemaMeansWhatItsSourceMeant(t *testing.T) {
	const draft7 = `"$schema":"http://json-schema.org/draft-07/schema#"`
	for _, c := range []struct{ schema, other, good, bad string }{
		{`{"type":"string","enum":["a"],"nullable":true}`, "", `null "a"`, `"b" 1`},
		{`{"$ref":"b.json","nullable":true}`, `{"type":"integer"}`, `null 1`, `"a"`},
		{`{"oneOf":[{"type":"string"},{"type":"integer"}],"nullable":true}`, "", `null 1`, `true`},
		{`{"properties":{"nullable":{"type":"string"}},"type":"object"}`, "", `{}`, `null {"nullable":1}`},
		{`{"minimum":1,"exclusiveMinimum":true,"maximum":3,"exclusiveMaximum":false}`, "", `2 3`, `1 4`},
		{`{"$ref":"b.json"}`, `{` + draft7 + `,"items":[{"type":"string"}],"additionalItems":false}`, `["a"]`, `[1] ["a","b"]`},
		{`{"$ref":"b.json"}`, `{` + draft7 + `,"dependencies":{"a":["b"],"c":{"required":["d"]}}}`, `{"a":1,"b":1}`, `{"a":1} {"c":1}`},
		{`{"$ref":"b.json"}`, `{` + draft7 + `,"items":{"$ref":"#n","maximum":1},"definitions":{"n":{"$id":"#n","type":"integer"}}}`, `[5]`, `["a"]`},
		{`{"$ref":"b.json","maximum":1}`, `{"type":"integer"}`, `1`, `5 "a"`},
		{`{"$ref":"b.json#n"}`, `{"$id":"https://a.test/b","$defs":{"n":{"$anchor":"n","type":"integer"}}}`, `1`, `"a"`},
		{`{"type":"array","items":{"$ref":"b.json"}}`, `{"type":"array","items":{"$ref":"a.json#/webhooks/a/post/requestBody/content/application~1json/schema"}}`, `[[[]]]`, `[[[1]]]`},
	} {
		catalog, err := tree{"a.json": webhook(c.schema), "b.json": c.other}.read(t, "a.json")
		if err != nil {
			t.Fatalf("%s: %v", c.schema, err)
		}
		schema, err := publish.CompileSchema([]byte(catalog.Types[0].Schema))
		if err != nil {
			t.Fatal(err)
		}
		for i, data := range strings.Fields(c.good + " " + c.bad) {
			if err := schema.Check("data", []byte(data)); (err == nil) != (i < len(strings.Fields(c.good))) {
				t.Errorf("%s with %s: %v", catalog.Types[0].Schema, data, err)
			}
		}
	}
}

func TestYAML(t *testing.T) {
	for text, want := range map[string]string{
		"[2026-01-31, 2026-01-31T09:00:00+01:00, 12:30, on, no, Y, 1_000, 0b1]":          `["2026-01-31","2026-01-31T09:00:00+01:00","12:30","on","no","Y","1_000","0b1"]`,
		"[1.50, 123456789012345678901234567890, 1e400, +1, -.5, 2., 012, 0, 0x1F, 0o17]": `[1.50,123456789012345678901234567890,1e400,1,-0.5,2,12,0,31,15]`,
		"[True, ~, null, '1', !!str 2, \"true\", !!int '3', '']":                         `[true,null,null,"1","2","true",3,""]`,
		"{z: 1, 200: a, true: b, 1.10: c, ~: d, a: }":                                    `{"z":1,"200":"a","true":"b","1.10":"c","~":"d","a":null}`,
		"a: &a {x: 1, y: 1}\nb: {y: 2, <<: [*a, {x: 3, z: 3}], z: 4}":                    `{"a":{"x":1,"y":1},"b":{"y":2,"x":1,"z":4}}`,
		"---\na: |\n  1\n---\n": `{"a":"1\n"}`,
	} {
		if got, err := parseYAML(text); err != nil || got.JSON() != want {
			t.Errorf("%s gives %s (%v), want %s", text, got.JSON(), err, want)
		}
	}
}

func aliasBomb() string {
	text := "a0: &a0 [x, x]\n"
	for i := range 40 {
		text += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i+1, i)
	}
	return text
}

// mistakes maps the text of a file to a part of its error.
var mistakes = map[string]string{
	"":                          "the file is empty",
	"{\n\"a\": 1,\n}":           "is not valid JSON",
	"{\n\"a\": 1,\n\"a\": 2}":   "line 3 is not valid JSON",
	"{} {}":                     "more text follows",
	"a: 1\n\tb: 2":              "line 2 has a tab",
	"a: 1\na: 2":                `line 2 repeats the key "a"`,
	"a: 1\n---\nb: 2":           "second YAML document",
	"a:\n\u00a0\u00a0b: 1":      "line 2 is indented with no-break spaces",
	"```yaml\na: 1\n```":        "Markdown code fence",
	"a: .inf":                   "JSON has no number .inf",
	"? [a]\n: 1":                "a key is a list",
	"a: &a [*a]":                "inside its own anchor",
	"a: !include b.yaml":        "the tag !include",
	"a: 1\nb: caf\xe9":          "line 2 is not UTF-8",
	"name: package":             "no openapi or asyncapi member",
	"asyncapi: 2.6.0":           "convert it to version 3",
	"asyncapi: 3.0.0":           "describes no messages",
	"openapi: 3.0.3\npaths: {}": "describes no webhooks",
	"openapi: 3.1.0\nwebhooks: {a b: {post: {}}}":                           `webhooks["a b"].post: name: must be`,
	"openapi: 3.1.0\nwebhooks: {a: {post: {}}}\nx-webhooks: {a: {put: {}}}": `webhooks["a"].post and x-webhooks["a"].put both give the type "a"`,
	"openapi: 3.1.0\nwebhooks: {a: {$ref: '#/webhooks/a'}}":                 "leads only back to itself",
	webhook(`{"type":"thing"}`):                                             "is not valid JSON Schema",
	webhook(`{"$ref":"#/nothing"}`):                                         "points to nothing",
	webhook(`{"$ref":"missing.json"}`):                                      "cannot be read",
	webhook(`{"$ref":"admin.key"}`):                                         "does not name a .json",
	webhook(`{"$ref":"https://a.test/b.json"}`):                             "nothing is fetched",
	webhook(`{"$ref":"file:///nowhere/b.json"}`):                            "is not a relative path",
	webhook(`{"items":{"$dynamicRef":"#a"}}`):                               "$dynamicRef",
}

func TestMistakesAreNamed(t *testing.T) {
	check := func(files tree, path, want string) {
		t.Helper()
		if _, err := files.read(t, path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.100q gives %v, want %s", files, err, want)
		}
	}
	for text, want := range mistakes {
		check(tree{"api": text}, "api", want)
	}
	check(tree{"api": aliasBomb()}, "api", "aliases make it too large")
	check(tree{"api": webhook(`{"title":"` + strings.Repeat("x", 512<<10) + `"}`)}, "api", "the limit is")
	check(tree{"a.json": `{"type":"object"}`, "a.schema.yaml": "type: object"}, ".", `both give the type "a"`)
	check(tree{"a.json": webhook("{}")}, ".", "name that file instead of its folder")
	check(tree{"a.json": "// note\n{}"}, "a.json", "line 1 is not valid JSON")
	check(tree{"notes.txt": ""}, ".", "holds no JSON Schema")
}

func FuzzReadDocument(f *testing.F) {
	f.Add(shop)
	f.Add(accounts)
	for text := range mistakes {
		f.Add(text)
	}
	path := filepath.Join(f.TempDir(), "api")
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Contains(text, "..") {
			t.Skip("it could name a file outside the test's folder")
		}
		catalog, err := ReadDocument(path, strings.NewReader(text), Options{})
		if err != nil {
			return
		}
		again, err := ReadDocument(path, strings.NewReader(text), Options{})
		if err != nil || !reflect.DeepEqual(again.Types, catalog.Types) {
			t.Fatalf("a second reading differs: %v", err)
		}
		for _, entry := range catalog.Types {
			if err := entry.Check(); err != nil {
				t.Fatal(err)
			}
		}
	})
}

func TestYAMLMayDeclareItsVersion(t *testing.T) {
	tree{"a.yaml": "# A type.\n%YAML 1.2\n---\ntype: string"}.want(t, "a.yaml", []Type{{Name: "a", Schema: `{"type":"string"}`}})
}

func TestAnExampleMayBeAReference(t *testing.T) {
	tree{
		"a.json": `{"example":{"$ref":"_data/a.json"}}`, "_data/a.json": `{"id":1}`, "b.json": `{"example":{"$ref":"gone.json"}}`,
		"c.json": `{"type":"object","examples":[{"$ref":"_data/a.json"}]}`,
	}.want(t, ".", []Type{
		{Name: "a", Example: `{"id":1}`}, {Name: "b"}, {Name: "c", Schema: `{"type":"object","examples":[{"$ref":"_data/a.json"}]}`, Example: `{"id":1}`},
	}, `b: its example is left out: the $ref "gone.json"`)
}

func TestAFolderSaysWhatItSkips(t *testing.T) {
	const schema = `{"type":"string"}`
	tree{"a.json": schema, "b.json.txt": schema, "c.jsonc": schema, "README.md": "Types."}.
		want(t, ".", []Type{{Name: "a", Schema: schema}}, "b.json.txt is left out", "c.jsonc is left out")
	dir := t.TempDir()
	if err := os.Symlink(t.TempDir(), filepath.Join(dir, "orders")); err != nil {
		t.Skip(err)
	}
	if _, err := Read(dir, Options{}); !strings.Contains(fmt.Sprint(err), "orders is left out, because it is a link") {
		t.Errorf("got %v", err)
	}
}

func TestOpenAPISaysWhatItDoesNotRead(t *testing.T) {
	tree{"api.yaml": `{openapi: 3.1.0, webhooks: {a: {post: {description: {$ref: a.md},
  requestBody: {content: {application/json: {examples: {one: {externalValue: a.json}}}}}}}}}`}.
		want(t, "api.yaml", []Type{{Name: "a"}}, "its description is left out", "externalValue is not read")
}

func TestANameThatNoRequestCanCarryIsRefusedEarly(t *testing.T) {
	_, err := tree{"api.yaml": `{openapi: 3.1.0, webhooks: {..: {post: {}}}}`}.read(t, "api.yaml")
	if !strings.Contains(fmt.Sprint(err), "cannot be part of a URL") {
		t.Errorf("got %v", err)
	}
}
