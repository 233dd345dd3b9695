package snippet

// Library shows how to verify a request with one of the official Standard Webhooks libraries.
type Library struct {
	Language string
	Install  string
	Code     string
}

// Libraries returns an example for each of the main languages. They all take the secret as the portal shows it.
func Libraries() []Library {
	return []Library{
		{"Node", "npm install standardwebhooks", `import { Webhook } from "standardwebhooks";

// body is the raw Buffer or string. verify throws unless the request is genuine.
const event = new Webhook(secret).verify(body, req.headers);`},
		{"Python", "pip install standardwebhooks", `from standardwebhooks import Webhook

# body is the raw bytes. verify raises an exception unless the request is genuine.
event = Webhook(secret).verify(body, request.headers)`},
		{"Go", "go get github.com/standard-webhooks/standard-webhooks/libraries/go", `import standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"

// body is the raw bytes. Refuse the request unless err is nil.
webhook, err := standardwebhooks.NewWebhook(secret)
if err == nil {
	err = webhook.Verify(body, r.Header)
}`},
		{"Ruby", "gem install standardwebhooks", `require "standardwebhooks"

# body is the raw string. verify raises an error unless the request is genuine.
headers = %w[webhook-id webhook-timestamp webhook-signature].to_h { |name| [name, request.headers[name]] }
event = StandardWebhooks::Webhook.new(secret).verify(body, headers)`},
		{"PHP", "composer require standard-webhooks/standard-webhooks", `// verify throws unless the request is genuine. It needs header names in lower case.
$webhook = new \StandardWebhooks\Webhook($secret);
$event = $webhook->verify(file_get_contents('php://input'), array_change_key_case(getallheaders()));`},
		{"Java", "com.standardwebhooks:standardwebhooks", `import com.standardwebhooks.Webhook;

// body is the raw String, and headers a Map<String, List<String>>. verify throws unless the request is genuine.
new Webhook(secret).verify(body, headers);`},
		{"C#", "dotnet add package StandardWebhooks.StandardWebhooks", `// body is the raw string. Verify throws unless the request is genuine.
var headers = new System.Net.WebHeaderCollection();
foreach (var name in new[] { "webhook-id", "webhook-timestamp", "webhook-signature" })
    headers.Set(name, Request.Headers[name]);
new StandardWebhooks.Webhook(secret).Verify(body, headers);`},
		{"Rust", "cargo add standardwebhooks", `use standardwebhooks::Webhook;

// body is the raw bytes, and headers an http::HeaderMap. verify fails unless the request is genuine.
Webhook::new(&secret)?.verify(&body, &headers)?;`},
	}
}
