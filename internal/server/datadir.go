package server

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/gofrs/flock"
)

// The files of a data directory.
const (
	DatabaseFile  = "postern.db"
	AdminKeyFile  = "admin.key"
	MasterKeyFile = "master.key"
	// NextMasterKeyFile holds a newly generated master key until postern rekey has finished.
	NextMasterKeyFile = "master.key.next"
	// URLFile holds the address of the server while it runs, for the commands that call it.
	URLFile  = "postern.url"
	lockFile = "postern.lock"
)

func (s *Server) dataFile(name string) string { return filepath.Join(s.cfg.DataDir, name) }

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// lockDataDir creates dir if it does not exist, and keeps other Postern processes from using it until the lock is
// closed.
func lockDataDir(dir string) (*flock.Flock, error) {
	if err := makeDirDurably(dir); err != nil {
		return nil, fmt.Errorf("cannot create the data directory (%w); choose another with --data-dir", err)
	}
	lock := flock.New(filepath.Join(dir, lockFile))
	held, err := lock.TryLock()
	if err != nil {
		return nil, fmt.Errorf("cannot use the data directory (%w); choose another with --data-dir", err)
	}
	if !held {
		return nil, fmt.Errorf("another Postern is using the data directory %s; stop it, or choose another with --data-dir", dir)
	}
	return lock, nil
}

// ReadKeyFile returns the key in a file, without the line break and byte-order mark that editors add.
func ReadKeyFile(path string) (string, error) {
	text, err := os.ReadFile(path)
	return strings.TrimSpace(strings.TrimPrefix(string(text), "\ufeff")), err
}

// readOrCreateKeyFile returns the key at path, first writing a new one if there is none.
func readOrCreateKeyFile(path string, generate func() string) (string, error) {
	key, err := ReadKeyFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		key = generate()
		err = writeDurably(path, key+"\n")
	}
	return key, err
}

// writeURLFile writes URLFile, and arranges for it to be removed when the server stops.
func (s *Server) writeURLFile() {
	if s.cfg.DatabaseURL != "" {
		return // there is no data directory
	}
	path := s.dataFile(URLFile)
	s.onClose(func() error {
		_ = os.Remove(path) // the directory may have been deleted already
		return nil
	})
	// A full disk must not stop the server from starting, because only a running server can delete history.
	if err := os.WriteFile(path, []byte(s.url+"\n"), 0o600); err != nil {
		_ = os.Remove(path) // it may be empty
		s.cfg.Logger.Warn("cannot save the server's address; give it to commands as --url", "error", err)
	}
}
