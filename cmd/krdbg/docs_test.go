//go:build unix

package main

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"krdbg/cmd/krdbg/internal/command"
	"krdbg/samples"
	"krdbg/tui"
)

func shell(dir, command string) string {
	cmd := exec.Command("sh", "-c", command)
	cmd.Dir = dir
	out, _ := cmd.CombinedOutput() // the output shows any failure
	return string(out)
}

// checkExample runs a command whose output is not shown. One that opens the screen must get as far as that.
func checkExample(t *testing.T, command string) {
	t.Helper()
	out := shell(t.TempDir(), "("+command+`) >/dev/null; [ $? -lt 2 ] || echo failed`)
	if out != "" && !strings.HasPrefix(out, "krdbg: "+tui.ErrNoTerminal.Error()) {
		t.Errorf("%s:\n%s", command, out)
	}
}

var fenced = regexp.MustCompile("(?s)```(console|sh)\n(.*?)```")

// TestDocs holds each console block to what its commands print, and runs krdbg's lines of each sh block.
func TestDocs(t *testing.T) {
	pages, err := filepath.Glob("../../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range append(pages, "../../README.md") {
		page, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		dir := t.TempDir()
		golden(t, path, fenced.ReplaceAllStringFunc(string(page), func(block string) string {
			transcript := "```console\n"
			for line := range strings.Lines(block) {
				if command, ok := strings.CutPrefix(line, "$ "); ok {
					transcript += line + shell(dir, command)
				} else if strings.HasPrefix(block, "```sh") && strings.HasPrefix(line, "krdbg") {
					checkExample(t, line)
				}
			}
			if strings.HasPrefix(block, "```sh") {
				return block
			}
			return transcript + "```"
		}))
	}
}

func TestTheDocsLinksLeadSomewhere(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	link, heading, punctuation := regexp.MustCompile(`\]\(([\w./-]*)#?([\w-]*)\)`), regexp.MustCompile(`(?m)^#+ (.*)`), regexp.MustCompile(`[^\w -]`)
	for _, path := range append(pages, "../../README.md") {
		page, _ := os.ReadFile(path)
		for _, m := range link.FindAllStringSubmatch(string(page), -1) {
			target, err := os.ReadFile(filepath.Join(filepath.Dir(path), cmp.Or(m[1], filepath.Base(path))))
			if err != nil || m[2] != "" && !slices.ContainsFunc(heading.FindAllStringSubmatch(string(target), -1), func(h []string) bool {
				return strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(h[1]), ""), " ", "-") == m[2]
			}) {
				t.Errorf("%s: %s leads nowhere", path, m[0])
			}
		}
	}
}

func TestHelpExamples(t *testing.T) {
	root := command.NewRoot(command.Release{})
	for _, cmd := range append(root.Commands(), root) {
		for example := range strings.SplitSeq(cmd.Example, "\n") {
			checkExample(t, example)
		}
	}
}

func TestManualPage(t *testing.T) { golden(t, "../../docs/krdbg.1", shell(".", "krdbg man")) }

func TestNoSampleDrawsAWarning(t *testing.T) {
	for _, name := range samples.Names() {
		if out := shell(t.TempDir(), "krdbg run --sample "+name+" >/dev/null; krdbg check --sample "+name+" >/dev/null"); strings.Contains(out, "warning") {
			t.Errorf("%s:\n%s", name, out)
		}
	}
}
