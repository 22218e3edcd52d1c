//go:build unix

package main

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"krdbg/model/notation"
)

// messyFolder returns a folder with a model and answers, and the verdict and part of the reason for each that gets a line.
func messyFolder(t *testing.T) (dir string, want map[string][2]string) {
	const right, wrong = "y = n; incr y n", "y = n"
	dir, want = t.TempDir(), map[string][2]string{}
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	add := func(name, content string, mark ...string) string {
		path := filepath.Join(dir, name)
		must(os.MkdirAll(filepath.Dir(path), 0o755))
		if must(os.WriteFile(path, []byte(content), 0o644)); mark != nil {
			want[name] = [2]string(mark)
		}
		return path
	}
	add("model.kr", "// krdbg: --for n=0..3 --result y\n"+right)
	for _, passedOver := range []string{".DS_Store", ".git/config", "__MACOSX/a/b.kr", "a.kr~", "#a.kr#", "ann/.a.kr.swp", "ann/~$a.docx", "ann/a.bak", "Thumbs.db"} {
		add(passedOver, wrong)
	}
	add("ann/week 1/my answer.txt", right, "ok", "")
	add("张伟/作业", wrong, "wrong", "for n=1")
	add("=HYPERLINK(1)", right, "ok", "")
	add("x;@SUM(1)", right, "ok", "")
	add("007", right, "ok", "")
	add("esc\x1b[2J\u009b\nape", "y = \"\u009b2J\"; Console.println(\x1b)", "unreadable", "")
	add("report.pdf", "%PDF-1.7\n", "unreadable", "PDF")
	add("report.docx", "PK\x03\x04word/document.xml", "unreadable", "Word")
	add("all.zip", "PK\x03\x04\x00", "unreadable", "archive")
	add("reads.kr", "// krdbg: --init secret --from model.kr\n"+wrong, "wrong", "for n=1")
	add("long.kr", strings.Repeat("y = n;\n", 200_000), "unreadable", "too large")
	must(os.Truncate(add("huge", "", "unreadable", ""), 1<<32))
	if os.Geteuid() != 0 {
		must(os.Chmod(add("locked", right, "unreadable", "permission"), 0))
	}
	must(os.Symlink(".", filepath.Join(dir, "circle")))
	must(os.Symlink("model.kr", filepath.Join(dir, "copy.kr")))
	must(syscall.Mkfifo(filepath.Join(dir, "pipe"), 0o644))
	must(os.Mkdir(filepath.Join(dir, "bob"), 0o755))
	want["circle"], want["copy.kr"] = [2]string{"unreadable", "link"}, [2]string{"unreadable", "link"}
	want["pipe"], want["bob"] = [2]string{"unreadable", "pipe"}, [2]string{"unreadable", "no answer"}
	return dir, want
}

func TestMarkingAMessyFolder(t *testing.T) {
	dir, want := messyFolder(t)
	marked := func(flags ...string) string {
		cmd := exec.Command("krdbg", append([]string{"mark", "model.kr", "."}, flags...)...)
		cmd.Dir = dir
		out, _ := cmd.CombinedOutput()
		if plain := strings.ReplaceAll(string(out), "\n", ""); cmd.ProcessState.ExitCode() != 1 || notation.Printable(plain) != plain {
			t.Fatalf("the exit status is %d, or this has a control code:\n%q", cmd.ProcessState.ExitCode(), out)
		}
		return string(out)
	}
	var sheet markSheet
	if err := json.Unmarshal([]byte(marked("--json")), &sheet); err != nil || sheet.Exercise != "inputs" || len(sheet.Files) != len(want) {
		t.Fatalf("want %d files: %v: %v", len(want), err, sheet)
	}
	for _, f := range sheet.Files {
		if f.Verdict != want[f.File][0] || !strings.Contains(f.Reason, want[f.File][1]) {
			t.Errorf("want %q, and got %q", want[f.File], f)
		}
	}
	if !slices.IsSortedFunc(sheet.Files, func(a, b markedFile) int { return strings.Compare(a.File, b.File) }) {
		t.Errorf("these are out of order: %q", sheet.Files)
	}
	if text := marked(); strings.Count(text, "\n") != len(want)+1 || !strings.Contains(text, fmt.Sprintf("\n%d answers: 4 ok, 2 wrong, ", len(want))) {
		t.Errorf("want a line for each, and a count:\n%s", text)
	}
	if text := shell(dir, "krdbg mark model.kr *"); text != marked() {
		t.Errorf("a shell's pattern gives other lines than the folder:\n%s", text)
	}
	rows, err := csv.NewReader(strings.NewReader(marked("--csv"))).ReadAll()
	if err != nil || len(rows) != len(want)+1 {
		t.Fatalf("%v: %q", err, rows)
	}
	for _, text := range slices.Concat(rows...) {
		for piece := range strings.SplitSeq(text, ";") {
			if piece == "007" || strings.IndexAny(piece, "=+-@") == 0 {
				t.Errorf("a spreadsheet would not leave this as it is: %q", text)
			}
		}
	}
}
