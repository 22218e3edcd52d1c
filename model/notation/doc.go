// Package notation reads and writes programs and threads as text.
//
// It reads K_r, PGA, the higher notations and thread specifications as people
// write them, keeps the place of each instruction, and explains what it
// refuses. Whatever it prints within the limits, it reads back.
//
// # From bytes to a Source
//
// [Read] decodes bytes into a [Text], and [Parse] turns that into a [Source]:
//
//  1. It reads the flags in the text's `krdbg:` comments, as a [Directive].
//  2. It cuts the text into parts, if headings or bars show a [System] of several programs.
//  3. It reads each part in the notation that was named, or else as K_r. A part that is refused
//     gets another try: in the higher notation that it shows, or as the LaTeX that it is.
//  4. The parser writes out powers and repetitions as it goes, and at the end projects a higher notation to K_r.
//  5. If the text is still refused, each [Diagnostic] about a habit from another language is replaced by advice.
//
// [Review] then warns of what is legal in a Source, but is not likely to do what was meant.
//
// # The files
//
// The names of files that share a job start alike.
//
//	text        bytes to a Text and back, and whether a text looks like a program at all
//	diagnostic  places in a text, and messages about them
//	scanner     what all readers share: blanks, comments, titles, actions and the list of errors
//	read        the steps above: options, the choice of a notation, and the parts of a system
//	parser      the instructions of one program, in one notation
//	pasted      what a program looks like when it is copied from a PDF, or from LaTeX
//	source      a program that has been read, and where each of its instructions is written
//	spec        thread specifications: ParseThread
//	derivation  chains of programs with cited rules: ReadChain
//	flags       what is asked of a text, on a command line or in its `krdbg:` comments
//	slips       habits from other languages, and what to write instead
//	warnings    Review
//	homework    an answer without the names and headings round it: Text.Readings
//	print       programs, threads and their workings as text
//	compat      what serves only earlier callers
package notation
