package command

import (
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
)

// A reviewer prints the warnings and notes about programs that have been read.
type reviewer struct {
	console output.Console
	use     notation.Use      // as --use says
	inputs  []notation.Inputs // the inputs of --for, which count as starting values

	// thorough has it look for slips even where no services are in use, unless --use=false rules them out.
	thorough bool
}

func newReviewer(console output.Console, reader *input.Reader) reviewer {
	return reviewer{console: console, use: reader.Services.Use, inputs: reader.Asked.For}
}

func newThoroughReviewer(console output.Console, reader *input.Reader) reviewer {
	r := newReviewer(console, reader)
	r.thorough = true
	return r
}

// readReviewed reads a command's program or system, and prints the warnings about it.
func readReviewed(console output.Console, reader *input.Reader, args []string) (*load.System, error) {
	system, err := reader.System(args)
	if err != nil {
		return nil, err
	}
	newReviewer(console, reader).review(system)
	return system, nil
}

// warnings returns the warnings about each program of a system, and those about what prepares its state.
func (r reviewer) warnings(system *load.System) (ofMembers [][]notation.Diagnostic, ofSetup []notation.Diagnostic) {
	looksForSlips := system.Use || r.thorough && r.use != notation.UseNever
	if looksForSlips {
		return system.Review(notation.FirstInputs(r.inputs)...)
	}
	for _, m := range system.Members {
		ofMembers = append(ofMembers, m.Source.Warnings)
	}
	return ofMembers, nil
}

// review prints all warnings about a system.
func (r reviewer) review(system *load.System) {
	ofMembers, ofSetup := r.warnings(system)
	r.console.WarnAbout(ofSetup)
	for _, warnings := range ofMembers {
		r.console.WarnAbout(warnings)
	}
}

// reviewMembers is review without the warnings about the setup, for when those have been printed already.
func (r reviewer) reviewMembers(system *load.System) {
	ofMembers, _ := r.warnings(system)
	for _, warnings := range ofMembers {
		r.console.WarnAbout(warnings)
	}
}

// remindOfUse suggests --use if a system is judged with no services, though `krdbg run` would use them. It prints
// nothing if --use is given, and skips nil systems.
func (r reviewer) remindOfUse(systems ...*load.System) {
	if r.use != notation.UseByText {
		return
	}
	var members []notation.Member
	for _, system := range systems {
		if system != nil && !system.Use && usuallyRunsWithServices(system) {
			members = append(members, system.Members...)
		}
	}
	r.offerUse(members)
}

func usuallyRunsWithServices(system *load.System) bool {
	return system.IsParallel() || system.Members[0].Source.Higher != nil
}

// offerUse prints a note that suggests --use, if services would answer an action of one of the programs.
func (r reviewer) offerUse(members []notation.Member) {
	for _, m := range members {
		if action, ok := service.Answerable(m.Source.Program); ok {
			r.console.Notef("with --use, services would answer actions such as `%.40s`", action)
			return
		}
	}
}
