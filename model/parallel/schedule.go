package parallel

import (
	"fmt"
	"strconv"
	"strings"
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

// ParseSchedule reads a schedule for so many programs, such as 1122 or 1,12,3. Past nine programs a number may have two digits, so commas part them.
func ParseSchedule(text string, programs int) (Schedule, error) {
	numbers := strings.Split(strings.ReplaceAll(text, " ", ""), "")
	if programs > 9 || strings.Contains(text, ",") {
		numbers = strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' })
	}
	s := make(Schedule, len(numbers))
	for i, number := range numbers {
		n, err := strconv.ParseUint(number, 10, 32)
		switch {
		case err != nil:
			return nil, fmt.Errorf("turn %d of the schedule is %.20q, which is no program's number\nWrite cyclic, random, or whose turn it is, as in 1122 or 1,12,3", i+1, number)
		case n < 1 || n > uint64(programs):
			return nil, fmt.Errorf("turn %d of the schedule is for program %d, and there is no such program\nThey are numbered from 1 to %d. Past nine, put commas between the turns", i+1, n, programs)
		}
		s[i] = uint8(n - 1)
	}
	return s, nil
}

// Format writes a schedule for so many programs.
func (s Schedule) Format(programs int) string {
	var text []byte
	for i, p := range s {
		if i > 0 && programs > 9 {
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
	return fmt.Sprintf("turn %d of the schedule is for program %d, which has ended by then\nLeave that turn out, or give it to another program", e.Turn+1, e.Program+1)
}
