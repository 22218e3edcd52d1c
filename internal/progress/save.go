package progress

import (
	"cmp"
	"os"
	"path/filepath"
)

// A write saves one fact.
type write func() error

// Save writes all that has changed, and returns the first error. What could not be written is tried again next time.
// It may be slow, and any goroutine may call it.
func (p *Progress) Save() error {
	p.saving.Lock()
	defer p.saving.Unlock()
	if p.folder == "" {
		return p.noFolder
	}

	p.mutex.Lock()
	writes := p.pending
	p.pending = map[string]write{}
	p.mutex.Unlock()

	var first error
	for name, w := range writes {
		err := os.MkdirAll(p.folder, 0o700)
		if err == nil {
			err = w()
		}
		if err != nil {
			p.retry(name, w)
		}
		first = cmp.Or(first, err)
	}
	return first
}

// retry keeps a write for the next save, unless a later one has taken its place.
func (p *Progress) retry(name string, w write) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if _, isReplaced := p.pending[name]; !isReplaced {
		p.pending[name] = w
	}
}

// writeMark makes a file whose name is all that krdbg reads. Its text is for someone who looks into the folder.
func (p *Progress) writeMark(name, text string) error {
	return os.WriteFile(filepath.Join(p.folder, name), []byte(text), 0o600)
}

// writeWhole makes a file that has either all of a text or does not exist, even after a crash.
func (p *Progress) writeWhole(name, text string) error {
	f, err := os.CreateTemp(p.folder, ".saving-*")
	if err != nil {
		return err
	}
	_, err = f.WriteString(text)
	err = cmp.Or(err, f.Sync(), f.Close())
	if err == nil {
		err = os.Rename(f.Name(), filepath.Join(p.folder, name))
	}
	if err != nil {
		_ = os.Remove(f.Name())
	}
	return err
}
