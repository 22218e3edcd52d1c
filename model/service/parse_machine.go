package service

import (
	"fmt"
	"strconv"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/internal/spelling"
)

// copyLabel is what tells the copies of a machine apart: the x of smnnc:x.
const copyLabel = `[\pL\pN\pM\p{So}_'-]+`

var (
	// machineAction finds the machine, the label and the invocation in smnnc:x.succ.
	machineAction = lazy.Regexp(`^(\w+)(?::(` + copyLabel + `))?\.(.*)$`)

	// labelledInvocation finds the label, the method and the rest in the x:succ() of smnnc.x:succ().
	labelledInvocation = lazy.Regexp(`^(` + copyLabel + `):(\w+)(\(.*\)|:.*|)$`)

	// methodAndArgument finds the method, and an argument either in brackets or after a colon.
	methodAndArgument = lazy.Regexp(`^(\w+)(?:\((.*)\)|:(.*)|)$`)
)

// findCopy looks up a copy of a machine by the two parts of its name, such as smnnc and x. It returns the machine,
// and the whole name in its standard spelling. The machine is nil if there can be no such copy.
func findCopy(machineName, label string) (m *machine, copyName string) {
	m = machineNamed(machineName)
	switch {
	case m == nil:
		return nil, ""
	case label == "" && m.isBit() && !m.output: // of the bits, only out needs no label
		return nil, ""
	case label == "":
		return m, machineName
	}
	if n, ok := natural(label); ok && m.isBit() {
		label = strconv.FormatInt(n, 10) // aux:01 is aux:1
	}
	return m, machineName + ":" + label
}

// findCopyWithState is findCopy for a whole name, and for the machines that hold a value.
func findCopyWithState(name string) (m *machine, copyName string) {
	machineName, label, _ := strings.Cut(name, ":")
	m, copyName = findCopy(machineName, label)
	if m == nil || !m.hasState() {
		return nil, ""
	}
	return m, copyName
}

// parseMachine reads an action on a machine. It returns nil, nil if the action is not for a machine.
func parseMachine(action string) (*request, *Error) {
	// Most actions are turned away here, without running a regular expression.
	end := strings.IndexAny(action, ".:")
	if end < 0 || machineNamed(action[:end]) == nil {
		return nil, nil
	}
	parts := machineAction().FindStringSubmatch(action)
	if parts == nil {
		return nil, nil
	}
	label, invocation := parts[2], parts[3]
	m, copyName := findCopy(parts[1], label)
	if m == nil {
		return nil, nil
	}
	if m.isBit() {
		return m.request(action, copyName, bitMethodName(invocation), "")
	}

	// The Toolset also puts the label after the dot.
	parts = labelledInvocation().FindStringSubmatch(invocation)
	if label == "" && parts != nil && m.isLabel(parts[1], parts[2], parts[3]) {
		copyName = m.name + ":" + parts[1]
		invocation = parts[2] + parts[3]
	}
	methodName, argument := splitInvocation(invocation)
	return m.request(action, copyName, methodName, argument)
}

// isLabel reports whether the first of two words with a colon between them is the label of a copy.
// It is in smnnc.x:succ(), but not in smbr.set:true. The guess also copes with a typo in either.
func (m *machine) isLabel(firstWord, secondWord, rest string) bool {
	_, firstIsMethod := m.method(firstWord)
	_, secondIsMethod := m.method(secondWord)
	if firstIsMethod {
		return secondIsMethod && strings.HasPrefix(rest, "(")
	}
	return secondIsMethod || rest != ""
}

// splitInvocation splits push(1) or push:1 into push and 1. Text of any other form is all taken for the method's name.
func splitInvocation(invocation string) (methodName, argument string) {
	parts := methodAndArgument().FindStringSubmatch(invocation)
	if parts == nil {
		return invocation, ""
	}
	return parts[1], parts[2] + parts[3] // at most one of the two is there
}

// request returns the request for an action that has been taken apart, or refuses its method or its argument.
func (m *machine) request(action, copyName, methodName, argument string) (*request, *Error) {
	method, ok := m.method(methodName)
	if !ok {
		return nil, m.unknownMethod(methodName)
	}
	value, ok := method.takes.read(argument)
	if !ok {
		return nil, method.wrongArgument(copyName, argument)
	}
	return &request{
		name:     action,
		perform:  method.perform,
		effect:   method.effect,
		machine:  m,
		copyName: copyName,
		method:   method.name,
		argument: value,
	}, nil
}

// read returns the value of an argument, if it is of the right kind.
func (p parameter) read(argument string) (Value, bool) {
	trimmed := strings.TrimSpace(argument)
	switch p {
	case aNumber:
		n, ok := natural(trimmed)
		return number(n), ok
	case aBoolean:
		return boolean(trimmed == "true"), trimmed == "true" || trimmed == "false"
	case someText:
		return stringOf(argument), true
	default:
		return Value{}, trimmed == ""
	}
}

func (m *machine) unknownMethod(wrong string) *Error {
	names := make([]string, len(m.methods))
	for i, method := range m.methods {
		names[i] = method.name
	}
	nearest, _ := spelling.Nearest(wrong, names)

	cause := fmt.Sprintf("%s, %s, has no method `%s`", m.name, m.gist, wrong)
	mend := fmt.Sprintf("Did you mean `%s`? It has %s.", nearest, m.methodList())
	return newError(cause, mend)
}

func (m method) wrongArgument(copyName, argument string) *Error {
	var takes, example string
	switch m.takes {
	case aNumber:
		takes = "a natural number below 2^63"
		example = "(1)"
	case aBoolean:
		takes = "true or false"
		looksFalse := strings.ContainsAny(argument, "fF0")
		example = fmt.Sprintf("(%t)", !looksFalse)
	default:
		takes = "no argument"
	}

	cause := fmt.Sprintf("`%s` takes %s", m.name, takes)
	if argument != "" {
		cause += ", not `" + argument + "`"
	}
	return newError(cause, fmt.Sprintf("Write it as in %s.%s%s.", copyName, m.name, example))
}
