package errno

import (
	"io/fs"
	"net"
	"os"
	"regexp"
	"strings"
	"testing"
)

func TestARealErrorMatchesItsCondition(t *testing.T) {
	first, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer first.Close()
	if _, err = net.Listen("tcp", first.Addr().String()); !AddressInUse.Matches(err) || !AddressInUse.MatchesText(err.Error()) || Refused.Matches(err) {
		t.Errorf("got %v", err)
	}
}

func TestNoOtherPackageUsesErrorNumbersThatWindowsLacks(t *testing.T) {
	number, internal := regexp.MustCompile(`syscall\.E[A-Z]+\b`), os.DirFS("..")
	portable := regexp.MustCompile(`^errno/|_(test|linux|unix|bsd)\.go$`)
	err := fs.WalkDir(internal, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || portable.MatchString(path) {
			return err
		}
		source, err := fs.ReadFile(internal, path)
		if found := number.Find(source); found != nil {
			t.Errorf("internal/%s uses %s, which never matches on Windows; use package errno", path, found)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}
