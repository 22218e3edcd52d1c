package tui

// Compare steps two programs together, until the user quits.
//
// Deprecated: Call [Open] with a function that returns the two programs.
func Compare(left, right Program, o Options) error {
	return Open(func() ([]Program, error) { return []Program{left, right}, nil }, o)
}
