package cli

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"holznachweis/cmd/holznachweis/internal/office"
)

// unglue undoes what PowerShell 5 does to '.\Mein Projekt\': the backslash escapes the closing quote, so the
// quote arrives as a character, with further arguments glued to it. No name on Windows holds a quote.
func unglue(args []string) (mended []string) {
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		isReason := strings.HasPrefix(arg, "--grund=") || len(mended) > 0 && mended[len(mended)-1] == "--grund"
		if isReason || !isGlued(arg) {
			mended = append(mended, arg)
			continue
		}
		path, rest, _ := strings.Cut(arg, `"`)
		mended = append(mended, path+string(filepath.Separator))
		if rest != "" {
			var following []string
			following, args = resplit(rest, args)
			mended = append(mended, following...)
		}
	}
	return mended
}

func isGlued(arg string) bool {
	path, rest, found := strings.Cut(arg, `"`)
	if !found || rest != "" && rest[0] != ' ' || exists(arg) {
		return false
	}
	// Only what holds a space is quoted. A folder that is yet to be made shows by what follows it.
	return office.IsFolder(path) || strings.Contains(path, " ") && (strings.Contains(path, `\`) || rest == "" || strings.HasPrefix(rest, " -"))
}

// resplit recovers the arguments after a lost closing quote. There, quoting is inside out: Windows has split at the
// spaces within arguments and kept those between them. A second path that ends in a backslash turns it right again.
func resplit(glued string, args []string) (recovered, untouched []string) {
	const innerSpace = "\x00" // which no argument can hold
	for len(args) > 0 {
		part, endsPath := strings.CutSuffix(args[0], `"`)
		glued = glued + innerSpace + part
		args = args[1:]
		if endsPath {
			glued += string(filepath.Separator)
			break
		}
	}
	for field := range strings.FieldsFuncSeq(glued, func(r rune) bool { return r == ' ' }) {
		recovered = append(recovered, strings.ReplaceAll(field, innerSpace, " "))
	}
	return recovered, args
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

// expand does what Windows' shells leave to the program: it replaces a pattern with * or ? by the files that match,
// in any letter case. A pattern that matches none stays, and is reported as a file that is missing.
func expand(paths []string) (expanded []string) {
	for _, path := range paths {
		matches := matching(path)
		if len(matches) == 0 {
			matches = []string{path}
		}
		expanded = append(expanded, matches...)
	}
	if len(expanded) > 1 { // it is among *.toml, whoever expanded that, and is read with its positions
		if rest := slices.DeleteFunc(slices.Clone(expanded), func(path string) bool { return strings.EqualFold(filepath.Base(path), "projekt.toml") }); len(rest) > 0 {
			return rest
		}
	}
	return expanded
}

func matching(path string) (matches []string) {
	if exists(path) {
		return []string{path}
	}
	if !strings.ContainsAny(strings.TrimPrefix(path, filepath.VolumeName(path)), "*?") {
		return nil
	}
	pattern := strings.ReplaceAll(strings.ToLower(filepath.Base(path)), "[", "[[]")
	for _, folder := range matching(filepath.Dir(path)) {
		entries, _ := os.ReadDir(folder) // a match that is a file has no entries
		for _, entry := range entries {
			if ok, _ := filepath.Match(pattern, strings.ToLower(entry.Name())); ok && !strings.ContainsAny(entry.Name()[:1], ".~") {
				matches = append(matches, filepath.Join(folder, entry.Name()))
			}
		}
	}
	return matches
}
