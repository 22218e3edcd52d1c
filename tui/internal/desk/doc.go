// Package desk carries out the requests about the documents, and keeps the session in step with their texts.
//
//   - desk.go takes the requests. start.go opens the first documents, and open.go those that replace them.
//   - parse.go parses a text after each change, and load.go puts the result in the debugger.
//   - save.go writes a file, reload.go takes in a change on disk, and external.go one from the user's own editor.
//   - rescue.go keeps edits that would be lost, and offers them again.
//   - lesson.go has what a lesson needs: to move on with no question, and to name what is open.
//   - farewell.go and replay.go have what is printed at the end.
//
// No edit is lost without the user's word. Whatever drops the documents goes through askAboutUnsaved or
// [Desk.SetAside], a change from outside never replaces unsaved edits unasked, and [Desk.Unsaved] has what
// to rescue if krdbg ends otherwise.
//
// All that is slow is done in the background. By the time that it is done, the text may have changed or
// other documents may be open, so each continuation first checks that its result is still wanted.
package desk
