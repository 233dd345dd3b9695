package domain_test

import (
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
)

func TestWithoutOperatorAdvice(t *testing.T) {
	for _, advice := range []string{
		"", domain.ForOperator("use --dev (or --allow-net)"), domain.ForOperator("a" + domain.ForOperator("b")),
		// The first release stored these in attempts.
		", or have the operator start Postern with --dev or --allow-net", ", or have the operator allow its range with --allow-net",
		", or have the operator trust the CA with --ca-file", "; if it is from a private CA, the operator can trust that with --ca-file",
		"; the operator should check the credentials in --proxy",
	} {
		if got := domain.WithoutOperatorAdvice("it failed; use a public one" + advice); got != "it failed; use a public one" {
			t.Errorf("%q: got %q", advice, got)
		}
	}
}
