package notation

import (
	"strings"

	"krdbg/internal/lazy"
)

var (
	pdfStart  = lazy.Regexp(`\A%PDF-\d\.\d`)
	htmlStart = lazy.Regexp(`(?i)\A\s*(?:<\?xml[^>]*>\s*|<!--[^>]*-->\s*)*<(?:!doctype html|html|head|body|meta)\b`)
	fragment  = lazy.Regexp(`(?i)\A\s*(?:<!--[^>]*-->\s*)*<(?:p|div|pre|span|code|h[1-6]|[ou]l|table|br)(?:\s[^<>]*)?/?>`)
)

// foreignFormat names the format of what is no plain text, if it is one that people save their work in.
func foreignFormat(stored string) string {
	head := strings.TrimPrefix(stored[:min(len(stored), 4096)], "\xef\xbb\xbf")
	switch zipped := strings.HasPrefix(head, "PK\x03\x04"); {
	case strings.HasPrefix(head, `{\rtf`):
		return "an RTF document"
	case pdfStart().MatchString(head):
		return "a PDF document"
	case htmlStart().MatchString(head):
		return "an HTML page"
	case fragment().MatchString(head):
		return "HTML"
	case (zipped || strings.HasPrefix(head, "<?xml")) && strings.Contains(head, "opendocument"):
		return "an OpenDocument file"
	case zipped && strings.Contains(stored, "word/"), strings.HasPrefix(head, "\xd0\xcf\x11\xe0"), strings.HasPrefix(head, "<?xml") && strings.Contains(head, "Word.Document"):
		return "a Word document"
	case zipped && strings.Contains(stored, "Index/Document.iwa"):
		return "a Pages document"
	case zipped, strings.HasPrefix(head, "\x1f\x8b"), strings.HasPrefix(head, "Rar!\x1a"), strings.HasPrefix(head, "7z\xbc\xaf"):
		return "an archive"
	case strings.HasPrefix(head, "\x89PNG"), strings.HasPrefix(head, "\xff\xd8\xff"):
		return "a picture"
	}
	return ""
}
