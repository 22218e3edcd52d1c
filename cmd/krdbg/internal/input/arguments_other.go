//go:build !windows

package input

import "os"

// Arguments returns those of the process, without its name.
func Arguments() []string { return os.Args[1:] }

// ForShell writes examples as the user's shell wants them.
func ForShell(examples string) string { return examples }
