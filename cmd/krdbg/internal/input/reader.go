package input

import (
	"errors"

	"github.com/sourcegraph/conc"
	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/internal/runflags"
	"krdbg/internal/words"
	"krdbg/model/load"
	"krdbg/model/notation"
)

// A Reader reads the texts of a command line as programs, in the way that its flags say.
type Reader struct {
	Texts    *Texts
	Asked    *Asked
	Services runflags.Services
	Language notation.Language // --notation
	Parallel bool              // --parallel

	cmd      *cobra.Command
	dialect  func() notation.Dialect
	usualUse notation.Use // the command's default, for when no flag decides
}

// AddReader declares -e, --sample and --notation. It asks for the dialect only once the flags have been read.
func AddReader(cmd *cobra.Command, dialect func() notation.Dialect) *Reader {
	r := &Reader{
		Texts:    AddTexts(cmd),
		Asked:    NewAsked(cmd),
		usualUse: notation.UseNever,
		cmd:      cmd,
		dialect:  dialect,
	}
	r.Texts.addSample()

	languages := notation.Languages()
	cmd.Flags().FuncP("notation", "P", "read programs in this `NOTATION`: "+words.List(languages), r.setLanguage)
	choice.Offer(cmd, "notation", words.Strings(languages))
	return r
}

func (r *Reader) setLanguage(name string) (err error) {
	r.Language, err = notation.LanguageNamed(name)
	return err
}

// AddParallel declares --parallel.
func (r *Reader) AddParallel() {
	const usage = "take several PROGRAMs, and run them side by side over one state"
	r.cmd.Flags().BoolVar(&r.Parallel, "parallel", false, usage)
}

// AddServices declares --use, --state and --init. Usual is what [Reader.Use] returns if no flag decides.
func (r *Reader) AddServices(usual notation.Use) {
	r.usualUse = usual
	addServices(r.cmd, &r.Services, usual)
}

// Use says whether services are in use: as --use says, or else if another flag needs them, or else as usual.
func (r *Reader) Use() notation.Use {
	return r.Services.DecideUse(r.Asked.Flags, r.usualUse)
}

const waysToName = "a file, - for standard input, -e TEXT or --sample NAME"

// System reads the command's program or system.
func (r *Reader) System(args []string) (*load.System, error) {
	members, err := r.Members(args)
	if err != nil {
		return nil, err
	}
	return load.Join(members)
}

// Members reads the command's one text or, under --parallel, all of them.
//
// If a text does not parse, it returns the programs as well as the error. That program has a Text and no Source.
func (r *Reader) Members(args []string) ([]load.Program, error) {
	items, err := r.memberItems(args)
	if err != nil {
		return nil, err
	}
	return r.programs(items, onlyPrograms)
}

func (r *Reader) memberItems(args []string) ([]Item, error) {
	if r.Parallel {
		return r.Texts.AtLeast(args, 2, "two programs or more for --parallel (each "+waysToName+")")
	}
	return r.Texts.Exactly(args, 1, "one program ("+waysToName+")")
}

// Pair reads the command's two texts.
func (r *Reader) Pair(args []string) ([]load.Program, error) {
	return r.pair(args, onlyPrograms)
}

// PairOrSpecifications is [Reader.Pair], but a text that specifies a thread is left as a Text with no Source.
func (r *Reader) PairOrSpecifications(args []string) ([]load.Program, error) {
	return r.pair(args, specificationsToo)
}

// A textKinds says which kinds of text a command accepts.
type textKinds uint8

const (
	onlyPrograms textKinds = iota
	specificationsToo
)

func (r *Reader) pair(args []string, kinds textKinds) ([]load.Program, error) {
	items, err := r.Texts.Exactly(args, 2, "two programs (each "+waysToName+")")
	if err != nil {
		return nil, err
	}
	return r.programs(items, kinds)
}

// programs reads some items concurrently, and gives all the same setup. It returns a program for each item even with an
// error, which joins all that went wrong.
func (r *Reader) programs(items []Item, kinds textKinds) ([]load.Program, error) {
	programs := make([]load.Program, len(items))
	errs := make([]error, len(items))
	var reading conc.WaitGroup // which hands a panic on to Wait, where the screen can restore the terminal
	for i, item := range items {
		reading.Go(func() { programs[i], errs[i] = r.program(item, kinds) })
	}
	reading.Wait()

	setup, err := r.Setup()
	errs = append(errs, err)
	for i := range programs {
		programs[i].Setup = setup
	}
	return programs, errors.Join(errs...)
}

func (r *Reader) program(item Item, kinds textKinds) (load.Program, error) {
	contents, err := r.Texts.Read(item)
	if err != nil {
		return load.Program{}, err
	}
	p := load.Program{
		Dialect:  contents.Dialect(r.dialect()),
		Path:     contents.Path,
		Sample:   contents.IsSample,
		Language: r.Language,
		Use:      r.Use(),
	}
	if kinds == specificationsToo && contents.Text.ShowsThread() {
		p.Text = contents.Text
		return p, nil
	}
	p.Source, err = notation.Parse(contents.Text, p.Options(r.Parallel))
	if err != nil {
		p.Text = contents.Text
	}
	return p, err
}

// Setup returns the starting state that the flags give, for which it reads the programs of --init.
func (r *Reader) Setup() (load.Setup, error) {
	setup := load.Setup{Settings: r.Services.Settings}.Remembering()
	if err := r.Services.CheckUse(r.Asked.Flags); err != nil {
		return setup, err
	}
	for _, path := range r.Services.Inits {
		source, err := r.readInit(path)
		if err != nil {
			return setup, err
		}
		setup.Inits = append(setup.Inits, source)
	}
	return setup, nil
}

// readInit returns a program of --init.
func (r *Reader) readInit(path string) (*notation.Source, error) {
	contents, err := r.Texts.Read(fileItem(path))
	if err != nil {
		return nil, err
	}
	return runflags.ParseInit(contents.Text, r.dialect(), r.Language)
}
