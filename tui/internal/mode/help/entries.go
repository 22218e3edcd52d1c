package help

import (
	"krdbg/model/notation"
	"krdbg/tui/internal/mode"
)

// An entry is a term and what it means.
type entry struct{ term, meaning string }

// instructions has the paper's notation, an instruction a row.
var instructions = []entry{
	{"a", "do action a, then go on"},
	{"+a", "do a; on reply true go on, on false skip one instruction"},
	{"-a", "do a; on reply false go on, on true skip one instruction"},
	{"#k", "jump k instructions ahead; #0 is deadlock"},
	{"!", "terminate; running off the end instead is deadlock"},
	{`\\#n`, "repeat the last n instructions for ever"},
}

// language has all that it takes to write a loop or a race. It fits below a few lines of text at 80 by 24.
var language = []entry{
	{"a; +b; -c", "actions; a test skips one on false, and with - on true"},
	{`#2; !; a; \\#3`, "jump ahead; terminate; repeat the last three for ever"},
	{"+a { b }{ c }", "if a is true then b, else c"},
	{"+a {* b *}", "while a, do b; with -a, until a; with no test, for ever"},
	{"x = 0; y = x", "store a number, true, false, null, \"text\" or new"},
	{"incr x; decr x 2", "add or take away; decr is false if x is too small"},
	{"+x == 3 { b }", "test a value; so -x == 3 {* incr x *} counts up to 3"},
	{"x.+f; x.-f", "add or drop a field of a new atom; -x.+f {* *} is a lock"},
	{"a; b || c; d", "programs in parallel; or give each a line with a heading:"},
	{"init: x = 0", "a heading for what comes first; it does not go with ||"},
	{"program p: incr x", "a heading for a program; all programs share all values"},
	{"// krdbg: --exclusive a", "a comment that makes two programs at `a` a clash"},
}

// specification has how to type the equations of a thread.
var specification = []entry{
	{"P = a o Q", "one equation a line; it starts at the first"},
	{"Q = S <| b |> P", "true on the left, false on the right"},
}

// marks returns the words and marks of each topic.
func marks(symbols notation.Symbols) map[mode.Topic][]entry {
	return map[mode.Topic][]entry{
		mode.SystemTopic: {
			{"▶  schedule", "the chosen program, which gets the next turn; all turns so far"},
			{"+a {* *}", "stay here while a is true; with -a, until a is true"},
			{"x.+f  x.-f", "take a lock: add a field, false if it is there; let it go"},
			{"waits", "it goes round a loop until another changes a value"},
			{"by, set by", "the program that has last changed that value"},
			{"stuck", "it can never terminate or get anywhere, on any schedule"},
			{"will be stuck", "the same, but it has other things to do before it waits"},
			{"clash", "two are at an action that --exclusive is for; --never makes " +
				"one forbidden, and --expect an outcome wrong"},
		},
		mode.OutcomesTopic: {
			{"Outcomes", "where all schedules lead; tab goes there, and enter loads one"},
			{"2112  ◀ ahead", "one schedule that leads there; it can still be reached"},
			{"configuration", "where each program stands, with all values"},
			{"starves  ↺12", "a program never gets on while these turns repeat"},
		},
		mode.VerdictsTopic: {
			{"single-pass", "congruent so: the two tapes are the same"},
			{"structurally", "congruent so: the same, once jumps are unchained and shortened"},
			{"behaviourally", "equivalent so: the same thread. A witness is replies that part them."},
			{"in #2;X;!", "behaviourally congruent is equivalent in every such context: " +
				"with any jump before them, and any number of ! after"},
		},
		mode.DerivationTopic: {
			{"u1;…;uk", "any k instructions, in the shape of an axiom"},
			{"▔▔▔  ^^^", "what the axiom matches; what it changes"},
		},
		mode.ByHandTopic: {
			{"shape  matches", "one side of an axiom, over the instructions that each part stands for"},
			{"u1;…;uk  (none)", "any k instructions; k is 0, so there are none"},
			{"at 2", "the match starts at the second instruction of the line"},
			{"right to left", "the axiom is read the other way round, which is just as good"},
			{"prefix  period", `in a;b;c;\\#2, what is written once, a; what repeats, b;c`},
		},
		mode.SourceTopic: {
			{"▸  ●  !", "in the source: what is due, a breakpoint, a likely slip"},
		},
		mode.StateTopic: {
			{"@1{f=2}  was", "an atom with its fields; what a value was a step ago"},
			{"✗", "in Trace, an action that failed and that nothing tested"},
		},
		mode.TapeTopic: {
			{"j  lap  u3", "a position on the tape; one repetition; the third instruction"},
			{"[+a]  ✓", "the instruction that is due; one that was executed"},
			{"t  f  ▲", "where a reply true or false would land, or the jump"},
			{"(a)  {#0}  ●", "unreachable; added by PGLA; a breakpoint"},
			{"|j,X|", "the thread of program X from position j: all that it can do"},
			{"a " + symbols.Prefix + " P", "do a, then behave as P"},
			{"P " + symbols.Left + " a " + symbols.Right + " Q", "do a, then behave as P on true and as Q on false"},
			{"S  D", "termination; deadlock, which jumps that only go round are too"},
		},
		mode.ThreadTopic: {
			{"?  ↺  ◀", "a branch not yet taken; back to a state found before; now"},
		},
		mode.WorkingTopic: {
			{"u4 = #4  8 > 5", "why an equation holds: its instruction; it is past the end, so a lap back"},
			{"default rule", "the jumps have come round with no action, so each of them is D"},
		},
		mode.PictureTopic: {
			{"[a] <a> (S) ?", "in a picture: an action, a test, an end, a branch not yet taken"},
		},
		mode.FormsTopic: {
			{"first", "the program with nothing after its repeater"},
			{"second", "that with no jump to a jump, and no jump longer than need be"},
			{"-min", "with the shortest period and prefix"},
		},
	}
}

var mouse = entry{"mouse", "click a pane, a toggle, an instruction or the timeline"}
