package progress

import (
	"os"
	"path/filepath"
	"runtime"
)

// usersFolder returns the folder in which this system has a user's programs keep such things, with our name added.
func usersFolder() (string, error) {
	const ours = "krdbg"
	if state := os.Getenv("XDG_STATE_HOME"); filepath.IsAbs(state) {
		return filepath.Join(state, ours), nil
	}
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		settings, err := os.UserConfigDir()
		return filepath.Join(settings, ours), err
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "state", ours), err
}

// A Store is where progress is kept. The zero value is the user's own folder.
type Store struct {
	Folder  string // or "" for the user's own
	IsFresh bool   // whether nothing is read or kept, as for a lecture
}

// folder returns the store's folder. It is "" if there is none, and then the error says why, unless the store is fresh.
func (s Store) folder() (string, error) {
	switch {
	case s.IsFresh:
		return "", nil
	case s.Folder != "":
		return s.Folder, nil
	}
	folder, err := usersFolder()
	if err != nil {
		return "", err
	}
	return folder, nil
}
