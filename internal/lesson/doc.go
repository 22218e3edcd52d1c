// Package lesson reads a lesson: a Markdown file of scenes, whose beats are each a caption and a moment of the
// debugger. It runs no program, and needs no screen.
//
// lesson.go, caption.go and task.go have what a lesson is once it is read, and place.go finds a beat in it.
// In the order of the data:
//
//   - file.go reads the bytes, of a file or of the course, and limits.go refuses what would be slow to parse.
//   - markdown.go has goldmark parse them into blocks. prose.go makes captions, and comment.go finds the flags.
//     slips.go finds what Markdown would misread.
//   - outline.go sorts the blocks into scenes and drafts of beats.
//   - scene.go makes a beat of each draft, with the flags of flags.go and flag_list.go, the programs of subject.go
//     and the earlier runs of visit.go.
//
// append.go and append_text.go go the other way: they add a moment to a lesson's text. problem.go has what can be
// wrong with one.
package lesson
