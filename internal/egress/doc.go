// Package egress sends Postern's outgoing HTTP requests. It has the rules for endpoint URLs and
// headers, the address guard that prevents server-side request forgery (SSRF), and the HTTP client,
// which applies the guard to every connection.
package egress
