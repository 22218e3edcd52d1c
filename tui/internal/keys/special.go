package keys

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"
)

// modifiers has a bit for each key that is held with a special one.
type modifiers int

const (
	shiftHeld modifiers = 1 << iota
	altHeld
	ctrlHeld
	metaHeld
)

// byLetter has the keys that a sequence's final letter names.
var byLetter = map[byte]tea.KeyType{
	'A': tea.KeyUp,
	'B': tea.KeyDown,
	'C': tea.KeyRight,
	'D': tea.KeyLeft,
	'H': tea.KeyHome,
	'F': tea.KeyEnd,
	'Z': tea.KeyShiftTab,
}

// byNumber has the keys of the sequences that end in ~ or ^.
var byNumber = map[int]tea.KeyType{
	1:  tea.KeyHome,
	3:  tea.KeyDelete,
	4:  tea.KeyEnd,
	5:  tea.KeyPgUp,
	6:  tea.KeyPgDown,
	7:  tea.KeyHome,
	8:  tea.KeyEnd,
	11: tea.KeyF1,
}

// bySequence has the keypad's enter, F1, and rxvt's arrows.
var bySequence = map[string]tea.KeyType{
	"OM": tea.KeyEnter,
	"OP": tea.KeyF1,
	"Oa": tea.KeyCtrlUp,
	"Ob": tea.KeyCtrlDown,
	"Oc": tea.KeyCtrlRight,
	"Od": tea.KeyCtrlLeft,
	"[a": tea.KeyShiftUp,
	"[b": tea.KeyShiftDown,
	"[c": tea.KeyShiftRight,
	"[d": tea.KeyShiftLeft,
}

var withCtrl = map[tea.KeyType]tea.KeyType{
	tea.KeyLeft:   tea.KeyCtrlLeft,
	tea.KeyRight:  tea.KeyCtrlRight,
	tea.KeyUp:     tea.KeyCtrlUp,
	tea.KeyDown:   tea.KeyCtrlDown,
	tea.KeyHome:   tea.KeyCtrlHome,
	tea.KeyEnd:    tea.KeyCtrlEnd,
	tea.KeyPgUp:   tea.KeyCtrlPgUp,
	tea.KeyPgDown: tea.KeyCtrlPgDown,
}

var withShift = map[tea.KeyType]tea.KeyType{
	tea.KeyLeft:  tea.KeyShiftLeft,
	tea.KeyRight: tea.KeyShiftRight,
	tea.KeyUp:    tea.KeyShiftUp,
	tea.KeyDown:  tea.KeyShiftDown,
}

// specialKey returns the key of a control sequence, or nil. The sequence is given without its ESC, and number is its
// first parameter.
func specialKey(sequence string, number int, held modifiers) tea.Msg {
	k, ok := lookUp(sequence, number)
	if !ok {
		return nil
	}
	if strings.HasSuffix(sequence, "^") { // rxvt's way to add ctrl
		held = ctrlHeld
	}

	alt := held&(altHeld|metaHeld) != 0
	if k == tea.KeyDelete && held&ctrlHeld != 0 { // Bubble Tea has no ctrl+delete, and alt+delete does the same
		alt = true
	}
	return tea.KeyMsg{Type: modified(k, held), Alt: alt}
}

func lookUp(sequence string, number int) (tea.KeyType, bool) {
	final := sequence[len(sequence)-1]
	if final == '~' || final == '^' {
		k, ok := byNumber[number]
		return k, ok
	}
	if k, ok := byLetter[final]; ok && number <= 1 {
		return k, true
	}
	k, ok := bySequence[sequence]
	return k, ok
}

// modified returns a key with ctrl or shift, where Bubble Tea has a name for that.
func modified(k tea.KeyType, held modifiers) tea.KeyType {
	if with, ok := withCtrl[k]; ok && held&ctrlHeld != 0 {
		return with
	}
	if with, ok := withShift[k]; ok && held == shiftHeld {
		return with
	}
	return k
}
