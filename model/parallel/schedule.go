package parallel

import (
	"fmt"
	"strconv"
	"strings"

	"krdbg/internal/fault"
)

// A Schedule lists whose turn it is.
type Schedule []uint8

// ParseTurns reads the name of a policy, or else a schedule.
func ParseTurns(text string, programs int) (Policy, Schedule, error) {
	switch strings.ToLower(text) {
	case "cyclic":
		return Cyclic, nil, nil
	case "random":
		return Random, nil, nil
	}
	s, err := ParseSchedule(text, programs)
	return Cyclic, s, err
}

// mostWithoutCommas is how many programs there may be while each has a number of one digit.
const mostWithoutCommas = 9

// ParseSchedule reads a schedule for so many programs, such as 1122 or 1,12,3.
// Past nine programs a number may have two digits, so commas must separate the turns.
func ParseSchedule(text string, programs int) (Schedule, error) {
	numbers := splitTurns(text, programs)
	s := make(Schedule, len(numbers))
	for i, number := range numbers {
		n, err := strconv.ParseUint(number, 10, 32)
		if err != nil {
			cause := fmt.Sprintf("turn %d of the schedule is %.20q, which is no program's number", i+1, number)
			return nil, fault.New(cause, "Write cyclic, random, or whose turn it is, as in 1122 or 1,12,3")
		}
		if n < 1 || n > uint64(programs) {
			cause := fmt.Sprintf("turn %d of the schedule is for program %d, and there is no such program", i+1, n)
			mend := fmt.Sprintf("They are numbered from 1 to %d. Past nine, put commas between the turns", programs)
			return nil, fault.New(cause, mend)
		}
		s[i] = uint8(n - 1)
	}
	return s, nil
}

func splitTurns(text string, programs int) []string {
	if programs > mostWithoutCommas || strings.Contains(text, ",") {
		return strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' })
	}
	digits := strings.ReplaceAll(text, " ", "")
	return strings.Split(digits, "")
}

// Format returns the schedule as [ParseSchedule] reads it for that number of programs.
func (s Schedule) Format(programs int) string {
	var text []byte
	for i, p := range s {
		if i > 0 && programs > mostWithoutCommas {
			text = append(text, ',')
		}
		text = strconv.AppendUint(text, uint64(p)+1, 10)
	}
	return string(text)
}

// A Policy says whose turn it is where no schedule does.
type Policy uint8

// The policies.
const (
	Cyclic Policy = iota // 1, 2, …, n over and over, leaving out those that have ended
	Random               // by the seed
	InStep               // two programs, each with a state of its own, do together whatever is seen
)

// A TurnError is a schedule's turn for a program that has ended.
type TurnError struct{ Turn, Program int }

func (e *TurnError) Error() string {
	cause := fmt.Sprintf("turn %d of the schedule is for program %d, which has ended by then", e.Turn+1, e.Program+1)
	return fault.New(cause, "Leave that turn out, or give it to another program").Error()
}
