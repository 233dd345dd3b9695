//go:build darwin || freebsd

package sqlite

import "golang.org/x/sys/unix"

func diskSpace(dir string) (size, free int64, err error) {
	var fs unix.Statfs_t
	err = unix.Statfs(dir, &fs)
	return int64(fs.Blocks) * int64(fs.Bsize), max(0, int64(fs.Bavail)) * int64(fs.Bsize), err
}
