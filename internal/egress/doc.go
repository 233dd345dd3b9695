// Package egress sends Postern's outgoing HTTP requests. It has the rules for endpoint URLs and
// headers, the address guard that prevents server-side request forgery (SSRF), and the HTTP client,
// which applies the guard to every connection.
//
// Client.Post makes one attempt. HTTP/1.1 goes through http1.go and pool.go, and HTTP/2 through net/http's
// Transport (http2.go). Both get their connections from dial.go.
package egress
