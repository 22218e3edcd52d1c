package notation

// A slip is a habit from another language, and how to write the same here.
type slip struct {
	// The pattern is for a whole instruction as it is written, without its sign. In it E stands for
	// a focus or a path, V for that or a literal, and a space for any number of blanks.
	pattern string
	when    occasion
	only    func(*draft) bool // what else must hold, or nil

	// In cause, code and mend, $1 stands for the pattern's first group, and ¤ for a name that the text lacks.
	cause string

	// A slip has one of these three.
	code   string              // one instruction to write instead, which is mended in turn if it is a slip too
	mend   string              // a whole mend
	mender func(*draft) string // computes the whole mend
}

// An occasion is the kind of program in which something is likelier a slip than an action of its author's own.
// Each is narrower than the one before, so a slip counts on its own occasion and on all later ones.
type occasion uint8

const (
	always    occasion = iota // any program
	practical                 // it is in a higher notation, or has services in use
	computing                 // it is practical, and services answer some of the actions
)

// Causes that several slips share.
const (
	noArithmetic = "no service works out a sum or a difference in one go"
	noArrays     = "there are no arrays"
	noKeyword    = "there is no `$1` here"
	noSemaphore  = "no service knows `$1`, so it waits for nothing and changes nothing"
)

// Mends that several slips share.
const (
	insteadOfArrays = "Give each element a focus of its own, such as `flag0` and `flag1`. " +
		"For many, use a list of atoms, as the sample list does, or a stack."
	insteadOfReturn = "`!` terminates, and `!t` and `!f` do so with a value. Leave any other result in a focus."
)

// What other languages call printing, and the two operations on a semaphore.
// In a pattern V stands for a value, so that letter is written \x56.
const (
	printers   = `System\.out\.print(?:ln|f)?|console\.log|Console\.Write(?:Line)?|print(?:ln|f)?|puts|write(?:ln)?`
	waiting    = `[Ww]ait|P|sem_wait|[Aa]cquire|[Ll]ock`
	signalling = `[Ss]ignal|\x56|sem_post|[Rr]elease|[Uu]nlock|notify`
)

// slips are tried in order. A keyword counts only as a word by itself: while-open is an action.
var slips = []slip{
	// Keywords, and what else stands at the start of a statement.
	{
		pattern: `(while|until)([\s(!].*?) (?:\sdo|:)?`,
		cause:   noKeyword,
		when:    practical,
		mender:  (*draft).loop,
	},
	{
		pattern: `(else\s+if|elif|elsif)([\s(!].*?) (?:\sthen|:)?`,
		cause:   noKeyword,
		when:    practical,
		mender:  (*draft).elseIf,
	},
	{
		pattern: `(if)([\s(!].*?) (?:\sthen\b.*|:)?`,
		cause:   noKeyword,
		when:    practical,
		mender:  (*draft).conditional,
	},
	{
		pattern: `(else)(?:[\s:].*)?`,
		cause:   noKeyword,
		when:    practical,
		mend:    "Write `}{` for it, between the two parts of a conditional.",
	},
	{
		pattern: `(for|foreach)(?:\s+\S+\s+(?:in\s|:=|=)| \().*`,
		cause:   noKeyword,
		when:    practical,
		mend:    "Count down: `¤ = 3; + decr ¤ {* … *}` goes round three times.",
	},
	{
		pattern: `(do|repeat|begin) :?`,
		cause:   noKeyword,
		when:    computing,
		only:    (*draft).isKeyword,
		mend:    "An endless loop is `{* … *}`. With a test before it, the loop goes on while that is true.",
	},
	{
		pattern: `(break|continue)`,
		cause:   noKeyword,
		when:    computing,
		only:    (*draft).isKeyword,
		mender:  (*draft).jump,
	},
	{
		pattern: `(goto)\s+\S+`,
		cause:   noKeyword,
		when:    computing,
		mender:  (*draft).jump,
	},
	{
		pattern: `(return|exit)`,
		cause:   noKeyword,
		when:    computing,
		only:    (*draft).isKeyword,
		mend:    insteadOfReturn,
	},
	{
		pattern: `(return|exit)[\s(]+(?:\d+|(?i:true|false)) \)?`,
		cause:   noKeyword,
		when:    computing,
		mend:    insteadOfReturn,
	},
	{
		pattern: `(return)[\s(]+(E).*`,
		cause:   noKeyword,
		when:    computing,
		only:    (*draft).namesValue,
		mend:    insteadOfReturn,
	},
	{
		pattern: `(` + printers + `) \((.*)\)`,
		cause:   "no service prints like this",
		when:    computing,
		mender:  (*draft).print,
	},
	{
		pattern: `(apply|eval|compile)(?:\s+E| ".*").*`,
		cause:   "the Toolset's `apply`, `eval` and `compile` are not supported, so this changes nothing",
		when:    practical,
		mend:    "Write the instructions themselves in its place.",
	},

	// Semaphores.
	{
		pattern: `(` + waiting + `) \( &?(E) \)`,
		cause:   noSemaphore,
		when:    practical,
		only:    (*draft).isInSystem,
		mender:  (*draft).wait,
	},
	{
		pattern: `(` + signalling + `) \( &?(E) \)`,
		cause:   noSemaphore,
		when:    practical,
		only:    (*draft).isInSystem,
		mender:  (*draft).signal,
	},
	{
		pattern: `(` + waiting + `|down)[\s(]+(E) \)?`,
		cause:   noSemaphore,
		when:    practical,
		only:    (*draft).namesSharedValue,
		mender:  (*draft).wait,
	},
	{
		pattern: `(` + signalling + `|up)[\s(]+(E) \)?`,
		cause:   noSemaphore,
		when:    practical,
		only:    (*draft).namesSharedValue,
		mender:  (*draft).signal,
	},
	{
		pattern: `((E)\.(?:` + waiting + `) \( \))`,
		cause:   noSemaphore,
		when:    practical,
		only:    (*draft).isInSystem,
		mender:  (*draft).wait,
	},
	{
		pattern: `((E)\.(?:` + signalling + `) \( \))`,
		cause:   noSemaphore,
		when:    practical,
		only:    (*draft).isInSystem,
		mender:  (*draft).signal,
	},

	// Conditions.
	{
		pattern: `\|\|`,
		cause:   "`||` parts no programs here",
		when:    practical,
		mend:    "Under headings, leave it out. " + barsMend,
	},
	{
		pattern: `[^"(]*\|\|.*`,
		cause:   "`||` joins no tests and parts no programs here, so this is one action",
		when:    practical,
		mend:    barsMend,
	},
	{
		pattern: `(.*(?:[=<>?/]|\.is).*?) (&&|&|\s(?:and|or|AND|OR)\s) (.+)`,
		cause:   "`$2` does not join tests, so this is one action that no service knows",
		when:    practical,
		mender:  (*draft).test,
	},
	{
		pattern: `(?:not\s+|! )\(? E.*`,
		cause:   "there is no `not` here",
		when:    practical,
		mender:  (*draft).test,
	},
	{
		pattern: `(V) (!==?|<>|/=|≠|===|<=|≤|>=|≥|<|>|\sis(?:\s+not)?\s) (V)`,
		cause:   "no service compares with `$2`",
		when:    practical,
		mender:  (*draft).test,
	},
	{
		pattern: `\( V (?:[=!<>]=?) V \)`,
		cause:   "a test stands in no brackets",
		when:    practical,
		mender:  (*draft).test,
	},

	// Assignments, arithmetic and data.
	{
		pattern: `(E) (:=|<-|←) (.+)`,
		cause:   "`$2` assigns nothing",
		when:    always,
		code:    "$1 = $3",
	},
	{
		pattern: `(?:int|long|bool|boolean|string|String|char|var|let|const|auto)\s+(E) :?= (.+)`,
		cause:   "a focus is not declared",
		when:    practical,
		code:    "$1 = $2",
	},
	{
		pattern: `(?:int|long|bool|boolean|string|String|char|var|let)\s+(E)(?: : \w+)?`,
		cause:   "a focus is not declared",
		when:    practical,
		mend:    "Give it a value, as in `$1 = 0`.",
	},
	{
		pattern: `(E) (\+=|-=|\*=|/=) (.+)`,
		cause:   "`$2` changes nothing",
		when:    practical,
		mender:  (*draft).update,
	},
	{
		pattern: `(E) \+\+|\+\+ (E)`,
		cause:   "there is no `++` here",
		when:    practical,
		code:    "incr $1$2",
	},
	{
		pattern: `(E) --|--(E)`,
		cause:   "there is no `--` here",
		when:    practical,
		code:    "decr $1$2",
	},
	{
		pattern: `--.*`,
		cause:   "`--` starts no comment here",
		when:    practical,
		mend:    "Comments start with //.",
	},
	{
		pattern: `(?i:inc|incr|increment|succ)(?:\s+(E)| \( (E) \))(?:,? (V))?`,
		cause:   "no service knows this way to count up",
		when:    practical,
		code:    "incr $1$2 $3",
	},
	{
		pattern: `(?i:dec|decr|decrement|pred)(?:\s+(E)| \( (E) \))(?:,? (V))?`,
		cause:   "no service knows this way to count down",
		when:    practical,
		code:    "decr $1$2 $3",
	},
	{
		pattern: `(E) = (V) \+ ("[^"]*")`,
		cause:   "no service joins strings in one go",
		when:    practical,
		mender:  (*draft).sum,
	},
	{
		pattern: `(E) = (V) \+ (V)`,
		cause:   noArithmetic,
		when:    practical,
		mender:  (*draft).sum,
	},
	{
		pattern: `(E) = (V) - (V)`,
		cause:   noArithmetic,
		when:    practical,
		mender:  (*draft).difference,
	},
	{
		pattern: `(E) = (V) \* (V)`,
		cause:   "no service multiplies",
		when:    practical,
		mender:  (*draft).product,
	},
	{
		pattern: `(E) = (V) / (V)`,
		cause:   "no service divides",
		when:    practical,
		mender:  (*draft).quotient,
	},
	{
		pattern: `(E) = (E) % (\d+|\pL)`,
		cause:   "`%` starts a comment, so this is just `$1 = $2`",
		when:    practical,
		mender:  (*draft).remainder,
	},
	{
		pattern: `(E) % (\d+|\pL) [=!]= V`,
		cause:   "`%` starts a comment, so this is just `$1`",
		when:    practical,
		mend:    "Work the remainder out first, by `¤ = $1; + decr ¤ $2 {* *}`, and then test `¤`.",
	},
	{
		pattern: `(E) = (?:!|not\s) (E)`,
		cause:   "there is no `not` here",
		when:    practical,
		mend:    "Write `+ $2 == true { $1 = false }{ $1 = true }`.",
	},
	{
		pattern: `(E) = (?:-\d+|\d+\.\d+)`,
		cause:   "numbers are natural here: none is negative or has a fraction",
		when:    practical,
		mend:    "Keep a sign in a focus of its own, or count in smaller units.",
	},
	{
		pattern: `(|.*?[^\pL\pN_'])'([^']*)'`,
		cause:   "single quotes make no string",
		when:    practical,
		code:    `$1"$2"`,
	},
	{
		pattern: `(E) = (?:new\s+\w+.*|new \(.*|malloc\b.*)`,
		cause:   "`new` takes nothing",
		when:    practical,
		mend:    "Write `$1 = new`, and add each field as in `$1.+next`.",
	},
	{
		pattern: `(.*E) -> (.+)`,
		cause:   "`->` follows no field",
		when:    computing,
		code:    "$1.$2",
	},
	{
		pattern: `.*E \[.*\].*`,
		cause:   noArrays,
		when:    computing,
		mend:    insteadOfArrays,
	},
	{
		pattern: `.*E \[.*\] =.*`,
		cause:   noArrays,
		when:    practical,
		mend:    insteadOfArrays,
	},
}
