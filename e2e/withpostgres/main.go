// Command withpostgres starts a temporary PostgreSQL server, and runs a command
// with POSTERN_TEST_DATABASE_URL pointing at it:
//
//	go run ./e2e/withpostgres go test -tags slow ./...
//
// All test packages then share that server. Otherwise each starts its own.
package main

import (
	"fmt"
	"os"
	"os/exec"

	"github.com/postern-hooks/postern/internal/store/postgres/pgtest"
)

func main() {
	if len(os.Args) < 2 {
		fmt.Fprintln(os.Stderr, "usage: withpostgres COMMAND [ARGUMENT...]")
		os.Exit(2)
	}
	if err := run(exec.Command(os.Args[1], os.Args[2:]...)); err != nil {
		fmt.Fprintln(os.Stderr, "withpostgres:", err)
		os.Exit(1)
	}
}

func run(cmd *exec.Cmd) error {
	cluster, err := pgtest.LaunchShared()
	if err != nil {
		return err
	}
	defer cluster.Close()
	cmd.Env = append(os.Environ(), pgtest.URLVariable+"="+cluster.URL)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	return cmd.Run()
}
