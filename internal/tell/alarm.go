package tell

import (
	"fmt"
	"strings"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/service"
)

// An Alarm is what the debugger's status line says of a finding, at the moment that it holds.
type Alarm struct {
	Word   string // such as "clash"
	Detail string // may be left out for want of room
}

// Names is some programs of a system.
type Names struct {
	Members  []notation.Member
	Programs []int
}

// String returns "left and right", or "all 5 programs" if they are many and all that there are.
func (n Names) String() string {
	const mostNamed = 3
	if len(n.Programs) == len(n.Members) && len(n.Members) > mostNamed {
		return fmt.Sprintf("all %d programs", len(n.Members))
	}
	return listNames(n.Members, n.Programs)
}

// areAt says that the programs stand at an action.
func (n Names) areAt(a model.Action) string {
	if len(n.Programs) == 1 {
		return fmt.Sprintf("%v is at %.40v", n, a)
	}
	return fmt.Sprintf("%v are at %.40v", n, a)
}

func listNames(members []notation.Member, programs []int) string {
	var names []string
	for _, program := range programs {
		names = append(names, Called(members, program))
	}
	return shortList(names)
}

// Clash returns the alarm for programs that stand at an exclusive action together.
func Clash(names Names, a model.Action) Alarm {
	return Alarm{"clash", names.areAt(a)}
}

// Forbidden returns the alarm for programs that stand at an action which none may.
func Forbidden(names Names, a model.Action) Alarm {
	return Alarm{"forbidden", names.areAt(a)}
}

// WrongOutcome returns the alarm for a state in which all have ended, and which lacks an expected value.
func WrongOutcome(expected service.Setting, state service.View) Alarm {
	const mostEntries, mostCharacters = 4, 20
	name, want, _ := strings.Cut(expected.String(), "=")
	got := state.Show(expected.Place(), mostEntries, mostCharacters)
	return Alarm{"wrong outcome", fmt.Sprintf("%.40s = %s, not %.40s", name, got, want)}
}

// Stuck returns the alarm for programs that are in the loops which they never leave.
func Stuck(names Names) Alarm { return Alarm{"stuck", names.String()} }

// StuckInD returns the alarm for programs that have ended in deadlock.
func StuckInD(names Names) Alarm { return Alarm{"stuck", names.String() + " in D"} }

// WillBeStuck returns the alarm for programs that are stuck on every schedule, but have more to do before they wait.
func WillBeStuck(names Names) Alarm { return Alarm{"will be stuck", names.String()} }

// Starving returns the alarm for a program that starves on a cycle, so many turns into it.
func Starving(name Names, turn, cycle int64) Alarm {
	return Alarm{name.String() + " starves", fmt.Sprintf("turn %d of a cycle of %d", turn, cycle)}
}
