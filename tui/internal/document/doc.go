// Package document holds the text being debugged, and its file. It knows nothing of the screen.
//
// The text:
//
//   - A [Buffer] is a text with a cursor and an undo (buffer.go). A [Motion] moves that cursor (motion.go).
//   - [Buffer.Carry] finds where a piece of an earlier text is now, so that a breakpoint stays with its instruction
//     (carry.go). For a change that was made elsewhere it compares the two texts (align.go).
//
// The file:
//
//   - A [Document] is a buffer and the file that it belongs in (document.go).
//   - A [Derivation] that the user makes is saved through a document too (derivation.go).
//   - read.go reads a file, and save.go writes one so that no failure loses both the old text and the new.
//     The steps that may fail are in disk.go, and attributes_*.go says whether a new file can replace an old one.
//   - rescue.go keeps copies of unsaved text, and finds them again.
//   - A [Watcher] notices when somebody else writes the file (watch.go, changetime_*.go).
//   - An [Editor] is the command that starts the user's own editor (editor.go).
//   - path.go follows paths as the system does, and explain.go puts errors in words.
package document
