package document

import (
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
	for _, variable := range []string{"VISUAL", "EDITOR"} {
		if line := strings.TrimSpace(os.Getenv(variable)); line != "" {
			return Editor(line)
		}
	}
	if runtime.GOOS == "windows" {
		return "notepad"
	}
	return "vi"
}

// shellSyntax has the characters that make a command line one for the shell to read.
const shellSyntax = `|&;<>()$\'"*?~=` + "`"

// Command returns the command that opens a file in the editor. The path must be absolute. A command line with shell
// syntax is left to sh, except on Windows.
func (e Editor) Command(path string) *exec.Cmd {
	if runtime.GOOS != "windows" && strings.ContainsAny(string(e), shellSyntax) {
		return exec.Command("sh", "-c", string(e)+` "$1"`, "sh", path)
	}
	args := append(e.split(isInstalled), path)
	return exec.Command(args[0], args[1:]...)
}

func isInstalled(program string) bool {
	_, err := exec.LookPath(program)
	return err == nil
}

// split returns the program and its arguments. A program's path may have spaces without any quotes, so the program is
// the longest run of leading fields that names one, or else the first field.
func (e Editor) split(isProgram func(string) bool) []string {
	fields := e.fields()
	for n := len(fields); n > 1; n-- {
		if program := strings.Join(fields[:n], " "); isProgram(program) {
			return append([]string{program}, fields[n:]...)
		}
	}
	return fields
}

// fields splits at spaces outside double quotes, and drops those quotes.
func (e Editor) fields() []string {
	quoted := false
	fields := strings.FieldsFunc(string(e), func(r rune) bool {
		if r == '"' {
			quoted = !quoted
		}
		return r == ' ' && !quoted
	})
	for i, field := range fields {
		fields[i] = strings.ReplaceAll(field, `"`, "")
	}
	return fields
}

// IsMissing reports whether an editor's error says that it could not be started.
func IsMissing(err error) bool {
	// A shell exits with these.
	const (
		notExecutable = 126
		notFound      = 127
	)
	if exit, ran := errors.AsType[*exec.ExitError](err); ran {
		return exit.ExitCode() == notExecutable || exit.ExitCode() == notFound
	}
	return err != nil
}
