package api

import (
	"bytes"
	"flag"
	"os"
	"testing"

	"github.com/postern-hooks/postern/internal/publish"
)

var update = flag.Bool("update", false, "write docs/openapi.json")

func TestTheCommittedOpenAPIFileIsCurrent(t *testing.T) {
	const file = "../../docs/openapi.json"
	want, err := OpenAPI(Routes(Services{Publish: &publish.Service{}}))
	if err == nil && *update {
		err = os.WriteFile(file, want, 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
	// Git may have changed the line endings.
	if got, _ := os.ReadFile(file); !bytes.Equal(bytes.ReplaceAll(got, []byte("\r\n"), []byte("\n")), want) {
		t.Error("docs/openapi.json is stale; regenerate it with: go test ./internal/api -update")
	}
}
