//go:build !windows

package input

import "os"

// Arguments returns the arguments of the process, without its name.
func Arguments() []string { return os.Args[1:] }

// ForShell returns the help's examples as the user's shell wants them. Outside Windows they stay as they are.
func ForShell(examples string) string { return examples }
