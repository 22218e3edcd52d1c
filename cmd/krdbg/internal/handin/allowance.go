package handin

import (
	"fmt"

	"krdbg/internal/fault"
)

// An allowance is how many files and folders an archive may hold, and how many bytes may be unpacked from it.
// The archives inside it count too.
type allowance struct{ entries, bytes int64 }

const mebibyte = 1 << 20

// One student's archive gets a small share, so that it cannot use up that of the class.
var (
	outerAllowance = allowance{entries: 50_000, bytes: 1024 * mebibyte}
	innerAllowance = allowance{entries: 5_000, bytes: 64 * mebibyte}
)

// checkAllowance returns an error that names the limit which an archive has exceeded, or nil.
func (a *archive) checkAllowance() error {
	if a.used.entries > a.allowed.entries {
		return cannotUnpack("this archive holds more than the limit of %d files and folders", a.allowed.entries)
	}
	if a.used.bytes > a.allowed.bytes {
		return cannotUnpack("this archive unpacks to more than the limit of %d MiB", a.allowed.bytes/mebibyte)
	}
	return nil
}

// spend adds a cost to what an archive has used, and then to each archive around it. It stops with an error at the
// first that exceeds its allowance.
func (a *archive) spend(cost allowance) error {
	a.used.entries += cost.entries
	a.used.bytes += cost.bytes
	if err := a.checkAllowance(); err != nil {
		return err
	}
	if a.isInner() && a.inside.archive.spend(cost) != nil {
		return cannotUnpack("the archives round this one hold too much already")
	}
	return nil
}

// cannotUnpack returns the error for an archive that the user may be able to unpack, but krdbg does not.
func cannotUnpack(format string, args ...any) error {
	return fault.New(fmt.Sprintf(format, args...), "Unpack it, and mark the files that matter")
}
