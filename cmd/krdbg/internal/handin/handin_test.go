package handin_test

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"html"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"krdbg/cmd/krdbg/internal/handin"
)

// A file goes into a test's archive.
type file struct {
	name, content string
	mode          fs.FileMode
	encrypted     bool
}

func zipped(t testing.TB, files ...file) string {
	t.Helper()
	var stored bytes.Buffer
	archive := zip.NewWriter(&stored)
	for _, f := range files {
		header := &zip.FileHeader{Name: f.name}
		if len(f.content) > 100 {
			header.Method = zip.Deflate
		}
		if f.encrypted {
			header.Flags = 1
		}
		header.SetMode(f.mode | 0o644)
		w, err := archive.CreateHeader(header)
		if err != nil {
			t.Fatal(err)
		}
		if _, err := w.Write([]byte(f.content)); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return stored.String()
}

// found saves one file, and returns a line for each answer in it: its name, and its text or its trouble.
func found(t testing.TB, name, content string) (lines []string) {
	t.Helper()
	dir := t.TempDir()
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	finder := handin.Finder{MostBytes: 1 << 20}
	defer finder.Close()
	for _, a := range finder.Named(path) {
		text, err := a.Read()
		line := text.Content
		if err != nil {
			line = "! " + err.Error()
		}
		lines = append(lines, filepath.ToSlash(a.Name[len(dir)+1:])+": "+line)
	}
	if left, err := os.ReadDir(dir); err != nil || len(left) != 1 {
		t.Fatalf("something was unpacked: %v, %v", left, err)
	}
	return lines
}

func expect(t *testing.T, got []string, starts ...string) {
	t.Helper()
	if !slices.EqualFunc(got, starts, strings.HasPrefix) {
		t.Errorf("want lines that start with\n%s\nand got\n%.3000s",
			strings.Join(starts, "\n"), strings.Join(got, "\n"))
	}
}

func TestANameInAnArchiveIsOnlyText(t *testing.T) {
	expect(t, found(t, "s.zip", zipped(t,
		file{name: "../../up.kr", content: "a"},
		file{name: "/etc/root.kr", content: "b"},
		file{name: `ann\week 1\c.kr`, content: "c"},
		file{name: "./Jos\x82.kr", content: "d"},
		file{name: "twice.kr", content: "e"},
		file{name: "twice.kr", content: "f"},
		file{name: "link.kr", content: "twice.kr", mode: fs.ModeSymlink},
		file{name: ". Suharto_12_assignsubmission_file_/a.kr", content: "g"},
		file{name: "bob/"},
		file{name: "cy/.DS_Store"},
		file{name: "__MACOSX/ann/._c.kr"},
		file{name: "index.html", content: "<html>"},
		file{name: "dee/index.html", content: "<html>"},
	)),
		"s.zip/. Suharto_12_assignsubmission_file_/a.kr: g",
		"s.zip/../../up.kr: a",
		"s.zip/José.kr: d",
		"s.zip/ann/week 1/c.kr: c",
		"s.zip/bob: ! there is no answer",
		"s.zip/cy: ! there is no answer",
		"s.zip/dee/index.html: ! ",
		"s.zip/etc/root.kr: b",
		"s.zip/link.kr: ! this is a link",
		"s.zip/twice.kr: e",
		"s.zip/twice.kr: f",
	)
}

func many(n int, content string) (files []file) {
	for i := range n {
		files = append(files, file{name: fmt.Sprint(i), content: content})
	}
	return files
}

func TestABadArchiveLeavesTheOthersAlone(t *testing.T) {
	good := zipped(t, file{name: "a.kr", content: "a;!"})
	nested := good
	for range 3 {
		nested = zipped(t, file{name: "n.zip", content: nested})
	}
	encrypted := zipped(t, file{name: "a.kr", content: "x", encrypted: true})
	half := zipped(t, many(3000, "")...)
	branching := zipped(t, file{name: "1.zip", content: half}, file{name: "2.zip", content: half})
	bloated := zipped(t, many(65, strings.Repeat(" ", 1<<20))...)
	longName := zipped(t, file{name: strings.Repeat("a/", 600) + "a"})
	largeFile := zipped(t, file{name: "a.kr", content: strings.Repeat("a;", 1<<20)})

	for name, c := range map[string]struct{ stored, want string }{
		"cut short":  {good[:len(good)-9], ": ! this archive is damaged"},
		"text":       {"a;!", ": ! this archive is damaged"},
		"wrong sum":  {strings.Replace(good, "a;!", "b;!", 1), "/a.kr: ! this file is damaged"},
		"encrypted":  {encrypted, ": ! this archive is encrypted"},
		"empty":      {zipped(t), ": ! there is no answer"},
		"deep":       {nested, "/n.zip/n.zip: ! this archive lies in 3 others"},
		"crowded":    {zipped(t, many(5001, "")...), ": ! this archive holds more than the limit of 5000"},
		"branching":  {branching, ": ! this archive holds more"},
		"bloated":    {bloated, ": ! this archive unpacks to more than the limit of 64 MiB"},
		"long name":  {longName, ": ! this archive has a name of more"},
		"large file": {largeFile, "/a.kr: ! this is too large"},
	} {
		t.Run(name, func(t *testing.T) {
			class := zipped(t,
				file{name: "ann.zip", content: good},
				file{name: "bad.ZIP", content: c.stored},
				file{name: "cy.zip", content: good},
			)
			expect(t, found(t, "s.zip", class),
				"s.zip/ann.zip/a.kr: a;!", "s.zip/bad.ZIP"+c.want, "s.zip/cy.zip/a.kr: a;!")
		})
	}
}

func TestOnlineText(t *testing.T) {
	for _, c := range []struct{ source, want string }{
		{`<p>a;!</p>`, "a;!\n"},
		{"<!DOCTYPE html><html><head><title>T</title><style>p{}</style></head>" +
			"<body>\n<p dir=\"ltr\">+a;<br />\n#2</p>\n<p>b</p></body></html>", "+a;\n#2\nb\n"},
		{`<p>P = S &lt;| a |&gt;&nbsp;b &#8728; <b>P</b><o:p></o:p></p>`, "P = S <| a |> b ∘ P\n"},
		{"<pre>a\n b</pre><div>incr\nx</div>", "a\n b\nincr x\n"},
		{`<p>(a;b)<sup>&omega;</sup></p>`, "(a;b)^ω\n"},
		{"a\nb &amp;amp;", "a\nb &amp;"},
		{"<div style=\"white-space: pre-wrap\">a // c\n<span>b</span>\nc</div><p>d\ne</p>", "a // c\nb\nc\nd e\n"},
		{`<p>a</p><p hidden>b</p>`, "! this HTML has text that is struck out or hidden"},
		{`<p>a;<s>b;</s>!</p>`, "! this HTML has text that is struck out"},
		{`<p>a;<span style="text-decoration: line-through">b;</span>!</p>`, "! this HTML has text that is struck out"},
		{`<p>a;! <img src="rest.png"></p>`, "! this HTML has a picture"},
		{`<p>a;<x;y>;!</p>`, "! this HTML has `<x;y>`"},
		{`<p>a;!</p><b;c`, "! this HTML has `<b;c`"},
	} {
		got := strings.TrimPrefix(found(t, "onlinetext.html", c.source)[0], "onlinetext.html: ")
		if got != c.want && (c.want[0] != '!' || !strings.HasPrefix(got, c.want)) {
			t.Errorf("%s\nwant %q, and got %q", c.source, c.want, got)
		}
	}
	if got := found(t, "answer.html", "<p>a;!</p>")[0]; !strings.Contains(got, "this is HTML") {
		t.Errorf("other HTML gets %q", got)
	}
}

func receipt(field, comments, files string) string {
	return "Name: Jane Doe (s103)\r\nAssignment: Week 3\r\n" +
		"Date Submitted: Monday, March 2, 2026 9:15:02 PM CET\r\nCurrent Grade: Needs Grading\r\n\r\n" +
		"Submission Field:\r\n" + cmp.Or(field, "There is no student submission text data for this assignment.") +
		"\r\n\r\nComments:\r\n" + cmp.Or(comments, "There are no student comments for this assignment.") +
		"\r\n\r\nFiles:\r\n" + cmp.Or(files, "No files were attached to this submission.") + "\r\n"
}

func TestReceipts(t *testing.T) {
	const name, attached = "Week 3_s103_attempt_2026-03-02-21-15-02.txt", "\tOriginal filename: a.kr"
	none := "! " + new(handin.NoAnswerError).Error()
	for content, want := range map[string]string{
		receipt("a;!", "b;!", ""):                       "\n\n\n\n\n\na;!\n\n",
		receipt("<p>a;</p><p>!</p>", "", attached):      "a;\n!\n",
		receipt("", "b;!", attached):                    none,
		receipt("<p>&nbsp;</p>", "", ""):                none,
		receipt("<p>See attached.</p>", "", attached):   none,
		receipt("See attached.", "", ""):                "! this receipt speaks of a file",
		receipt("a;!\r\nComments: it is easy", "b", ""): "! this receipt has a part twice",
		"Name: Jane\nAssignment: 3\na;!":                "Name: Jane\nAssignment: 3\na;!",
	} {
		expect(t, found(t, name, content), name+": "+want)
	}
}

func TestAReceiptWithOnlyCommentsSaysSo(t *testing.T) {
	path := filepath.Join(t.TempDir(), "receipt.txt")
	if err := os.WriteFile(path, []byte(receipt("", "a;!", "")), 0o644); err != nil {
		t.Fatal(err)
	}
	_, err := new(handin.Finder).Named(path)[0].Read()
	if none, ok := errors.AsType[*handin.NoAnswerError](err); !ok || !none.OnlyComments {
		t.Errorf("the error is %#v", err)
	}
}

func FuzzArchive(f *testing.F) {
	inner := zipped(f, file{name: "b/c.kr", content: strings.Repeat("a;", 60)})
	f.Add(zipped(f,
		file{name: "a/onlinetext.html", content: "<p>a</p>"},
		file{name: "b.zip", content: inner},
		file{name: "c/"},
	))
	f.Add(inner)
	f.Fuzz(func(t *testing.T, stored string) {
		lines := found(t, "s.zip", stored)
		if len(lines) == 0 {
			t.Fatal("the archive gets no line")
		}
		for _, line := range lines {
			if !strings.HasPrefix(line, "s.zip") {
				t.Fatalf("this does not name the archive: %q", line)
			}
		}
	})
}

// FuzzOnlineText checks that whatever is typed into a text box comes back, and that any other source is survived.
func FuzzOnlineText(f *testing.F) {
	f.Add("P = S <| a |> b o P")
	f.Add("<p>a<br>&amp;<sup>w</p><!-- x --><pre>\n")
	f.Fuzz(func(t *testing.T, typed string) {
		found(t, "onlinetext.html", typed)
		if strings.ContainsFunc(typed, func(r rune) bool { return r < ' ' || r > '~' }) {
			return
		}
		got := found(t, "onlinetext.html", "<p>a"+html.EscapeString(typed)+"</p>")[0]
		if got != "onlinetext.html: a"+typed+"\n" {
			t.Fatalf("%q comes back as %q", typed, got)
		}
	})
}

func FuzzReceipt(f *testing.F) {
	f.Add("a;!", "b")
	f.Add("<p>a</p>", "Files:\nComments:")
	f.Fuzz(func(t *testing.T, field, comments string) {
		const mark = "only-in-the-comments"
		got := found(t, "receipt.txt", receipt(field, comments+mark, ""))[0]
		if strings.Contains(got, mark) && !strings.Contains(field, mark) {
			t.Fatalf("the comments are read: %q", got)
		}
	})
}
