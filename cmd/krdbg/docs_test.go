//go:build unix

package main

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"krdbg/cmd/krdbg/internal/command"
	"krdbg/samples"
	"krdbg/tui"
)

func shell(dir, line string) string {
	cmd := exec.Command("sh", "-c", line)
	cmd.Dir = dir
	out, _ := cmd.CombinedOutput() // the output shows any failure
	return string(out)
}

// checkExample runs a command whose output is not shown. One that opens the screen must get as far as that.
func checkExample(t *testing.T, example string) {
	t.Helper()
	out := shell(t.TempDir(), "("+example+`) >/dev/null; [ $? -lt 2 ] || echo failed`)
	if out != "" && !strings.HasPrefix(out, "krdbg: "+tui.ErrNoTerminal.Error()) {
		t.Errorf("%s:\n%s", example, out)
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
			return runBlock(t, dir, block)
		}))
	}
}

// runBlock returns a fenced block as it should be.
func runBlock(t *testing.T, dir, block string) string {
	t.Helper()
	isConsole := !strings.HasPrefix(block, "```sh")
	var transcript strings.Builder
	for line := range strings.Lines(block) {
		if typed, ok := strings.CutPrefix(line, "$ "); ok {
			transcript.WriteString(line + shell(dir, typed))
		} else if !isConsole && strings.HasPrefix(line, "krdbg") {
			checkExample(t, line)
		}
	}
	if !isConsole {
		return block
	}
	return "```console\n" + transcript.String() + "```"
}

var (
	markdownLink    = regexp.MustCompile(`\]\(([\w./-]*)#?([\w-]*)\)`)
	markdownHeading = regexp.MustCompile(`(?m)^#+ (.*)`)
	punctuation     = regexp.MustCompile(`[^\w -]`)
)

func TestTheDocsLinksLeadSomewhere(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	for _, path := range append(pages, "../../README.md") {
		page, _ := os.ReadFile(path)
		for _, link := range markdownLink.FindAllStringSubmatch(string(page), -1) {
			file, anchor := cmp.Or(link[1], filepath.Base(path)), link[2]
			target, err := os.ReadFile(filepath.Join(filepath.Dir(path), file))
			if err != nil || anchor != "" && !hasAnchor(string(target), anchor) {
				t.Errorf("%s: %s leads nowhere", path, link[0])
			}
		}
	}
}

func hasAnchor(page, anchor string) bool {
	for _, heading := range markdownHeading.FindAllStringSubmatch(page, -1) {
		plain := punctuation.ReplaceAllString(strings.ToLower(heading[1]), "")
		if strings.ReplaceAll(plain, " ", "-") == anchor {
			return true
		}
	}
	return false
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
		both := "krdbg run --sample " + name + " >/dev/null; krdbg check --sample " + name + " >/dev/null"
		if out := shell(t.TempDir(), both); strings.Contains(out, "warning") {
			t.Errorf("%s:\n%s", name, out)
		}
	}
}
