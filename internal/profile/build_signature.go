package profile

import (
	"cmp"
	"crypto"
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/expr"
)

func (b *builder) readSignature(n *node) {
	s := &b.Signature
	s.Algorithm = algorithmNone
	if len(b.entries(n, "algorithm", "secret", "minKeyBytes", "maxKeyBytes", "content", "claims", "keyId", "encoding", "format", "separator")) == 0 {
		return
	}
	s.Algorithm = b.choice(n.child("algorithm"), append(algorithmNames(func(algorithm) bool { return true }), algorithmNone)...)
	if !b.Signed() {
		return
	}
	b.algorithm, b.reserved = algorithmNamed(s.Algorithm), make(chan crypto.Signer, maxReserved)
	b.readSecretKind(n.child("secret"))
	b.readKeyBytes(n)
	if n.child("claims") != nil {
		b.readClaims(n)
	} else {
		b.readContent(n)
	}
	s.Separator = b.text(n.child("separator"), "")
	s.Format = b.text(n.child("format"), "${signature}")
	format := cmp.Or(n.child("format"), n)
	if b.format = b.template(format, s.Format, expr.FormatScope); !b.format.Mentions("signature") {
		b.fail(format, "leaves out the signature; put ${signature} in it")
	}
}

func (b *builder) readSecretKind(n *node) {
	kind := b.text(n, secretHex)
	switch {
	case !slices.Contains(secretKinds, kind): // do not quote the value, which may be a real secret
		b.fail(n, "names a kind of secret, as each endpoint has its own; use one of %s", strings.Join(secretKinds, ", "))
	// An algorithm with a key pair replaces whatever kind was inherited.
	case b.algorithm.family == familyEd25519 && kind != secretPEM:
		kind = secretWhsk
	case b.algorithm.asymmetric():
		kind = secretPEM
	case kind == secretWhsk:
		b.fail(n, "%s is for ed25519; use %s", secretWhsk, secretWhsecBase64)
	case kind == secretPEM:
		b.fail(n, "%s is for an algorithm with a key pair, such as rsa-sha256; use %s", secretPEM, secretHex)
	}
	b.Signature.Secret = kind
}

// readKeyBytes ignores the limits for a key pair, whose algorithm decides its size.
func (b *builder) readKeyBytes(signature *node) {
	least, most := signature.child("minKeyBytes"), signature.child("maxKeyBytes")
	limits := KeyBytes{Min: b.count(least), Max: b.count(most)}
	if b.algorithm.asymmetric() {
		return
	}
	generated := secretBytes
	if b.secretReading() == secretHex { // the key is the secret's text
		generated = len(b.NewSecret())
	}
	if limits.Min > generated {
		b.fail(least, "must be at most %d, which is the size of the keys that Postern generates", generated)
	} else if limits.Max > 0 && limits.Max < generated {
		b.fail(most, "must be at least %d, which is the size of the keys that Postern generates", generated)
	}
	b.KeyBytes = limits
}

func (b *builder) readContent(signature *node) {
	s, n := &b.Signature, cmp.Or(signature.child("content"), signature)
	s.Encoding = b.choice(signature.child("encoding"), encodingNames...)
	s.Content = b.text(signature.child("content"), "${body}")
	b.content = b.template(n, s.Content, expr.ContentScope)
	switch {
	case !slices.ContainsFunc(b.content.Uses(), func(u expr.Use) bool { return u.Name != "secret" }):
		b.fail(n, "is the same for every request; put ${body} in it")
	case b.algorithm.family == familyDigest && !b.content.Mentions("secret"):
		b.fail(n, "has no ${secret}, so anyone could compute its %s; add that, or use algorithm: hmac-%[1]s", s.Algorithm)
	case signature.child("keyId") != nil:
		b.fail(signature.child("keyId"), "is for a JWT; add claims, or remove it")
	}
	b.warnOfHiddenText(n)
}

// warnOfHiddenText warns of text in the signed content that its author probably did not mean to sign.
func (b *builder) warnOfHiddenText(n *node) {
	literal := func(has func(string) bool) bool {
		return slices.ContainsFunc(b.content.Parts(), func(p expr.Part) bool { return has(p.Text) })
	}
	if n.block && strings.HasSuffix(n.text, "\n") {
		b.warn(n, "ends in a line break, which is signed too; write |- after the colon to leave it out, or write the text in double quotes with \\n to keep it")
	}
	if literal(func(s string) bool { return strings.Contains(s, `\n`) }) {
		b.warn(n, "signs a backslash and an n; for a line break, put the text in double quotes")
	}
	if literal(func(s string) bool { return strings.ContainsFunc(s, isOddSpace) }) {
		b.warn(n, "signs a no-break space or an invisible character; type the line again")
	}
}

func (b *builder) warn(n *node, message string) {
	b.Warnings = append(b.Warnings, n.errorf("%s", message).Error())
}

func (b *builder) readClaims(signature *node) {
	s, n := &b.Signature, signature.child("claims")
	for _, key := range []string{"content", "encoding"} {
		if other := signature.child(key); other != nil && other.file == b.root.file {
			b.fail(other, "has no effect with claims, because a JWT has its own; remove one of them")
		}
	}
	if b.algorithm.jwt == "" {
		b.fail(n, "a JWT cannot be signed with %s; use one of %s", s.Algorithm, strings.Join(algorithmNames(func(a algorithm) bool { return a.jwt != "" }), ", "))
	}
	if b.algorithm.family == familyECDSA {
		b.algorithm.family = familyECDSARaw
	}
	s.Claims, s.KeyID = b.text(n, ""), strings.TrimSpace(b.text(signature.child("keyId"), ""))
	b.keyID = b.template(signature.child("keyId"), s.KeyID, expr.ParamScope)
	claims, err := expr.CompileJSON(s.Claims, expr.ContentScope)
	if err != nil {
		b.failTemplate(n, err)
		claims = expr.Literal("{}")
	}
	b.content = claims
	b.failTemplate(n, cmp.Or(claims.SingleValue("keep one object"), b.checkUses(claims)))
	switch {
	case !mayBeObject(claims):
		b.fail(n, `must be a JSON object, such as {"iat": "${timestamp}", "sha256": "${sha256(body)}"}`)
	case claims.Mentions("secret"):
		b.fail(n, "would send the secret, because anyone can read a JWT; remove it")
	}
}
