package output

import (
	"fmt"

	"krdbg/internal/fault"
	"krdbg/model/diagram"
	"krdbg/model/thread"
)

// CheckForWorking returns an error unless a working can stand before a thread in some format.
func CheckForWorking(format Format[thread.Thread]) error {
	switch format.name {
	case nested, linear, boxes, latex:
		return nil
	}
	cause := fmt.Sprintf("the working cannot be written in the format %v", format)
	return fault.New(cause, "Choose text, linear, boxes or latex, or leave out --explain")
}

// DrawWorking prints the working of a program, and then its thread.
func (c Console) DrawWorking(format Format[thread.Thread], working *thread.Working, t thread.Thread) error {
	if format.name == latex {
		return diagram.LaTeXWorking(c.Out, working, t)
	}
	if err := c.Symbols().WriteWorking(c.Out, working, t); err != nil {
		return err
	}
	return c.DrawThread(format, t)
}

type equationJSON struct {
	J       int64   `json:"j"`
	Rule    string  `json:"rule"`
	Next    []int64 `json:"next"`
	Default bool    `json:"default,omitempty"`
}

// newWorkingJSON returns a working's JSON form, or nil for nil.
func newWorkingJSON(working *thread.Working) []equationJSON {
	if working == nil {
		return nil
	}
	equations := make([]equationJSON, working.Len())
	for row := range equations {
		e := working.Equation(row)
		equations[row] = equationJSON{J: e.J, Rule: e.Rule.String(), Next: e.Next(), Default: e.Default}
	}
	return equations
}
