package document

import (
	"strings"
	"testing"
)

func TestAnEditorsPathMayHaveSpaces(t *testing.T) {
	const path = `C:\Program Files\An Editor\ed.exe`
	isProgram := func(program string) bool { return program == path }
	for editor, want := range map[Editor]string{
		path:                      path,
		path + " -w":              path + "|-w",
		`"` + path + `" -c "a b"`: path + "|-c|a b",
		"code --wait":             "code|--wait",
	} {
		if got := strings.Join(editor.split(isProgram), "|"); got != want {
			t.Errorf("%s is split into %s", editor, got)
		}
	}
}
