package sqlite

import "golang.org/x/sys/unix"

// diskSpace returns the size of the file system that holds dir, and how much of it is available, in
// bytes.
func diskSpace(dir string) (size, free int64, err error) {
	var fs unix.Statfs_t
	err = unix.Statfs(dir, &fs)
	return int64(fs.Blocks * uint64(fs.Frsize)), int64(fs.Bavail * uint64(fs.Frsize)), err
}
