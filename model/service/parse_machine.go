package service

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model/internal/spelling"
)

const word = `[\pL\pN\pM\p{So}_'-]+`

var (
	addressed = lazy.Regexp(`^(\w+)(?::(` + word + `))?\.(.*)$`)
	// The older way to name a copy comes after the dot: smnnc.x:succ().
	copyFirst = lazy.Regexp(`^(` + word + `):(\w+)(\(.*\)|:.*|)$`)
	invoked   = lazy.Regexp(`^(\w+)(?:\((.*)\)|:(.*)|)$`)
)

// machineAt returns the machine that a name such as smnnc:x means, and that name in its one spelling.
func machineAt(kind, copyName string) (*machine, string) {
	m := machineNamed(kind)
	if m == nil || copyName == "" && m.isRegister() && !m.output {
		return nil, ""
	}
	if n, fits, ok := natural(copyName); ok && fits && m.isRegister() {
		copyName = fmt.Sprint(n)
	}
	if copyName == "" {
		return m, kind
	}
	return m, kind + ":" + copyName
}

func (m *machine) method(name string) (method, bool) {
	i := slices.IndexFunc(m.methods, func(candidate method) bool { return candidate.name == name })
	return m.methods[max(i, 0)], i >= 0
}

func parseMachine(name string) (*request, *Error) {
	if end := strings.IndexAny(name, ".:"); end < 0 || machineNamed(name[:end]) == nil {
		return nil, nil
	}
	parts := addressed().FindStringSubmatch(name)
	if parts == nil {
		return nil, nil
	}
	m, copyName := machineAt(parts[1], parts[2])
	switch call := parts[3]; {
	case m == nil:
		return nil, nil
	case m.isRegister():
		spelled := registerBits.Replace(call)
		return m.request(copyName, cmp.Or(registerSpellings[spelled], spelled), "")
	default:
		if old := copyFirst().FindStringSubmatch(call); old != nil && parts[2] == "" && m.namesCopy(old[1], old[2], old[3]) {
			copyName, call = m.name+":"+old[1], old[2]+old[3]
		}
		if parts = invoked().FindStringSubmatch(call); parts == nil {
			return m.request(copyName, call, "")
		}
		return m.request(copyName, parts[1], parts[2]+parts[3])
	}
}

// namesCopy tells smnnc.x:succ() from smbr.set:true, and from either with a slip in it.
func (m *machine) namesCopy(first, second, rest string) bool {
	_, firstIsMethod := m.method(first)
	_, secondIsMethod := m.method(second)
	if firstIsMethod {
		return secondIsMethod && strings.HasPrefix(rest, "(")
	}
	return secondIsMethod || rest != ""
}

func (m *machine) request(copyName, methodName, argument string) (*request, *Error) {
	method, ok := m.method(methodName)
	if !ok {
		return nil, &Error{
			fmt.Sprintf("%s, %s, has no method `%s`", m.name, m.gist, methodName),
			fmt.Sprintf("Did you mean `%s`? It has %s.", m.nearest(methodName), m.usage()),
		}
	}
	r := &request{perform: method.perform, form: method.form, machine: m, copy: copyName, method: method.name}
	refuse := func(takes, example string) (*request, *Error) {
		cause := fmt.Sprintf("`%s` takes %s", method.name, takes)
		if argument != "" {
			cause += ", not `" + argument + "`"
		}
		return nil, &Error{cause, fmt.Sprintf("Write it as in %s.%s%s.", copyName, method.name, example)}
	}
	switch trimmed := strings.TrimSpace(argument); method.takes {
	case nothing:
		if trimmed != "" {
			return refuse("no argument", "")
		}
	case aNumber:
		n, fits, ok := natural(trimmed)
		if r.argument = number(n); !ok || !fits {
			return refuse("a natural number below 2^63", "(1)")
		}
	case aBoolean:
		if r.argument = boolean(trimmed == "true"); trimmed != "true" && trimmed != "false" {
			return refuse("true or false", fmt.Sprintf("(%t)", !strings.ContainsAny(trimmed, "fF0")))
		}
	case someText:
		r.argument = stringOf(argument)
	}
	return r, nil
}

// nearest returns the method whose name is the fewest edits from a wrong one.
func (m *machine) nearest(wrong string) string {
	names := make([]string, len(m.methods))
	for i, method := range m.methods {
		names[i] = method.name
	}
	name, _ := spelling.Nearest(wrong, names)
	return name
}
