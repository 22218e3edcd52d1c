package document

import (
	"cmp"
	"errors"
	"os"
	"os/exec"
	"runtime"
	"strings"
)

// An Editor is the command line of the user's own editor.
type Editor string

// UsersEditor returns $VISUAL, $EDITOR or the system's usual one.
func UsersEditor() Editor {
	usual := "vi"
	if runtime.GOOS == "windows" {
		usual = "notepad"
	}
	return Editor(cmp.Or(strings.TrimSpace(os.Getenv("VISUAL")), strings.TrimSpace(os.Getenv("EDITOR")), usual))
}

// Command opens a file by its absolute path. It leaves the editor's arguments to the shell, where there is one.
func (e Editor) Command(path string) *exec.Cmd {
	words := e.words(func(program string) bool {
		_, err := exec.LookPath(program)
		return err == nil
	})
	if runtime.GOOS == "windows" || !strings.ContainsAny(string(e), `|&;<>()$\'"*?~=`+"`") {
		return exec.Command(words[0], append(words[1:], path)...)
	}
	return exec.Command("sh", "-c", string(e)+` "$1"`, "sh", path)
}

// words splits at spaces outside double quotes. A program's path may have spaces without any.
func (e Editor) words(isProgram func(string) bool) []string {
	quoted := false
	words := strings.FieldsFunc(string(e), func(r rune) bool {
		quoted = quoted != (r == '"')
		return r == ' ' && !quoted
	})
	for i := range words {
		words[i] = strings.ReplaceAll(words[i], `"`, "")
	}
	for n := len(words); n > 1; n-- {
		if program := strings.Join(words[:n], " "); isProgram(program) {
			return append([]string{program}, words[n:]...)
		}
	}
	return words
}

// IsMissing reports whether an editor's error says that it could not be started.
func IsMissing(err error) bool {
	exit, ran := errors.AsType[*exec.ExitError](err)
	return err != nil && (!ran || exit.ExitCode() == 126 || exit.ExitCode() == 127)
}
