// Pack writes the archives of a release, and their sums. Run it by .ci/release, from the project's root.
//
// Nothing of the machine, the folder or the time goes into them, so a commit and a version of Go settle their bytes.
package main

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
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

// pack writes an archive for each system to a folder, and prints each sum as it comes.
func pack(dir string) error {
	work, err := os.MkdirTemp("", "krdbg-release")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(work) }()
	r, err := newRelease(work)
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
			if err := os.WriteFile(filepath.Join(dir, name), archive, documentMode); err != nil {
				return err
			}
			fmt.Fprintf(io.MultiWriter(&sums, os.Stdout), "%x  %s\n", sha256.Sum256(archive), name)
		}
	}
	return os.WriteFile(filepath.Join(dir, "SHA256SUMS"), sums.Bytes(), documentMode)
}

// build compiles krdbg for a system into the folder work, with no C library linked in, and returns its path.
func build(work, system, arch string) (string, error) {
	path := filepath.Join(work, "krdbg")
	if system == "windows" {
		path += ".exe"
	}
	cmd := exec.Command("go", "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -buildid=",
		"-o", path, "./cmd/krdbg")
	cmd.Env = append(os.Environ(), "GOOS="+system, "GOARCH="+arch, "CGO_ENABLED=0")
	// The user's own settings must not change the bytes.
	cmd.Env = append(cmd.Env, "GOAMD64=v1", "GOARM64=v8.0", "GOFLAGS=-mod=readonly", "GOWORK=off")
	cmd.Stderr = os.Stderr
	return path, cmd.Run()
}
