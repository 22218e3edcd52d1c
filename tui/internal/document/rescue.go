package document

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"time"
)

// rescuePattern names the copies of a file's unsaved text in the temporary folder, so that they can be found again.
func rescuePattern(file string) string {
	return fmt.Sprintf("krdbg-%.6x-*.kr", sha256.Sum256([]byte(Resolve(file))))
}

// hiddenRescuePattern names the copies that lie beside the file itself.
func hiddenRescuePattern(file string) string { return "." + rescuePattern(file) }

// An Unsaved is a text that would be lost, and the file that it is meant for, or "".
type Unsaved struct{ Content, File string }

// Rescue keeps a copy, which [Rescued] finds, and returns its path.
func (u Unsaved) Rescue() (string, error) {
	return realDisk.keep(temporaryFolder, rescuePattern(u.File), u.Content)
}

// A Copy is a text that was rescued.
type Copy struct {
	Path, Content string
	Made          time.Time
}

// Rescued returns the latest copy of unsaved text for a file, left by a signal or by a crash in mid-save.
// content is what the file holds now. Copies that are equal to it are removed.
func Rescued(file, content string) (latest Copy, ok bool) {
	temporary := copiesIn(os.TempDir(), rescuePattern(file))
	beside := copiesIn(filepath.Dir(Resolve(file)), hiddenRescuePattern(file))
	for _, c := range slices.Concat(temporary, beside) {
		switch {
		case c.Content == content:
			_ = os.Remove(c.Path)
		case c.Made.After(latest.Made):
			latest, ok = c, true
		}
	}
	return latest, ok
}

// copiesIn reads the copies in a folder whose names match a pattern. It passes over what it cannot read.
func copiesIn(dir, pattern string) []Copy {
	var copies []Copy
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if matches, _ := filepath.Match(pattern, entry.Name()); !matches {
			continue
		}
		info, err := entry.Info()
		if err != nil || !mayBeOurs(info) {
			continue
		}
		path := filepath.Join(dir, entry.Name())
		if text, err := Read(path); err == nil {
			copies = append(copies, Copy{Path: path, Content: text.Content, Made: info.ModTime()})
		}
	}
	return copies
}

// mayBeOurs reports whether a file has the mode that we give a copy. A file that others may read is not our copy.
func mayBeOurs(info fs.FileInfo) bool {
	const ownerOnly = 0o600
	return runtime.GOOS == "windows" || info.Mode() == ownerOnly
}

// Keep writes a text to a new temporary file, and returns its path.
func Keep(content string) (string, error) {
	return realDisk.keep(temporaryFolder, "krdbg-*.kr", content)
}
