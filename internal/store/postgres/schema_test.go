package postgres

import "testing"

func TestTheAdvisedURLShowsNoPassword(t *testing.T) {
	for raw, want := range map[string]string{
		"postgres://me:S3cr%40t@db.test:5432/app":                             "the URL postgres://me:PASSWORD@db.test:5432/app?search_path=own",
		"postgresql://me@db.test/app?search_path=public&sslmode=verify-full":  "the URL postgresql://me@db.test/app?sslmode=verify-full&search_path=own",
		"postgres:///app?host=/run/pg&pass%77ord=S3cret&sslpassword=S3cret":   "the URL postgres:///app?host=/run/pg&pass%77ord=PASSWORD&sslpassword=PASSWORD&search_path=own",
		"postgres://me:S3cret@a.test:5432,b.test:5432/app?options=-c%20a%3Db": "the URL postgres://me:PASSWORD@a.test:5432,b.test:5432/app?options=-c%20a%3Db&search_path=own",
		"postgres://me:12?S3cret@db.test/app":                                 "the same URL with the parameter search_path=own",
		"postgres://db.test/app?password=S3#cret":                             "the same URL with the parameter search_path=own",
	} {
		if got := urlWithSchema(raw, "own"); got != want {
			t.Errorf("%s: got %s", raw, got)
		}
	}
}
