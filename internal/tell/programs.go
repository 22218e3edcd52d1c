package tell

import (
	"fmt"
	"strings"

	"krdbg/model/notation"
)

// Called returns what a sentence calls one of a system's programs: "the program", "program 2" or "hume".
func Called(members []notation.Member, program int) string {
	if len(members) < 2 {
		return "the program"
	}
	name := members[program].Name
	if isNumber(name) {
		return "program " + name
	}
	return fmt.Sprintf("%.40s", name)
}

func isNumber(name string) bool {
	return strings.Trim(name, "0123456789") == ""
}
