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

// Names names some programs of a system: "left and right", or "all 5 programs" if they are all that there are.
func Names(members []notation.Member, programs []int) string {
	const mostNamed = 3
	if len(programs) == len(members) && len(members) > mostNamed {
		return fmt.Sprintf("all %d programs", len(members))
	}
	return listNames(members, programs)
}

func listNames(members []notation.Member, programs []int) string {
	var names []string
	for _, program := range programs {
		names = append(names, Called(members, program))
	}
	return shortList(names)
}

// Clash returns the alarm for programs that stand at an exclusive action together.
func Clash(names string, a model.Action) Alarm {
	return Alarm{"clash", fmt.Sprintf("%s at %.40v", names, a)}
}

// Forbidden returns the alarm for programs that stand at an action which none may.
func Forbidden(names string, a model.Action) Alarm {
	return Alarm{"forbidden", fmt.Sprintf("%s at %.40v", names, a)}
}

// WrongOutcome returns the alarm for a state in which all have ended, and which lacks an expected value.
func WrongOutcome(expected service.Setting, state service.View) Alarm {
	const mostEntries, mostCharacters = 4, 20
	name, want, _ := strings.Cut(expected.String(), "=")
	got := state.Show(expected.Place(), mostEntries, mostCharacters)
	return Alarm{"wrong outcome", fmt.Sprintf("%.40s = %s, not %.40s", name, got, want)}
}

// Stuck returns the alarm for programs that are in the loops which they never leave.
func Stuck(names string) Alarm { return Alarm{"stuck", names} }

// StuckInD returns the alarm for programs that have ended in deadlock.
func StuckInD(names string) Alarm { return Alarm{"stuck", names + " in D"} }

// WillBeStuck returns the alarm for programs that are stuck on every schedule, but have more to do before they wait.
func WillBeStuck(names string) Alarm { return Alarm{"will be stuck", names} }

// Starving returns the alarm for a program that starves on a cycle, so many turns into it.
func Starving(name string, turn, cycle int64) Alarm {
	return Alarm{name + " starves", fmt.Sprintf("turn %d of a cycle of %d", turn, cycle)}
}
