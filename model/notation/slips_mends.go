package notation

import (
	"fmt"
	"strconv"
	"strings"

	"krdbg/internal/lazy"
)

// This file has the checks and the menders that the table of slips names, except the menders of conditions.
// Each reads the groups of its slip's pattern.

// isKeyword reports whether a bare word such as exit is meant as a keyword. It may be an action instead, as is common
// in a system.
func (d *draft) isKeyword() bool {
	isWholeBranch := strings.HasSuffix(d.before, "{") && strings.HasPrefix(d.after, "}")
	return isWholeBranch || !d.inSystem && d.keyword() != "exit"
}

// keyword and argument are the two groups of return x, wait(s), while x < y and their like.
func (d *draft) keyword() string  { return d.groups[1] }
func (d *draft) argument() string { return d.groups[2] }

func (d *draft) isInSystem() bool       { return d.inSystem }
func (d *draft) namesValue() bool       { return d.hasValue(d.argument()) }
func (d *draft) namesSharedValue() bool { return d.inSystem && d.namesValue() }

// jump is the mender of break, continue and goto.
func (d *draft) jump() string {
	const mend = "Put a label such as `%s` where the program should go on, and jump there with `##%[1]s`."
	return fmt.Sprintf(mend, d.freshLabel())
}

func (d *draft) wait() string {
	const mend = "A semaphore is a number: wait with `- decr %s {* *}`, and signal with `incr %[1]s`."
	return fmt.Sprintf(mend, d.argument()) + d.startOfSemaphore()
}

func (d *draft) signal() string {
	const mend = "A semaphore is a number: signal with `incr %s`, and wait with `- decr %[1]s {* *}`."
	return fmt.Sprintf(mend, d.argument()) + d.startOfSemaphore()
}

// startOfSemaphore returns one more sentence if nothing gives the semaphore a value.
func (d *draft) startOfSemaphore() string {
	if d.namesValue() {
		return ""
	}
	return fmt.Sprintf(" For a lock, start with --state %s=1.", d.argument())
}

// plainString matches a quoted string whose text needs no quotes between brackets.
var plainString = lazy.Regexp(`^["']([^"'();]*)["']$`)

func (d *draft) print() string {
	const literally = "`Console.println(some text)` prints its text as it stands."
	argument := strings.TrimSpace(d.argument())
	if match := plainString().FindStringSubmatch(argument); match != nil {
		return writeMend("Console.println(" + match[1] + ")")
	}
	if !isPath(argument) || !d.hasValue(argument) {
		return literally
	}
	if d.isString(argument) {
		return fmt.Sprintf("`write %s` adds a string to OUTPUT. %s", argument, literally)
	}
	helper := d.freshName("s")
	return fmt.Sprintf("For a number, `str %s %s; write %[2]s` adds it to OUTPUT. %s", argument, helper, literally)
}

// update is the mender of x += 1 and its like.
func (d *draft) update() string {
	target := d.groups[1]
	operator := strings.TrimSuffix(d.groups[2], "=")
	value := d.groups[3]
	return d.suggest(target + " = " + target + " " + operator + " " + value)
}

// operands returns x, y and z of x = y + z and its like.
func (d *draft) operands() (target, left, right string) { return d.groups[1], d.groups[2], d.groups[3] }

func (d *draft) sum() string {
	target, left, right := d.operands()
	if d.isString(left) || d.isString(right) {
		return writeMend(d.copyAndChange("append %s %s", target, left, right))
	}
	if right == target { // then no copy is needed
		left, right = right, left
	}
	return writeMend(d.copyAndChange("incr %s %s", target, left, right))
}

func (d *draft) difference() string {
	target, left, right := d.operands()
	return writeMend(d.copyAndChange("decr %s %s", target, left, right))
}

func (d *draft) remainder() string {
	target, left, right := d.operands()
	return "For a remainder, write `" + d.copyAndChange("+ decr %s %s {* *}", target, left, right) + "`."
}

// copyAndChange returns code that copies the left value to a target, and changes it there by the right one.
// format is the code of the change, with one %s for the focus and one for the amount.
func (d *draft) copyAndChange(format, target, left, right string) string {
	change := func(focus string) string {
		return strings.TrimSuffix(fmt.Sprintf(format, focus, right), " 1") // incr x 1 is incr x
	}
	if left == target {
		return change(target)
	}
	if right == target || strings.HasPrefix(right, target+".") { // the copy would overwrite the right value
		helper := d.freshName("t")
		return fmt.Sprintf("%s = %s; %s; %s = %s", helper, left, change(helper), target, helper)
	}
	return fmt.Sprintf("%s = %s; %s", target, left, change(target))
}

func (d *draft) product() string {
	target, left, right := d.operands()
	result, counter := d.freshName("r"), d.freshName("t")
	setUp := fmt.Sprintf("%s = 0; %s = %s", result, counter, right)
	loop := fmt.Sprintf("+ decr %s {* incr %s %s *}", counter, result, left)
	return fmt.Sprintf("Add in a loop: `%s; %s; %s = %s`.", setUp, loop, target, result)
}

func (d *draft) quotient() string {
	target, left, right := d.operands()
	if n, err := strconv.Atoi(right); err == nil && n == 0 {
		return "Divide by another number than 0."
	}
	result, rest := d.freshName("q"), d.freshName("t")
	setUp := fmt.Sprintf("%s = 0; %s = %s", result, rest, left)
	loop := fmt.Sprintf("+ decr %s %s {* incr %s *}", rest, right, result)
	return fmt.Sprintf("Subtract in a loop: `%s; %s; %s = %s`.", setUp, loop, target, result)
}
