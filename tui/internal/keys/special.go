package keys

import (
	tea "github.com/charmbracelet/bubbletea"
)

var (
	byLetter = map[byte]tea.KeyType{'A': tea.KeyUp, 'B': tea.KeyDown, 'C': tea.KeyRight, 'D': tea.KeyLeft, 'H': tea.KeyHome, 'F': tea.KeyEnd, 'Z': tea.KeyShiftTab}
	byNumber = map[int]tea.KeyType{1: tea.KeyHome, 7: tea.KeyHome, 4: tea.KeyEnd, 8: tea.KeyEnd, 3: tea.KeyDelete, 5: tea.KeyPgUp, 6: tea.KeyPgDown}
	withCtrl = map[tea.KeyType]tea.KeyType{
		tea.KeyLeft: tea.KeyCtrlLeft, tea.KeyRight: tea.KeyCtrlRight, tea.KeyUp: tea.KeyCtrlUp, tea.KeyDown: tea.KeyCtrlDown,
		tea.KeyHome: tea.KeyCtrlHome, tea.KeyEnd: tea.KeyCtrlEnd, tea.KeyPgUp: tea.KeyCtrlPgUp, tea.KeyPgDown: tea.KeyCtrlPgDown,
	}
	withShift = map[tea.KeyType]tea.KeyType{tea.KeyLeft: tea.KeyShiftLeft, tea.KeyRight: tea.KeyShiftRight, tea.KeyUp: tea.KeyShiftUp, tea.KeyDown: tea.KeyShiftDown}
	// But for enter, these are rxvt's.
	others = map[string]tea.KeyType{
		"Oa": tea.KeyCtrlUp, "Ob": tea.KeyCtrlDown, "Oc": tea.KeyCtrlRight, "Od": tea.KeyCtrlLeft, "OM": tea.KeyEnter,
		"[a": tea.KeyShiftUp, "[b": tea.KeyShiftDown, "[c": tea.KeyShiftRight, "[d": tea.KeyShiftLeft,
	}
)

func special(sequence string, number, modifiers int) tea.Msg {
	const shift, alt, ctrl, meta = 1, 2, 4, 8
	last := sequence[len(sequence)-1]
	k, ok := byLetter[last]
	if last == '^' { // rxvt's
		last, modifiers = '~', ctrl
	}
	if last == '~' {
		k, ok = byNumber[number]
	} else if !ok || number > 1 {
		k, ok = others[sequence]
	}
	if held, has := withCtrl[k]; has && modifiers&ctrl != 0 {
		k = held
	} else if held, has := withShift[k]; has && modifiers == shift {
		k = held
	}
	if !ok {
		return nil
	}
	return tea.KeyMsg{Type: k, Alt: modifiers&(alt|meta) != 0 || k == tea.KeyDelete && modifiers&ctrl != 0}
}
