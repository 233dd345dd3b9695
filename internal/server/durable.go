package server

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
)

// makeDirDurably creates dir and syncs the parent of each directory that it creates. Syncing a file does not sync
// the directories above it, so a power cut could otherwise lose the whole data directory.
func makeDirDurably(dir string) error {
	var parents []string
	for d := filepath.Clean(dir); !exists(d) && d != filepath.Dir(d); d = filepath.Dir(d) {
		parents = append(parents, filepath.Dir(d))
	}
	err := os.MkdirAll(dir, 0o700)
	for _, parent := range parents {
		_ = syncDir(parent) // this fails if the parent is writable but not readable, which is allowed
	}
	return err
}

// writeDurably writes a file so that, even after a power cut, it is either complete or missing. It is used for
// keys: data that was encrypted with a lost or half-written key could never be read again.
func writeDurably(path, text string) error {
	file, err := os.OpenFile(path+".new", os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return err
	}
	_, err = file.WriteString(text)
	if err := errors.Join(err, file.Sync(), file.Close()); err != nil {
		return err
	}
	return renameDurably(file.Name(), path)
}

func renameDurably(from, to string) error {
	if err := os.Rename(from, to); err != nil {
		return err
	}
	return syncDir(filepath.Dir(to))
}

func syncDir(path string) error {
	if runtime.GOOS == "windows" {
		return nil
	}
	dir, err := os.Open(path)
	if err != nil {
		return err
	}
	return errors.Join(dir.Sync(), dir.Close())
}
