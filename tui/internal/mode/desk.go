package mode

import (
	"krdbg/model/service"
	"krdbg/samples"
	"krdbg/tui/internal/document"
)

// A DeskRequest is about the documents. The root passes it to the desk.
type DeskRequest interface {
	Request
	isDeskRequest()
}

// Quit ends the program, once the user has said what is to become of unsaved edits.
type Quit struct{}

// Save saves a document or, if that is nil, the stage's.
type Save struct{ Doc *document.Document }

// ShowPicker offers something else to open.
type ShowPicker struct{}

// ShowProgram goes to the debugger, or to the editor if the text has never been a program.
type ShowProgram struct{}

// Reread says that the text has changed, and must be parsed again.
type Reread struct{}

// EditExternally opens the stage's document in the user's own editor.
type EditExternally struct{}

// ToggleUse turns the services on or off, in a new run.
type ToggleUse struct{}

// StartWith starts a new run with one more starting value.
type StartWith service.Setting

// OpenText replaces the documents with one that has no file.
type OpenText string

// OpenFile replaces the documents with the file at a path.
type OpenFile string

// OpenSample replaces the documents with a sample.
type OpenSample samples.Sample

// CloseAll closes the documents, once the user has said what is to become of unsaved edits, and then goes on.
type CloseAll struct{ Then Then }

func (CloseAll) isRequest()       {}
func (Quit) isRequest()           {}
func (Save) isRequest()           {}
func (ShowPicker) isRequest()     {}
func (ShowProgram) isRequest()    {}
func (Reread) isRequest()         {}
func (EditExternally) isRequest() {}
func (ToggleUse) isRequest()      {}
func (StartWith) isRequest()      {}
func (OpenText) isRequest()       {}
func (OpenFile) isRequest()       {}
func (OpenSample) isRequest()     {}

func (CloseAll) isDeskRequest()       {}
func (Quit) isDeskRequest()           {}
func (Save) isDeskRequest()           {}
func (ShowPicker) isDeskRequest()     {}
func (ShowProgram) isDeskRequest()    {}
func (Reread) isDeskRequest()         {}
func (EditExternally) isDeskRequest() {}
func (ToggleUse) isDeskRequest()      {}
func (StartWith) isDeskRequest()      {}
func (OpenText) isDeskRequest()       {}
func (OpenFile) isDeskRequest()       {}
func (OpenSample) isDeskRequest()     {}
