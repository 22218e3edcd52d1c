package keys

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
)

// bind makes a binding. The keys are Bubble Tea's names, joined by bars. The label is what the help calls them.
func bind(keys, label, does string) key.Binding {
	return key.NewBinding(key.WithKeys(strings.Split(keys, "|")...), key.WithHelp(label, does))
}

// The keys that run a program.
var (
	Step = bind("right|l| |pgdown", "→ l space PgDn",
		"step, in the source if that is higher; in a system, a turn; after going back, replay")
	Back             = bind("left|h|pgup", "← h PgUp", "step back")
	TapeStep         = bind(".", ".", "step one instruction of the tape")
	TapeBack         = bind(",", ",", "and one back")
	Reply            = bind("t|f|T|F", "t f", "reply true or false, at the next test")
	Next             = bind("n", "n", "on to the next action")
	Continue         = bind("c", "c", "continue to a breakpoint, a question, the end or a loop")
	ContinueBack     = bind("C", "C", "continue back to a breakpoint, a test that asks, or a watched change")
	Restart          = bind("r", "r", "start a new run, keeping toggles and breakpoints")
	Forget           = bind("R", "R", "the same, and forget the thread so far")
	Toggle           = bind("1|2|3|4|5|6|7|8|9", "1-9", "cycle that action's toggle: ask, true, false, random")
	Breakpoint       = bind("b", "b", "breakpoint at the cursor; in Replies on the action; in State, watch the value")
	ClearBreakpoints = bind("B", "B", "clear all breakpoints, watches and conditions")
	Use              = bind("u", "u", "services on or off, in a new run")
)

// The keys for loops and conditions.
var (
	NextRound     = bind(">", ">", "to the next round of the innermost loop; with no loop, a lap on")
	PreviousRound = bind("<", "<", "and back to the last one")
	LeaveBlock    = bind("]", "]", "to what follows the innermost loop or block")
	ReenterBlock  = bind("[", "[", "back to where that was entered")
	Condition     = bind("/", "/",
		"stop where a condition such as n == 3 becomes true; on a breakpoint, only if it holds, or at the nth arrival")
	Perform = bind(":", ":", "perform an action of your own, such as n = 0")
)

// The keys for programs in parallel.
var (
	Choose       = bind("s", "s", "choose the next program that has not ended; a click does too")
	ChooseBack   = bind("S", "S", "and the previous one")
	ChooseNumber = bind("1|2|3|4|5|6|7|8|9", "1-9", "choose the program with that number, unless there are toggles")
)

// The keys that move in time.
var (
	Play    = bind("p", "p", "play or pause; waits at a test that asks")
	Faster  = bind("+|=", "+", "play faster")
	Slower  = bind("-|_", "-", "play slower")
	GoTo    = bind("g", "g", "go to a step: type its number, then enter")
	Explore = bind("x", "x", "go to the nearest branch or turn not yet taken; if there, take it")
)

// The keys of the panes.
var (
	Focus     = bind("tab", "tab", "focus the next pane; past the last that --show has named, show all")
	FocusBack = bind("shift+tab", "shift+tab", "focus the previous pane")
	Up        = bind("up|k", "↑ k", "move up in a pane, or left on the tape")
	Down      = bind("down|j", "↓ j", "move down in a pane, or right on the tape")
	Enter     = bind("enter", "enter",
		"run to the chosen instruction; open an atom or set a starting value; debug a form; "+
			"cycle a toggle; load an outcome; clear a stop")
	Move = bind("shift+left|shift+right|shift+up|shift+down", "shift+arrows",
		"move a picture that is larger than its pane")
	Zoom         = bind("z", "z", "zoom the pane to the whole screen, or back")
	View         = bind("v", "v", "next view of the thread: tree, equations, minimal")
	Picture      = bind("V", "V", "the thread as a picture or as text; in State, the molecule")
	Hide         = bind("H", "H", "hide every answer, so that a class can be asked first; or reveal them")
	Comment      = bind("i", "i", "hide or show the program's opening comment")
	Derive       = bind("d", "d", "step through the derivation; when comparing, failing that, the bisimulation")
	DeriveByHand = bind("D", "D", "derive by hand: the chosen form or, when comparing, the other program")
	Working      = bind("X", "X", "the working of the extraction in the thread's place, or away with it")
)

// The keys that open, edit and save a program.
var (
	Edit     = bind("e", "e", "edit in place")
	External = bind("E", "E", "edit in $VISUAL or $EDITOR")
	Save     = bind("ctrl+s", "ctrl+s", "save")
	Open     = bind("o", "o", "open a sample or a file, or write a new program")
	Filter   = bind("/", "/", "in the picker, filter; typing does that too")
)

// The keys of the editor.
var (
	CharLeft        = bind("left|shift+left|ctrl+b", "← ctrl+b", "a character left")
	CharRight       = bind("right|shift+right|ctrl+f", "→ ctrl+f", "a character right")
	LineUp          = bind("up|shift+up|ctrl+p", "↑ ctrl+p", "a line up")
	LineDown        = bind("down|shift+down|ctrl+n", "↓ ctrl+n", "a line down")
	PageUp          = bind("pgup", "PgUp", "a page up")
	PageDown        = bind("pgdown", "PgDn", "a page down")
	WordLeft        = bind("ctrl+left|alt+left|alt+b", "ctrl+← alt+b", "a word left")
	WordRight       = bind("ctrl+right|alt+right|alt+f", "ctrl+→ alt+f", "a word right")
	LineStart       = bind("home|ctrl+a", "home ctrl+a", "to the line's start")
	LineEnd         = bind("end|ctrl+e", "end ctrl+e", "to the line's end")
	TextStart       = bind("ctrl+home|alt+<", "ctrl+home", "to the text's start")
	TextEnd         = bind("ctrl+end|alt+>", "ctrl+end", "to the text's end")
	DeleteLeft      = bind("backspace|ctrl+h", "backspace", "delete to the left")
	DeleteRight     = bind("delete|ctrl+d", "delete", "delete to the right")
	DeleteWordLeft  = bind("ctrl+w|alt+backspace|alt+ctrl+h", "ctrl+w", "delete a word to the left")
	DeleteWordRight = bind("alt+delete|alt+d", "alt+d", "delete a word to the right")
	DeleteToStart   = bind("ctrl+u", "ctrl+u", "delete to the line's start")
	DeleteToEnd     = bind("ctrl+k", "ctrl+k", "delete to the line's end")
	Transpose       = bind("ctrl+t", "ctrl+t", "swap two characters")
	MoveLineUp      = bind("alt+up", "alt+↑", "move the line up")
	MoveLineDown    = bind("alt+down", "alt+↓", "move the line down")
	Card            = bind("f1", "F1", "a card of the language, or away with it; elsewhere, help")
	Undo            = bind("alt+u|ctrl+_", "ctrl+_ alt+u", "undo")
	Redo            = bind("alt+e|ctrl+y", "ctrl+y alt+e", "redo")
)

// The keys for comparing.
var (
	Witness   = bind("w", "w", "play the shortest witness, up to where the two part")
	InContext = bind("W", "W", "open the two in the context that parts them, if they are not behaviourally congruent")
)

// The keys for deriving by hand.
var (
	Axiom    = bind("1|2|3|4|5|6|7", "1-7", "choose that axiom, and list the places where it fits")
	Unfold   = bind("u", "u", "the same for unfolding")
	TypeLine = bind("=", "=", "type the next line, to be judged as by verify; tab there copies the last line")
	AskHint  = bind("x", "x", "a hint: first the rule, then the place, and then the step is taken")
)

// The keys of a lesson. A clicker sends the first two, which therefore work even while one is typing.
var (
	NextBeat = bind("pgdown", "PgDn",
		"the next beat, from wherever you have got to; at an open task, first each of its hints")
	PreviousBeat         = bind("pgup", "PgUp", "the beat before")
	NextBeatByLetter     = bind("N", "N", "as PgDn, where you are not typing")
	PreviousBeatByLetter = bind("P", "P", "as PgUp, where you are not typing")
	Scenes               = bind("L", "L", "list the scenes, with how far you are")
	AddBeat              = bind("m", "m", "add this moment to a lesson of your own, with a caption")
)

// The keys that work everywhere.
var (
	Help      = bind("?", "?", "help, which starts with what is on the screen")
	Leave     = bind("esc", "esc", "leave a mode, or stop long work")
	Quit      = bind("q|Q", "q", "quit")
	Interrupt = bind("ctrl+c", "ctrl+c", "quit, also while typing")
	Suspend   = bind("ctrl+z", "ctrl+z", "suspend")
)

// A Group is keys that stand under one title.
type Group struct {
	Title string
	Keys  []key.Binding
}

func group(title string, bindings ...key.Binding) Group { return Group{title, bindings} }

// The groups.
var (
	Running = group("Running",
		Step, Back, TapeStep, TapeBack, Reply, Next, Continue, ContinueBack,
		Restart, Forget, Toggle, Breakpoint, ClearBreakpoints, Use)
	Loops = group("Loops and conditions", NextRound, PreviousRound, LeaveBlock, ReenterBlock, Condition, Perform)
	Time  = group("Time", Play, Faster, Slower, GoTo, Explore)
	Panes = group("Panes",
		Focus, FocusBack, Up, Down, Enter, Move, Zoom, View, Picture, Working, Hide, Comment, Derive, DeriveByHand)
	Programs = group("Programs", Edit, External, Save, Open, Filter, AddBeat)
	Editing  = group("In the editor, beside the usual keys",
		Card, MoveLineUp, MoveLineDown,
		Undo, Redo, WordLeft, WordRight, DeleteWordLeft, DeleteWordRight, DeleteToStart, DeleteToEnd)
	Parallel  = group("Programs in parallel", Choose, ChooseBack, ChooseNumber)
	Comparing = group("Comparing", Witness, InContext)
	Deriving  = group("In a derivation",
		meaning(Step, "the next step; with answers hidden, first its rule, then its match, and then its result"),
		meaning(Back, "back"),
		meaning(Restart, "back to the first line"),
		Hide)
	ByHand = group("Deriving by hand",
		Axiom, Unfold,
		meaning(Up, "the place before"),
		meaning(Down, "the next place"),
		meaning(Enter, "use the rule at that place; a click on a place does too"),
		TypeLine,
		meaning(Back, "undo"),
		meaning(Step, "redo"),
		AskHint,
		meaning(Save, "save the lines up to the present one; unsaved steps are printed on quitting"))
	Lessons = group("In a lesson",
		NextBeat, PreviousBeat, NextBeatByLetter, PreviousBeatByLetter, Scenes,
		meaning(Leave, "from a task to the debugger; the last line names the key that leads back"))
	Everywhere = group("Everywhere", Help, Leave, Quit, Interrupt, Suspend)
)

// meaning returns a binding with the meaning that it has on one screen.
func meaning(b key.Binding, does string) key.Binding {
	b.SetHelp(b.Help().Key, does)
	return b
}

// Groups lists the keys for both the help and the manual's key reference.
var Groups = []Group{
	Running, Loops, Time, Panes, Programs, Editing, Parallel, Comparing, Deriving, ByHand, Lessons, Everywhere,
}
