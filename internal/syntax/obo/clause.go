package obo

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/eland-reasoner/eland/internal/syntax"
	"github.com/eland-reasoner/eland/internal/syntax/scan"
	"github.com/eland-reasoner/eland/owl"
)

// A scanner takes one line apart. It keeps its first fault, and then stands at the end of the line.
type scanner struct {
	line   string
	at     int
	number int

	fault   string
	faultAt int
}

// An escaped is text as it stands in the file.
type escaped string

func (e escaped) String() string {
	if strings.IndexByte(string(e), '\\') < 0 {
		return string(e)
	}
	var b strings.Builder
	b.Grow(len(e))
	for rest := string(e); ; {
		plain, after, _ := strings.Cut(rest, `\`)
		if after == "" { // a backslash at the very end stands for itself
			b.WriteString(rest)
			return b.String()
		}
		b.WriteString(plain)
		b.WriteByte(unescape(after[0]))
		rest = after[1:]
	}
}

// unescape returns what c stands for after a backslash.
func unescape(c byte) byte {
	switch c {
	case 'n':
		return '\n'
	case 't':
		return '\t'
	case 'W':
		return ' '
	default:
		return c
	}
}

// A pair is a qualifier and its value, or a cross-reference and its description.
type pair struct{ name, value escaped }

// positionOf returns the position of an offset in the line.
func (s *scanner) positionOf(file string, offset int) owl.Position {
	return scan.Advance(owl.Position{File: file, Line: s.number, Column: 1}, s.line[:offset])
}

func (s *scanner) fail(format string, args ...any) {
	if s.fault == "" {
		s.fault, s.faultAt = fmt.Sprintf(format, args...), s.at
	}
	s.at = len(s.line)
}

func (s *scanner) expected(what string) {
	s.peek()
	if s.at == len(s.line) {
		s.fail("found the end of the line, expected %s", what)
	} else {
		s.fail("found %s, expected %s", syntax.Quote(s.line[s.at:]), what)
	}
}

// peek skips spaces and returns the next byte. The end of the line is the same as the start of a comment.
func (s *scanner) peek() byte {
	for s.at < len(s.line) {
		switch c := s.line[s.at]; {
		case c == ' ' || c == '\t' || c == '\r':
			s.at++
		case c >= utf8.RuneSelf && strings.HasPrefix(s.line[s.at:], noBreakSpace):
			s.at += len(noBreakSpace)
		default:
			return c
		}
	}
	return '!'
}

const noBreakSpace = "\u00A0"

func (s *scanner) done() bool { return s.peek() == '!' }

// more reports whether a value follows, rather than qualifiers or nothing.
func (s *scanner) more() bool { return !s.done() && s.line[s.at] != '{' }

func (s *scanner) accept(c byte) bool {
	if s.peek() != c {
		return false
	}
	s.at++
	return true
}

// A stop is a set of the places where a character ends a value.
type stop uint8

const (
	endsText stop = 1 << iota
	endsWord
	endsXref
	endsQualifier
	endsTag
)

// stops is read-only.
var stops = [256]stop{
	'!': endsText | endsWord | endsXref | endsTag, '{': endsText | endsWord | endsXref | endsTag,
	' ': endsWord | endsQualifier | endsTag, '\t': endsWord | endsQualifier | endsTag, '\r': endsWord | endsTag,
	'"': endsXref | endsTag, ']': endsXref, ',': endsXref | endsQualifier, '}': endsQualifier, '=': endsQualifier,
	':': endsTag, '\\': 0xff,
}

// skip moves to the next character that is a stop of the given kind and is not escaped.
func (s *scanner) skip(until stop) {
	i := s.at
	for ; i < len(s.line); i++ {
		if c := s.line[i]; stops[c]&until != 0 {
			if c != '\\' {
				break
			}
			i++
		}
	}
	s.at = min(i, len(s.line))
}

func (s *scanner) take(until stop) escaped {
	s.peek()
	from := s.at
	s.skip(until)
	return escaped(s.line[from:s.at])
}

// tag reads the start of a clause.
func (s *scanner) tag() string {
	from := s.at
	tag := s.take(endsTag)
	if tag == "" || !s.accept(':') {
		s.at = from
		s.expected(`a clause such as "is_a: X:1", or a heading such as "[Term]"`)
	}
	return canonicalTag(string(tag))
}

// id reads a value without spaces.
func (s *scanner) id() string {
	if !s.more() || s.line[s.at] == '"' {
		s.expected("an identifier")
	}
	from := s.at
	id, _, _ := strings.Cut(string(s.take(endsWord)), noBreakSpace)
	s.at = from + len(id)
	return escaped(id).String()
}

func (s *scanner) boolean() bool {
	s.peek()
	from := s.at
	word := string(s.take(endsWord))
	if !strings.EqualFold(word, "true") && !strings.EqualFold(word, "false") {
		s.at = from
		s.expected("true or false")
	}
	return strings.EqualFold(word, "true")
}

func (s *scanner) quoted() escaped {
	if !s.accept('"') {
		s.expected("a text in double quotes")
		return ""
	}
	from := s.at
	for i := from; ; i++ {
		length := strings.IndexByte(s.line[i:], '"')
		if length < 0 {
			s.at = from - 1
			s.fail("found an opening quote that is not closed on its line")
			return ""
		}
		i += length
		if !isContinued(s.line[from:i]) {
			s.at = i + 1
			return escaped(s.line[from:i])
		}
	}
}

// value reads a text in quotes, or else a word.
func (s *scanner) value() escaped {
	if s.peek() == '"' {
		return s.quoted()
	}
	if !s.more() {
		s.expected("a value")
	}
	return s.take(endsWord)
}

// text reads a value without quotes. Chemical names have braces that no one escaped, so a brace ends
// the text only if it starts qualifiers that end the line.
func (s *scanner) text() escaped {
	const mostTries = 100 // each may read to the end of the line
	s.peek()
	from := s.at
	for tries := 0; ; tries++ {
		s.skip(endsText)
		if s.done() {
			break
		}
		if ahead := *s; tries < mostTries && len(ahead.trailer(nil)) > 0 && ahead.fault == "" {
			break
		}
		s.at++
	}
	return escaped(strings.TrimRight(s.line[from:s.at], " \t\r"))
}

// xref reads a cross-reference and its description. Many have spaces, commas or brackets in them.
func (s *scanner) xref(inList bool) pair {
	s.peek()
	from := s.at
	s.skip(endsXref)
	for ; s.at < len(s.line); s.skip(endsXref) {
		c, spaced := s.line[s.at], strings.HasPrefix(s.line[s.at+1:], " ")
		if c != ',' && c != ']' || inList && (c == ']' || spaced) {
			break
		}
		s.at++
	}
	x := pair{name: escaped(strings.TrimRight(s.line[from:s.at], " \t\r"))}
	if s.peek() == '"' {
		x.value = s.quoted()
	}
	return x
}

// xrefs appends those of a list in square brackets, if there is one, and drops their own qualifiers.
func (s *scanner) xrefs(dst []pair) []pair {
	if !s.accept('[') {
		return dst
	}
	for more := true; more; more = s.accept(',') {
		x := s.xref(true)
		if x.name != "" {
			dst = append(dst, x)
		}
		s.qualifiers(nil)
	}
	if !s.accept(']') {
		s.expected(`"," or the "]" that ends the cross-references`)
	}
	return dst
}

// qualifiers appends those of a block in braces, if there is one.
func (s *scanner) qualifiers(dst []pair) []pair {
	if !s.accept('{') {
		return dst
	}
	for s.fault == "" && !s.accept('}') {
		q := pair{name: s.take(endsQualifier)}
		switch {
		case q.name == "" || !s.accept('='):
			s.expected(`a qualifier such as source="X:1", or "}"`)
		case s.peek() == '"':
			q.value = s.quoted()
		default:
			q.value = s.take(endsQualifier)
		}
		dst = append(dst, q)
		s.accept(',')
	}
	return dst
}

// trailer reads the rest of the line, and appends its qualifiers.
func (s *scanner) trailer(dst []pair) []pair {
	for s.peek() == '{' {
		dst = s.qualifiers(dst)
	}
	if !s.done() {
		s.expected(`qualifiers in braces, a comment after "!", or the end of the line`)
	}
	return dst
}
