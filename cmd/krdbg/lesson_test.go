//go:build unix

package main

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

const pageDown = "\x1b[6~"

func TestWhatAStudentWroteSurvivesAKill(t *testing.T) {
	work := t.TempDir()
	command := "krdbg lesson instructions --work " + work
	term := openTerminal(t, 80, 24, command).shows("Welcome")
	term.press("L", "Scenes").press("asking"+enter+"NNNN", "Your turn").press("5"+enter, " solved ")
	term.press("L", "Scenes").press("nothing"+enter, "task: write").press("+hot;qNL", "+hot;qNL")
	term.await("the text on disk", func(string, string) bool {
		paths, _ := filepath.Glob(filepath.Join(work, "*", "*.kr"))
		for _, path := range paths {
			if text, _ := os.ReadFile(path); string(text) == "+hot;qNL" {
				return true
			}
		}
		return false
	})
	if err := syscall.Kill(-term.cmd.Process.Pid, syscall.SIGKILL); err != nil {
		t.Fatal(err)
	}

	term = openTerminal(t, 80, 24, command).shows("From nothing", "+hot;qNL")
	term.press(pageDown, "Hint 1").press(ctrlC).isRestored()
	openTerminal(t, 80, 24, "krdbg lesson --list --work "+work).shows("instructions   1 of 5 done")
}

func TestALectureKeepsNothing(t *testing.T) {
	term := openTerminal(t, 80, 24, "HOME=$PWD krdbg lesson --fresh").shows("The course")
	term.press(down+enter, "A clock").press(strings.Repeat(pageDown, 12), "A loop is a lap").press(ctrlC).isRestored()
	if kept, _ := os.ReadDir(term.cmd.Dir); len(kept) > 0 {
		t.Errorf("it has kept %v", kept)
	}
}

func TestProgressGoesToTheUsersOwnFolder(t *testing.T) {
	term := openTerminal(t, 80, 24, "HOME=$PWD XDG_STATE_HOME=$PWD/state krdbg lesson loops").shows("A clock")
	term.press("Nq").isRestored()
	if kept, _ := filepath.Glob(filepath.Join(term.cmd.Dir, "state", "krdbg", "*", "place.json")); len(kept) != 1 {
		t.Errorf("it has kept %v", kept)
	}
	openTerminal(t, 80, 24, "krdbg lesson loops").shows("cannot be saved").press("N", "beat 2").press("q").isRestored()
}
