package input

import (
	"strings"
)

// Between double quotes TOML reads "P:\neubau\traeger" as a line break and a tab with
// letters lost. Engineers paste such paths, so a backslash that belongs to one stays.

const (
	longestPath       = 260       // as on Windows
	longestPathString = 100 << 10 // no key takes a longer text
)

var (
	// A and B name variants and axes far more often than drives.
	driveBefore = Pattern(`(^|[^\pL\d]|\\n)[C-Zc-z]:$`)
	shareAhead  = Pattern(`^\\\\[\w.$-]+\\[^\\\s"]`)
	// Escapes that are meant as such wherever they stand.
	sureEscape = Pattern(`^\\([\\"]|[ \t]*\n|u00[0-9A-Fa-f]{2})`)
	// Escapes that are meant as such outside a path.
	usualEscape = Pattern(`^\\([nt]|r\\n|x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8})`)
	lineBreak   = Pattern(`^(\\r)?\\n`)
	nameWithN   = Pattern(`^\\n(\p{Ll}|[\d_.-]*\\[^nr"\\])`)
	extension   = Pattern(`[\pL\d]\.[A-Za-z][A-Za-z\d]{1,3}[.,;:)]?$`)
	brokenPath  = Pattern(`[\pL\d_.-]+(\\n\p{Ll}[\pL\d_-]*)+\.[A-Za-z][A-Za-z\d]{2,3}\b`)
)

// KeepPaths escapes the backslashes of Windows paths in the source of a TOML string.
func KeepPaths(source string) string {
	if source[0] != '"' || len(source) > longestPathString || !strings.Contains(source, `\`) {
		return source
	}
	var out strings.Builder
	inPath := false
	for i := 0; i < len(source); i++ {
		if source[i] != '\\' {
			inPath = inPath && source[i] != '\n'
			out.WriteByte(source[i])
			continue
		}
		before, ahead := source[max(0, i-16):i], source[i:min(len(source), i+longestPath)]
		escape := ""
		switch {
		case !inPath && shareAhead().MatchString(ahead) && (strings.ContainsRune(" \t\n\"(:", rune(source[i-1])) || strings.HasSuffix(before, `\n`)):
			out.WriteString(`\\\\`)
			inPath = true
			i++
			continue
		case sureEscape().MatchString(ahead):
			escape = sureEscape().FindString(ahead)
			inPath = inPath && escape == `\\`
		case breaksLine(before, ahead):
			escape, inPath = lineBreak().FindString(ahead), false
		case inPath, driveBefore().MatchString(before), isRelativePath(before, ahead):
			out.WriteString(`\\`)
			inPath = true
			continue
		default:
			escape = usualEscape().FindString(ahead)
		}
		out.WriteString(escape)
		i += len(escape) - 1
	}
	return out.String()
}

// breaksLine tells a "\n" that ends a line, even after a path, from one that begins a name such as "\neubau".
func breaksLine(before, ahead string) bool {
	switch {
	case !lineBreak().MatchString(ahead):
		return false
	case !nameWithN().MatchString(ahead):
		return true
	case driveBefore().MatchString(before), strings.HasSuffix(before, ".."), strings.HasSuffix(before, `".`), strings.HasSuffix(before, " ."):
		return false
	}
	isLastName := !strings.Contains(strings.ReplaceAll(wordAt(ahead), `\n`, ""), `\`)
	return strings.ContainsAny(before[len(before)-1:], " .,;:!?") || isLastName && extension().MatchString(before)
}

// isRelativePath reports whether the word that goes on with ahead makes sense only as a path.
func isRelativePath(before, ahead string) bool {
	word := wordAt(ahead)
	if !usualEscape().MatchString(ahead) || strings.HasSuffix(before, "..") && extension().MatchString(word) {
		return true
	}
	for i := 0; i < len(word); i++ {
		if rest := ahead[i:]; word[i] == '\\' {
			if sureEscape().MatchString(rest) {
				return false
			} else if !usualEscape().MatchString(rest) {
				return true
			}
		}
	}
	hasTab := tabbedName().MatchString(word)
	return hasTab && (extension().MatchString(word) || strings.Contains(word, `\n`) && !strings.Contains(word, `\n\t`))
}

var tabbedName = Pattern(`\\t\p{Ll}{2}`)

// wordAt is the text up to the next blank or quote.
func wordAt(text string) string {
	if end := strings.IndexAny(text, " \t\n\""); end >= 0 {
		return text[:end]
	}
	return text
}

// DoubtfulPath is the first word of a string's source that reads as two lines and may be
// a path, as "statik\neubau.xlsx" does.
func DoubtfulPath(source string) string {
	if !strings.Contains(source, `\n`) {
		return ""
	}
	return brokenPath().FindString(source)
}

// warnIfBrokenPath gives the spelling with which the text reads back as it did here.
func (r *Reader) warnIfBrokenPath(k *Key, v Value, text string) (source string) {
	source = QuoteTOML(text)
	if v.BrokenPath != "" {
		r.Notice(k, `In `+Quote(v.BrokenPath)+` wurde \n als Zeilenumbruch gelesen. Ist ein Pfad gemeint, schreiben Sie \\n; ein Leerzeichen vor \n bestätigt den Umbruch.`)
	}
	if KeepPaths(source) != source || v.BrokenPath == "" && DoubtfulPath(source) != "" {
		return `"` + codedEscapes.Replace(text) + `"`
	}
	return source
}

var codedEscapes = strings.NewReplacer(`\`, `\u005C`, `"`, `\"`, "\n", `\u000A`)
