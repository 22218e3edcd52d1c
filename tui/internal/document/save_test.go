//go:build unix

package document

import (
	"errors"
	"io"
	"os"
	"testing"

	"krdbg/model/notation"
)

func TestSavingKeepsModeAndLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := errors.Join(os.Mkdir("d", 0o755), os.WriteFile("d/real", []byte("old"), 0o600), os.Chmod("d/real", 0o751),
		os.Symlink("real", "d/near"), os.Symlink("d/near", "far")); err != nil {
		t.Fatal(err)
	}
	reader, err := os.Open("far")
	if err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	check := func(content, name string, files int) {
		t.Helper()
		saved := save("far", notation.Text{Content: content})
		got, read := os.ReadFile(name)
		info, stat := os.Stat(name)
		entries, listed := os.ReadDir("d")
		if err := errors.Join(saved, read, stat, listed); err != nil || string(got) != content || info.Mode() != 0o751 || len(entries) != files {
			t.Fatalf("%s holds %q as %v, among %v: %v", name, got, info, entries, err)
		}
	}
	check("new", "d/real", 2)
	if old, err := io.ReadAll(reader); err != nil || string(old) != "old" {
		t.Errorf("the file was rewritten, not replaced: a reader sees %q, %v", old, err)
	}
	if err := os.Link("d/real", "d/hard"); err != nil {
		t.Fatal(err)
	}
	check("newer", "d/hard", 3)
}
