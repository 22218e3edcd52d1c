package service

import "strings"

// A Description tells users of a service.
type Description struct {
	Name, Gist string
	Actions    string // its methods or forms, in a line
	HasState   bool   // to which a setting can give a value
}

// Descriptions returns one for each machine, and last one for molecules.
func Descriptions() []Description {
	var all []Description
	for _, m := range machines {
		all = append(all, Description{m.name, m.gist, m.usage(), m.holds != Absent})
	}
	return append(all, Description{"molecules", "foci, atoms and fields", molecularUsage(), false})
}

func (m *machine) usage() string {
	if m.isRegister() {
		return "get, set:0, set:1, com, p/q"
	}
	var names []string
	for _, method := range m.methods {
		names = append(names, method.name+[...]string{"", "(n)", "(b)", "(text)"}[method.takes])
	}
	return strings.Join(names, ", ")
}

func molecularUsage() string {
	forms := []string{"e = new", "e = v", "e.+f", "e.+f:t", "e.-f", "e/f", "e == v", "e?", "e?t"}
	for _, v := range verbs {
		forms = append(forms, v.name+" "+v.shape)
	}
	return strings.Join(forms, ", ")
}
