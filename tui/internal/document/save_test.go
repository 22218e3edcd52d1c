//go:build linux

package document

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"syscall"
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
		if err := errors.Join(os.WriteFile(name, []byte("a long text"), 0o644), syscall.Setxattr(name, name, []byte(value), 0)); err != nil {
			t.Skip("this file system lacks them: ", err)
		}
		if err := save(name, notation.Text{Content: "new"}); err != nil || attributes(name)[name] != value {
			t.Errorf("%s is now %q: %v", name, attributes(name)[name], err)
		}
		holds(t, name, "new")
	}
}

func TestSavingAsAnotherUser(t *testing.T) {
	const nobody = 65534
	t.Chdir(t.TempDir())
	if err := errors.Join(os.Chmod(".", 0o777), os.Mkdir("closed", 0o755), os.Mkdir("sticky", 0o755), os.Chmod("sticky", 0o777|os.ModeSticky)); err != nil {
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
		err := save(name, notation.Text{Content: "new"})
		if info, _ := os.Stat(name); errors.Is(err, fs.ErrPermission) != (mode == 0o644) || info.Sys().(*syscall.Stat_t).Uid != 0 {
			t.Errorf("%s is now %v: %v", name, info, err)
		}
		holds(t, name, map[bool]string{true: "old", false: "new"}[mode == 0o644])
	}
}
