package notation

import (
	"strings"

	"krdbg/internal/lazy"
)

// The bytes with which files of these formats start.
const (
	rtfStart     = `{\rtf`
	xmlStart     = "<?xml"
	oldWordStart = "\xd0\xcf\x11\xe0"
	zipStart     = "PK\x03\x04"
	gzipStart    = "\x1f\x8b"
	rarStart     = "Rar!\x1a"
	sevenZStart  = "7z\xbc\xaf"
	pngStart     = "\x89PNG"
	jpegStart    = "\xff\xd8\xff"
)

var (
	pdfStart = lazy.Regexp(`\A%PDF-\d\.\d`)

	htmlPageStart = lazy.Regexp(`(?i)\A\s*(?:<\?xml[^>]*>\s*|<!--[^>]*-->\s*)*` +
		`<(?:!doctype html|html|head|body|meta)\b`)

	htmlFragmentStart = lazy.Regexp(`(?i)\A\s*(?:<!--[^>]*-->\s*)*` +
		`<(?:p|div|pre|span|code|h[1-6]|[ou]l|table|br)(?:\s[^<>]*)?/?>`)
)

// foreignFormat returns a phrase such as "a PDF document" if the bytes are a known document, archive or picture, and
// otherwise "".
func foreignFormat(stored string) string {
	head := strings.TrimPrefix(headOf(stored), charsets[plainUTF8].bom)
	isZip := strings.HasPrefix(head, zipStart)
	isXML := strings.HasPrefix(head, xmlStart)
	switch {
	case strings.HasPrefix(head, rtfStart):
		return "an RTF document"
	case pdfStart().MatchString(head):
		return "a PDF document"
	case htmlPageStart().MatchString(head):
		return "an HTML page"
	case htmlFragmentStart().MatchString(head):
		return "HTML"
	case (isZip || isXML) && strings.Contains(head, "opendocument"):
		return "an OpenDocument file"
	case isZip && strings.Contains(stored, "word/"),
		isXML && strings.Contains(head, "Word.Document"),
		strings.HasPrefix(head, oldWordStart):
		return "a Word document"
	case isZip && strings.Contains(stored, "Index/Document.iwa"):
		return "a Pages document"
	case isZip, hasAnyPrefix(head, gzipStart, rarStart, sevenZStart):
		return "an archive"
	case hasAnyPrefix(head, pngStart, jpegStart):
		return "a picture"
	}
	return ""
}

func hasAnyPrefix(text string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if strings.HasPrefix(text, prefix) {
			return true
		}
	}
	return false
}
