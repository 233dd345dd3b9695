package importer

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// Decode converts a file to UTF-8 with \n line endings. name is the encoding that the user gave, if any;
// Decode does not guess a code page. Its errors advise saving the file in the format saveAs.
func Decode(data []byte, name, saveAs string) (string, error) {
	from, err := encodingOf(data, name)
	if err != nil {
		return "", err
	}
	if from != nil {
		if data, err = from.NewDecoder().Bytes(data); err != nil {
			return "", fmt.Errorf("the file cannot be decoded (%w); save it as UTF-8", err)
		}
	}
	// If several files were concatenated, each of them may start with a byte-order mark.
	text := strings.ReplaceAll(strings.TrimLeft(lineEnds.Replace(string(data)), "\ufeff"), "\n\ufeff", "\n")
	text = strings.TrimRight(text, "\x1a\x00")
	line := 0
	for s := range strings.Lines(text) {
		line++
		switch {
		case strings.Contains(s, "\x00"):
			return "", fmt.Errorf("line %d holds a zero byte, so the file is not plain text; save it as %s", line, saveAs)
		case !utf8.ValidString(s):
			return "", fmt.Errorf("line %d is not UTF-8; name the file's code page, such as --encoding windows-1252, or save it as %s", line, saveAs)
		case from != nil && strings.ContainsRune(s, utf8.RuneError):
			return "", fmt.Errorf("line %d has bytes that its encoding lacks; check --encoding, or save the file again as UTF-8", line)
		}
	}
	return text, nil
}

// encodingOf returns the file's encoding, or nil for UTF-8. An
// encoding that is detected from the first bytes wins over name.
func encodingOf(data []byte, name string) (encoding.Encoding, error) {
	starts := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	switch {
	case starts("PK\x03\x04"), starts("\xd0\xcf\x11\xe0"):
		return nil, errors.New("the file is a workbook or a zip archive; save the sheet as CSV UTF-8, or unpack it")
	case starts("\x1f\x8b"):
		return nil, errors.New("the file is compressed with gzip; unpack it first")
	case starts("\xef\xbb\xbf"):
		return nil, nil
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), nil
	case starts("\xff\xfe"), len(data) > 3 && data[0] != 0 && data[1] == 0 && data[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), nil
	case starts("\xfe\xff"), len(data) > 3 && data[0] == 0 && data[2] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM), nil
	case name == "":
		return nil, nil
	}
	from, err := htmlindex.Get(name)
	if err != nil {
		return nil, fmt.Errorf("--encoding %q is not known; use a name such as windows-1252, macintosh or shift_jis", name)
	}
	return from, nil
}
