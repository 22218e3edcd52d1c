package document

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"time"
)

// rescuePattern names the copies of a file's unsaved text, so that they can be found again.
func rescuePattern(file string) string {
	return fmt.Sprintf("krdbg-%.6x-*.kr", sha256.Sum256([]byte(Resolve(file))))
}

// An Unsaved is a text that would be lost, and the file that it is meant for, or "".
type Unsaved struct{ Content, File string }

// Rescue keeps a copy, which [Rescued] finds, and returns its path.
func (u Unsaved) Rescue() (string, error) {
	return realDisk.keep("", rescuePattern(u.File), u.Content)
}

// A Copy is a text that was rescued.
type Copy struct {
	Path, Content string
	Made          time.Time
}

// Rescued returns the latest copy for a file, from a signal or a crash in mid-save. It removes those that the file holds by now.
func Rescued(file, holds string) (latest Copy, ok bool) {
	pattern := rescuePattern(file)
	for dir, pattern := range map[string]string{os.TempDir(): pattern, filepath.Dir(Resolve(file)) + "/.": "." + pattern} {
		entries, _ := os.ReadDir(dir)
		for _, entry := range entries {
			if matches, _ := filepath.Match(pattern, entry.Name()); !matches {
				continue
			}
			path := filepath.Join(dir, entry.Name())
			info, err := entry.Info()
			if err != nil || runtime.GOOS != "windows" && info.Mode() != 0o600 { // what others may read is not ours
				continue
			}
			if text, err := Read(path); err == nil && text.Content == holds {
				_ = os.Remove(path)
			} else if err == nil && info.ModTime().After(latest.Made) {
				latest, ok = Copy{path, text.Content, info.ModTime()}, true
			}
		}
	}
	return latest, ok
}

// Keep writes a text to a new temporary file, and returns its path.
func Keep(content string) (string, error) { return realDisk.keep("", "krdbg-*.kr", content) }
