//go:build unix

package main

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"krdbg/internal/words"
)

// A markSheet is what `krdbg mark --json` prints.
type markSheet struct {
	Exercise string
	Files    []markedFile
}

type markedFile struct{ File, Verdict, Reason string }

// messyFolder returns a folder with a model and answers,
// and the verdict and part of the reason for each that gets a line.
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
		must(os.WriteFile(path, []byte(content), 0o644))
		if mark != nil {
			want[name] = [2]string(mark)
		}
		return path
	}
	add("model.kr", "// krdbg: --for n=0..3 --result y\n"+right)
	clutter := []string{
		".DS_Store", ".git/config", "__MACOSX/a/b.kr", "a.kr~", "#a.kr#",
		"ann/.a.kr.swp", "ann/~$a.docx", "ann/a.bak", "Thumbs.db",
	}
	for _, passedOver := range clutter {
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
	want["circle"] = [2]string{"unreadable", "link"}
	want["copy.kr"] = [2]string{"unreadable", "link"}
	want["pipe"] = [2]string{"unreadable", "pipe"}
	want["bob"] = [2]string{"unreadable", "no answer"}
	return dir, want
}

func TestMarkingAMessyFolder(t *testing.T) {
	dir, want := messyFolder(t)
	marked := func(flags ...string) string {
		cmd := exec.Command("krdbg", append([]string{"mark", "model.kr", "."}, flags...)...)
		cmd.Dir = dir
		out, _ := cmd.CombinedOutput()
		plain := strings.ReplaceAll(string(out), "\n", "")
		if cmd.ProcessState.ExitCode() != 1 || words.Printable(plain) != plain {
			t.Fatalf("the exit status is %d, or this has a control code:\n%q", cmd.ProcessState.ExitCode(), out)
		}
		return string(out)
	}
	var sheet markSheet
	err := json.Unmarshal([]byte(marked("--json")), &sheet)
	if err != nil || sheet.Exercise != "inputs" || len(sheet.Files) != len(want) {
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
	counts := fmt.Sprintf("\n%d answers: 4 ok, 2 wrong, ", len(want))
	if text := marked(); strings.Count(text, "\n") != len(want)+1 || !strings.Contains(text, counts) {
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

// zipFolder saves a folder, as it is, in an archive beside it.
func zipFolder(t testing.TB, folder string) {
	t.Helper()
	var stored bytes.Buffer
	archive := zip.NewWriter(&stored)
	if err := errors.Join(archive.AddFS(os.DirFS(folder)), archive.Close()); err != nil {
		t.Fatal(err)
	}
	writeFile(t, folder+".zip", stored.String())
}

func TestAFolderAndItsZipGetTheSameMarks(t *testing.T) {
	const receipt = "Name: J\nAssignment: 3\nDate Submitted: today\n\n" +
		"Submission Field:\n%s\n\nComments:\nb;!\n\nFiles:\n\tFilename: a.kr\n"
	folders := []string{
		"", "", "ann", "ann/week 1", "José_12_assignsubmission_onlinetext",
		"bob", ".git", "__MACOSX", "a-b", "a",
	}
	names := []string{
		"a.kr", "b.txt", "onlinetext.html", "index.html", "a.kr~", ".hidden",
		"W_s1_attempt_2026-03-02-21-15-02.txt", "x.zip", "=1", "",
	}
	contents := []string{
		"a;!", "b;!", "", "Jane Doe\r\na;!", "<p>a;<br>!</p>", "%PDF-1.7",
		fmt.Sprintf(receipt, "a;!"), fmt.Sprintf(receipt, ""), strings.Repeat("a;", 600_000),
	}
	r := rand.New(rand.NewPCG(22, 2))
	verdicts := ""
	for range 25 {
		dir := t.TempDir()
		class := filepath.Join(dir, "class")
		for range 1 + r.IntN(12) {
			folder := filepath.Join(class, folders[r.IntN(len(folders))])
			name := names[r.IntN(len(names))]
			if err := os.MkdirAll(folder, 0o755); err != nil {
				t.Fatal(err)
			}
			if name != "" {
				writeFile(t, filepath.Join(folder, name), contents[r.IntN(len(contents))])
			}
			if folder != class && r.IntN(4) == 0 {
				zipFolder(t, folder)
			}
		}
		zipFolder(t, class)
		for _, command := range []string{"krdbg mark -e 'a;!' --csv %s; echo $?", "krdbg verify --json %s; echo $?"} {
			want := shell(dir, fmt.Sprintf(command, "class"))
			got := strings.ReplaceAll(shell(dir, fmt.Sprintf(command, "class.zip")), "class.zip", "class")
			if got != want {
				t.Fatalf("the folder gets\n%s\nand its zip\n%s", want, got)
			}
			verdicts += want
		}
	}
	for _, verdict := range []string{",ok,", ",wrong,", ",unreadable,", ".zip/"} {
		if strings.Count(verdicts, verdict) < 3 {
			t.Errorf("too few lines have %s", verdict)
		}
	}
}

func TestTheWorkbookHasTheSameTableAsText(t *testing.T) {
	dir, _ := messyFolder(t)
	writeFile(t, filepath.Join(dir, "_x0041_ <&> é"), "y = n")
	shell(dir, "krdbg mark model.kr . --xlsx marks.xlsx")
	var sheet markSheet
	if err := json.Unmarshal([]byte(shell(dir, "krdbg mark model.kr . --xlsx marks.xlsx --json")), &sheet); err != nil {
		t.Fatal(err)
	}
	archive, err := zip.OpenReader(filepath.Join(dir, "marks.xlsx"))
	if err != nil {
		t.Fatal(err)
	}
	stored, err := fs.ReadFile(archive, "xl/worksheets/sheet1.xml")
	var cells struct {
		All []struct {
			Type string `xml:"t,attr"`
			Text string `xml:"is>t"`
		} `xml:"sheetData>row>c"`
	}
	if err := errors.Join(err, xml.Unmarshal(stored, &cells), archive.Close()); err != nil {
		t.Fatal(err)
	}
	want := []string{"file", "verdict", "reason"}
	for _, f := range sheet.Files {
		name := strings.Replace(words.Printable(f.File), "_x0041", "_x005F_x0041", 1)
		want = append(want, name, f.Verdict, f.Reason)
	}
	if len(cells.All) != len(want) || slices.Contains(want, "marks.xlsx") {
		t.Fatalf("there are %d cells for %q", len(cells.All), want)
	}
	for i, c := range cells.All {
		if c.Type != "inlineStr" || c.Text != want[i] {
			t.Errorf("want the text %q, and got %q", want[i], c)
		}
	}
	out := shell(dir, "krdbg mark --xlsx model.kr ann 007; cat model.kr")
	if !strings.Contains(out, "is no workbook") || !strings.Contains(out, "incr y n") {
		t.Errorf("a forgotten FILE gives:\n%s", out)
	}
}

func TestANameStaysOnItsLineInVerify(t *testing.T) {
	dir := t.TempDir()
	if err := os.Symlink("gone", filepath.Join(dir, "a\nok\x1b[2J")); err != nil {
		t.Fatal(err)
	}
	for _, command := range []string{"krdbg verify .", "krdbg verify ./*", "krdbg run ./*"} {
		if out := shell(dir, command); !strings.Contains(out, "a\ufffdok\ufffd[2J: ") {
			t.Errorf("%s prints %q", command, out)
		}
	}
}
