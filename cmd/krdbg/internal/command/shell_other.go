//go:build !windows

package command

import "os"

func arguments() []string { return os.Args[1:] }
