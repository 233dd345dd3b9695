package cli

import (
	"runtime"
	"runtime/debug"
)

// version is set in a release with -ldflags "-X <this package>.version=v1.2.3".
var version string

type versionCmd struct {
	outputFlags `embed:""`
}

func (*versionCmd) Help() string { return examples("postern version --json") }

func (c *versionCmd) Run(term console) error {
	build := map[string]string{"version": currentVersion(), "go": runtime.Version(), "os": runtime.GOOS, "arch": runtime.GOARCH}
	return c.present(term, build, func() {
		term.printLine("postern %s (%s, %s/%s)", currentVersion(), runtime.Version(), runtime.GOOS, runtime.GOARCH)
	})
}

func currentVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "dev"
}
