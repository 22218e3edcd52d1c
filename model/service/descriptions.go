package service

import "strings"

// A Description tells users of a service.
type Description struct {
	Name, Gist string
	Actions    string // its methods or forms, in a line
	HasState   bool   // whether it is a machine that holds a value, which a setting can give
}

// Descriptions returns a description of each machine, followed by one of molecules.
func Descriptions() []Description {
	var all []Description
	for _, m := range machines {
		all = append(all, Description{Name: m.name, Gist: m.gist, Actions: m.methodList(), HasState: m.hasState()})
	}
	return append(all, Description{Name: "molecules", Gist: "foci, atoms and fields", Actions: molecularForms()})
}

// placeholders stand for a method's argument.
var placeholders = [...]string{nothing: "", aNumber: "(n)", aBoolean: "(b)", someText: "(text)"}

// methodList returns the machine's methods in a line.
func (m *machine) methodList() string {
	if m.isBit() {
		return "get, set:0, set:1, com, p/q"
	}
	var names []string
	for _, method := range m.methods {
		names = append(names, method.name+placeholders[method.takes])
	}
	return strings.Join(names, ", ")
}

// molecularForms returns the molecular actions in a line.
func molecularForms() string {
	forms := []string{"e = new", "e = v", "e.+f", "e.+f:t", "e.-f", "e/f", "e == v", "e?", "e?t"}
	for _, v := range verbs {
		forms = append(forms, v.name+" "+v.shape)
	}
	return strings.Join(forms, ", ")
}
