package help

import "krdbg/model/notation"

// An entry is a term and what it means.
type entry struct{ term, meaning string }

var instructions = []entry{
	{"a", "do action a, then go on"},
	{"+a", "do a; on reply true go on, on false skip one instruction"},
	{"-a", "do a; on reply false go on, on true skip one instruction"},
	{"#k", "jump k instructions ahead; #0 is deadlock"},
	{"!", "terminate; running off the end instead is deadlock"},
	{`\\#n`, "repeat the last n instructions for ever"},
	{"+a{ }{ }", "if a, else; PGLEcw also has the loop +a{* *}, and L1 with ##L1"},
}

// legend explains the words and marks on the screen.
func legend(symbols notation.Symbols) []entry {
	return []entry{
		{"tape", "the program X written out; a lap is one repetition"},
		{"j, u3", "the position on the tape; the program's third instruction"},
		{"[+a]  ✓", "the instruction that is due; one that was executed"},
		{"(a)  {#0}  ●", "unreachable; added by PGLA; a breakpoint"},
		{"thread", "all that a program can do; |3,X| is that from position 3"},
		{"S  D", "termination; deadlock"},
		{"a " + symbols.Prefix + " P", "do a, then behave as P"},
		{"P " + symbols.Left + " a " + symbols.Right + " Q", "do a, then behave as P on true and as Q on false"},
		{"?  ↺", "a branch not yet taken; back to a state found before"},
		{"default rule", "jumps that go round with no action are deadlock"},
		{"first", "the program with nothing after its repeater"},
		{"second", "that with no jump to a jump, and no jump longer than need be"},
		{"-min", "with the shortest period and prefix"},
		{"[a] <a> (S)", "in a picture: an action, a test and an end; … lies beyond it"},
		{"@1  ✗", "in State, an atom; in Trace, an action that failed untested"},
		{"mouse", "click a pane, a toggle, an instruction or the timeline"},
	}
}
