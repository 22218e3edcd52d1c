// Pack writes the archives of a release, and their sums. Run it by .ci/release, from the project's root.
//
// Nothing of the machine, the folder or the time goes into them, so a commit and a version of Go settle their bytes.
package main

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

func main() {
	if len(os.Args) != 2 {
		fmt.Fprintln(os.Stderr, "usage: .ci/release DIR")
		os.Exit(2)
	}
	if err := pack(os.Args[1]); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

// A release is what all its archives share.
type release struct {
	version string
	date    time.Time
	files   []file
}

func pack(dir string) error {
	work, err := os.MkdirTemp("", "krdbg-release")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(work) }()
	r, err := describe(work)
	if err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, system := range []string{"darwin", "linux", "windows"} {
		for _, arch := range []string{"amd64", "arm64"} {
			name, archive, err := r.archive(work, system, arch)
			if err != nil {
				return err
			}
			if err := os.WriteFile(filepath.Join(dir, name), archive, 0o644); err != nil {
				return err
			}
			fmt.Fprintf(io.MultiWriter(&sums, os.Stdout), "%x  %s\n", sha256.Sum256(archive), name)
		}
	}
	return os.WriteFile(filepath.Join(dir, "SHA256SUMS"), sums.Bytes(), 0o644)
}

// build returns the path of the program for a system, which has no C library linked in.
func build(work, system, arch string) (string, error) {
	path := filepath.Join(work, "krdbg")
	if system == "windows" {
		path += ".exe"
	}
	cmd := exec.Command("go", "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -buildid=", "-o", path, "./cmd/krdbg")
	cmd.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+arch, "CGO_ENABLED=0", "GOAMD64=v1", "GOARM64=v8.0", "GOFLAGS=-mod=readonly", "GOWORK=off")
	cmd.Stderr = os.Stderr
	return path, cmd.Run()
}

// describe asks the program itself for its version, its date and its completions, and gathers the manual.
func describe(work string) (r release, err error) {
	program, err := build(work, runtime.GOOS, runtime.GOARCH)
	if err != nil {
		return r, err
	}
	add := func(name string, content []byte, failure error) {
		r.files, err = append(r.files, file{name, 0o644, content}), cmp.Or(err, failure)
	}
	page, failure := exec.Command(program, "man").Output()
	add("krdbg.1", page, failure)
	for _, shell := range [][2]string{{"bash", "krdbg.bash"}, {"zsh", "_krdbg"}, {"fish", "krdbg.fish"}, {"powershell", "krdbg.ps1"}} {
		script, failure := exec.Command(program, "completion", shell[0]).Output()
		add("completions/"+shell[1], script, failure)
	}
	for _, pattern := range []string{"README.md", "docs/*.md", "docs/*.svg"} {
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			content, failure := os.ReadFile(path)
			add(filepath.ToSlash(path), content, failure)
		}
	}
	if err != nil {
		return r, err
	}
	var date string
	if _, err := fmt.Sscanf(string(page), ".TH KRDBG 1 %s %q", &date, &r.version); err != nil {
		return r, fmt.Errorf("the manual page's first line: %w", err)
	}
	r.version = strings.TrimPrefix(r.version, "krdbg ")
	r.date, err = time.Parse(time.DateOnly, date)
	return r, err
}

// archive returns the one for a system, in which all is in one folder.
func (r release) archive(work, system, arch string) (name string, content []byte, err error) {
	path, err := build(work, system, arch)
	if err != nil {
		return "", nil, err
	}
	program, err := os.ReadFile(path)
	if err != nil {
		return "", nil, err
	}
	folder, files := fmt.Sprintf("krdbg-%s-%s-%s", r.version, system, arch), append([]file{{filepath.Base(path), 0o755, program}}, r.files...)
	write, extension := writeTar, ".tar.gz"
	if system == "windows" {
		write, extension = writeZip, ".zip"
	}
	var archive bytes.Buffer
	err = write(&archive, folder, files, r.date)
	return folder + extension, archive.Bytes(), err
}
