package handin

import (
	"errors"
	"fmt"
)

// An allowance is how many files and folders an archive may hold, and how many bytes may be unpacked from it.
// The archives inside it count too.
type allowance struct{ entries, bytes int64 }

// One student's archive gets a small share, so that it cannot use up that of the class.
var (
	outerAllowance = allowance{entries: 50_000, bytes: 1 << 30}
	innerAllowance = allowance{entries: 5_000, bytes: 64 << 20}
)

// passed says which limit an archive has passed, if it has.
func (a *archive) passed() error {
	if a.used.entries > a.allowed.entries {
		return fmt.Errorf("this archive holds more than the limit of %d files and folders"+unpackIt, a.allowed.entries)
	}
	if a.used.bytes > a.allowed.bytes {
		return fmt.Errorf("this archive unpacks to more than the limit of %d MiB"+unpackIt, a.allowed.bytes>>20)
	}
	return nil
}

// spend charges an archive and all round it, unless one of them has no room.
func (a *archive) spend(cost allowance) error {
	a.used.entries += cost.entries
	a.used.bytes += cost.bytes
	if err := a.passed(); err != nil || a.inside == nil {
		return err
	}
	if err := a.inside.archive.spend(cost); err != nil {
		return errors.New("the archives round this one hold too much already" + unpackIt)
	}
	return nil
}
