package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

// A release is what all its archives share.
type release struct {
	version string
	date    time.Time
	files   []file
}

// newRelease returns what all archives share: the version, the manual page, the completions and the docs. To get the
// first three it builds krdbg for this machine in the folder work, and runs it.
func newRelease(work string) (*release, error) {
	program, err := build(work, runtime.GOOS, runtime.GOARCH)
	if err != nil {
		return nil, err
	}
	r := &release{}
	if err := r.addManualPage(program); err != nil {
		return nil, err
	}
	if err := r.addCompletions(program); err != nil {
		return nil, err
	}
	return r, r.addDocs()
}

func (r *release) add(name string, content []byte) {
	r.files = append(r.files, file{name: name, mode: documentMode, content: content})
}

// addManualPage adds the page that the program prints, and takes the version and its date from the first line.
func (r *release) addManualPage(program string) error {
	page, err := exec.Command(program, "man").Output()
	if err != nil {
		return err
	}
	r.add("krdbg.1", page)

	var date, title string
	if _, err := fmt.Sscanf(string(page), ".TH KRDBG 1 %s %q", &date, &title); err != nil {
		return fmt.Errorf("the manual page's first line: %w", err)
	}
	r.version = strings.TrimPrefix(title, "krdbg ")
	r.date, err = time.Parse(time.DateOnly, date)
	return err
}

func (r *release) addCompletions(program string) error {
	completions := []struct{ shell, file string }{
		{"bash", "krdbg.bash"},
		{"zsh", "_krdbg"},
		{"fish", "krdbg.fish"},
		{"powershell", "krdbg.ps1"},
	}
	for _, c := range completions {
		script, err := exec.Command(program, "completion", c.shell).Output()
		if err != nil {
			return err
		}
		r.add("completions/"+c.file, script)
	}
	return nil
}

func (r *release) addDocs() error {
	for _, pattern := range []string{"README.md", "docs/*.md", "docs/*.svg"} {
		paths, _ := filepath.Glob(pattern) // cannot fail: the patterns are valid
		for _, path := range paths {
			content, err := os.ReadFile(path)
			if err != nil {
				return err
			}
			r.add(filepath.ToSlash(path), content)
		}
	}
	return nil
}

// archive builds krdbg for a system, and returns the name and the bytes of its archive.
func (r *release) archive(work, system, arch string) (name string, content []byte, err error) {
	path, err := build(work, system, arch)
	if err != nil {
		return "", nil, err
	}
	program, err := os.ReadFile(path)
	if err != nil {
		return "", nil, err
	}
	files := []file{{name: filepath.Base(path), mode: programMode, content: program}}
	files = append(files, r.files...)

	folder := fmt.Sprintf("krdbg-%s-%s-%s", r.version, system, arch)
	write, extension := writeTar, ".tar.gz"
	if system == "windows" {
		write, extension = writeZip, ".zip"
	}
	var archive bytes.Buffer
	err = write(&archive, folder, files, r.date)
	return folder + extension, archive.Bytes(), err
}
