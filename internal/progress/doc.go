// Package progress keeps what a student has done in a lesson: which tasks are done, the place, and what they wrote.
//
// progress.go has what is known just now, work.go finds a student's texts again, and save.go writes the files.
// folder.go says where.
//
// Each fact is a file of its own, and no file with a student's text is ever written over. A new version gets a new
// name, and only once that is safe is the one that it came from removed. So a kill or a full disk leaves the last good
// version, damage to one file costs no other, and two copies of krdbg need no lock: neither touches the other's text.
//
// A file's name is made of digests, and never of a title. The manual describes the files, which later releases must
// still read.
package progress
