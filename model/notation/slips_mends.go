package notation

import (
	"fmt"
	"strconv"
	"strings"

	"krdbg/internal/lazy"
)

// isKeyword tells a bare word such as exit from an action of that name, which is common in a system.
func (d *draft) isKeyword() bool {
	isWholeBranch := strings.HasSuffix(d.before, "{") && strings.HasPrefix(d.after, "}")
	return isWholeBranch || !d.inSystem && d.groups[1] != "exit"
}

// followsBareTest reports whether the instruction before this one is a test with no block.
func (d *draft) followsBareTest() bool {
	before := strings.TrimSuffix(d.before, ";")
	last := strings.TrimSpace(before[strings.LastIndexAny(before, ";{}\n")+1:])
	return strings.HasPrefix(last, "+") || strings.HasPrefix(last, "-")
}

func (d *draft) isInSystem() bool       { return d.inSystem }
func (d *draft) namesValue() bool       { return d.hasValue(d.groups[2]) }
func (d *draft) namesSharedValue() bool { return d.inSystem && d.namesValue() }

func (d *draft) jump() string {
	return fmt.Sprintf("Put a label such as `%s` where the program should go on, and jump there with `##%[1]s`.", d.freshLabel())
}

func (d *draft) take() string {
	return fmt.Sprintf("A semaphore is a number: wait with `- decr %s {* *}`, and signal with `incr %[1]s`.", d.groups[2]) + d.startOfSemaphore()
}

func (d *draft) give() string {
	return fmt.Sprintf("A semaphore is a number: signal with `incr %s`, and wait with `- decr %[1]s {* *}`.", d.groups[2]) + d.startOfSemaphore()
}

func (d *draft) startOfSemaphore() string {
	if d.namesValue() {
		return ""
	}
	return fmt.Sprintf(" For a lock, start with --state %s=1.", d.groups[2])
}

var plainText = lazy.Regexp(`^["']([^"'();]*)["']$`)

func (d *draft) print() string {
	argument := strings.TrimSpace(d.groups[2])
	if m := plainText().FindStringSubmatch(argument); m != nil {
		return write("Console.println(" + m[1] + ")")
	}
	const literally = "`Console.println(some text)` prints its text as it stands."
	if !isPath(argument) || !d.hasValue(argument) {
		return literally
	}
	if d.isString(argument) {
		return fmt.Sprintf("`write %s` adds a string to OUTPUT. %s", argument, literally)
	}
	return fmt.Sprintf("For a number, `str %s %s; write %[2]s` adds it to OUTPUT. %s", argument, d.fresh("s"), literally)
}

func isPath(text string) bool {
	return text != "" && strings.TrimFunc(text, isPathPart) == "" && isLetter(afterBlanks(text))
}

func (d *draft) isString(value string) bool {
	return strings.HasPrefix(value, `"`) || isPath(value) && d.assigned(value) == '"'
}

// update is for x += 1 and its like.
func (d *draft) update() string {
	target, operator, value := d.groups[1], d.groups[2][:1], d.groups[3]
	return d.instead(fmt.Sprintf("%s = %[1]s %s %s", target, operator, value))
}

// operands are those of x = y + z and its like.
func (d *draft) operands() (target, left, right string) { return d.groups[1], d.groups[2], d.groups[3] }

func (d *draft) sum() string {
	target, left, right := d.operands()
	if d.isString(left) || d.isString(right) {
		return write(d.changed("append %s %s", target, left, right)...)
	}
	if right == target {
		left, right = right, left
	}
	return write(d.changed("incr %s %s", target, left, right)...)
}

func (d *draft) difference() string {
	target, left, right := d.operands()
	return write(d.changed("decr %s %s", target, left, right)...)
}

func (d *draft) remainder() string {
	target, left, right := d.operands()
	return "For a remainder, write `" + strings.Join(d.changed("+ decr %s %s {* *}", target, left, right), "; ") + "`."
}

// changed returns the instructions that copy one value to a target, and change it there by another.
func (d *draft) changed(form, target, left, right string) []string {
	change := func(what string) string { return strings.TrimSuffix(fmt.Sprintf(form, what, right), " 1") }
	if left == target {
		return []string{change(target)}
	}
	if right == target || strings.HasPrefix(right, target+".") { // the copy would overwrite it
		helper := d.fresh("t")
		return []string{helper + " = " + left, change(helper), target + " = " + helper}
	}
	return []string{target + " = " + left, change(target)}
}

func (d *draft) product() string {
	target, left, right := d.operands()
	return fmt.Sprintf("Add in a loop: `%s = 0; %s = %s; + decr %[2]s {* incr %[1]s %[4]s *}; %s = %[1]s`.", d.fresh("r"), d.fresh("t"), right, left, target)
}

func (d *draft) quotient() string {
	target, left, right := d.operands()
	if n, err := strconv.Atoi(right); err == nil && n == 0 {
		return "Divide by another number than 0."
	}
	return fmt.Sprintf("Subtract in a loop: `%s = 0; %s = %s; + decr %[2]s %[4]s {* incr %[1]s *}; %[5]s = %[1]s`.", d.fresh("q"), d.fresh("t"), left, right, target)
}
