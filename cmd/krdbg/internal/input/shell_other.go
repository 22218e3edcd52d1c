//go:build !windows

package input

import "os"

func Arguments() []string { return os.Args[1:] }
