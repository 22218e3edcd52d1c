//go:build linux

package document

import (
	"errors"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"krdbg/model/notation"
)

func TestSavingKeepsModeAndLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	err := errors.Join(
		os.Mkdir("d", 0o755),
		os.WriteFile("d/real", []byte("old"), 0o600),
		os.Chmod("d/real", 0o751),
		os.Symlink("real", "d/near"),
		os.Symlink("d/near", "far"),
	)
	if err != nil {
		t.Fatal(err)
	}
	reader, err := os.Open("far")
	if err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	check := func(content, name string, files int) {
		t.Helper()
		saved := realDisk.save("far", notation.Text{Content: content})
		got, read := os.ReadFile(name)
		info, stat := os.Stat(name)
		entries, listed := os.ReadDir("d")
		err := errors.Join(saved, read, stat, listed)
		if err != nil || string(got) != content || info.Mode() != 0o751 || len(entries) != files {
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

func holds(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("%s holds %q, want %q: %v", path, got, want, err)
	}
}

func TestSavingKeepsAttributesAndACLs(t *testing.T) {
	t.Chdir(t.TempDir())
	// The owner and user 7 may write; the group and others may only read.
	const acl = "\x02\x00\x00\x00" + "\x01\x00\x06\x00\xff\xff\xff\xff" + "\x02\x00\x06\x00\x07\x00\x00\x00" +
		"\x04\x00\x04\x00\xff\xff\xff\xff" + "\x10\x00\x06\x00\xff\xff\xff\xff" + "\x20\x00\x04\x00\xff\xff\xff\xff"
	for name, value := range map[string]string{"user.note": "kept", "system.posix_acl_access": acl} {
		err := errors.Join(
			os.WriteFile(name, []byte("a long text"), 0o644),
			syscall.Setxattr(name, name, []byte(value), 0),
		)
		if err != nil {
			t.Skip("this file system lacks them: ", err)
		}
		if err := realDisk.save(name, notation.Text{Content: "new"}); err != nil || attributes(name)[name] != value {
			t.Errorf("%s is now %q: %v", name, attributes(name)[name], err)
		}
		holds(t, name, "new")
	}
}

func TestSavingAsAnotherUser(t *testing.T) {
	const nobody = 65534
	t.Chdir(t.TempDir())
	err := errors.Join(
		os.Chmod(".", 0o777),
		os.Mkdir("closed", 0o755),
		os.Mkdir("sticky", 0o755),
		os.Chmod("sticky", 0o777|os.ModeSticky),
	)
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]os.FileMode{"theirs": 0o644, "shared": 0o666, "closed/p": 0o666, "sticky/p": 0o666}
	for name, mode := range files {
		if err := errors.Join(os.WriteFile(name, []byte("old"), mode), os.Chmod(name, mode)); err != nil {
			t.Fatal(err)
		}
	}
	if syscall.Seteuid(nobody) != nil {
		t.Skip("only root can be another user")
	}
	defer func() { _ = syscall.Seteuid(0) }()
	for name, mode := range files {
		err := realDisk.save(name, notation.Text{Content: "new"})
		info, _ := os.Stat(name)
		mustFail := mode == 0o644
		if errors.Is(err, fs.ErrPermission) != mustFail || info.Sys().(*syscall.Stat_t).Uid != 0 {
			t.Errorf("%s is now %v: %v", name, info, err)
		}
		want := "new"
		if mustFail {
			want = "old"
		}
		holds(t, name, want)
	}
}

// A failing is a disk on which one step fails. A write that fails gets halfway.
type failing struct {
	*os.File
	left *int // steps until then
}

func (f failing) fails() bool {
	*f.left--
	return *f.left == -1
}

func (f failing) step(do func() error) error {
	if f.fails() {
		return syscall.ENOSPC
	}
	return do()
}

func (f failing) WriteAt(b []byte, offset int64) (int, error) {
	if f.fails() {
		n, _ := f.File.WriteAt(b[:len(b)/2], offset)
		return n, syscall.ENOSPC
	}
	return f.File.WriteAt(b, offset)
}

func (f failing) Truncate(n int64) error {
	return f.step(func() error { return f.File.Truncate(n) })
}

func (f failing) Sync() error { return f.step(f.File.Sync) }

// Close closes the file even if it is the step that fails.
func (f failing) Close() error {
	err := f.File.Close()
	return f.step(func() error { return err })
}

// failingDisk returns a disk that counts its steps down, and fails the one that comes when none is left.
func failingDisk(left *int) disk {
	return disk{
		open: func(f *os.File) file { return failing{f, left} },
		rename: func(from, to string) error {
			return failing{left: left}.step(func() error { return os.Rename(from, to) })
		},
	}
}

func TestWhicheverStepFailsTheFileIsOldOrNew(t *testing.T) {
	t.Chdir(t.TempDir())
	r := rand.New(rand.NewPCG(1, 2))
	for round := range 12 {
		old, text := strings.Repeat("o", r.IntN(9000)), strings.Repeat("n", 1+r.IntN(9000))
		_ = os.Remove("link")
		if round%2 == 1 { // it must be rewritten in place
			_ = os.Link("p", "link")
		}
		for steps, left := 0, -1; left < 0; steps++ {
			if err := os.WriteFile("p", []byte(old), 0o644); err != nil {
				t.Fatal(err)
			}
			left = steps
			err := failingDisk(&left).save("p", notation.Text{Content: text})
			want := old
			if err == nil || strings.Contains(err.Error(), "holds the new text") {
				want = text
			}
			holds(t, "p", want)
			if (err == nil) != (left >= 0) {
				t.Fatalf("step %d failed, and the error is %v", steps, err)
			}
			if entries, _ := os.ReadDir("."); len(entries) != 1+round%2 {
				t.Fatalf("step %d leaves %v", steps, entries)
			}
		}
	}
}

func TestACopyOutlivesACrashInMidSave(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := errors.Join(os.WriteFile("p", []byte("old"), 0o644), os.Link("p", "link")); err != nil {
		t.Fatal(err)
	}
	defer func() {
		_ = recover()
		if c, ok := Rescued(absolute("p"), "old"); !ok || c.Content != "new" {
			t.Errorf("the copy is %v", c)
		}
	}()
	cutPower := func(f *os.File) file {
		if filepath.Base(f.Name()) == "p" {
			panic("the power is cut")
		}
		return f
	}
	_ = disk{open: cutPower}.save(absolute("p"), notation.Text{Content: "new"})
}
