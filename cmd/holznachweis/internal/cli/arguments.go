package cli

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"holznachweis/cmd/holznachweis/internal/office"
)

// unglue undoes what PowerShell 5 does to '.\Mein Projekt\': the backslash escapes the closing quote, so the
// quote arrives as a character, with all further arguments glued to it. No name on Windows holds a quote.
func unglue(args []string) (mended []string) {
	for _, arg := range args {
		path, rest, found := strings.Cut(arg, `"`)
		if !found || !strings.Contains(path, " ") && !office.IsFolder(path) || rest != "" && rest[0] != ' ' || exists(arg) || !looksLikePath(path) {
			mended = append(mended, arg)
			continue
		}
		mended = append(append(mended, path+string(filepath.Separator)), strings.Fields(rest)...)
	}
	return mended
}

func looksLikePath(text string) bool { return office.IsFolder(text) || strings.Contains(text, `\`) }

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
		entries, _ := os.ReadDir(folder) // a file among the folders has none
		for _, entry := range entries {
			if ok, _ := filepath.Match(pattern, strings.ToLower(entry.Name())); ok && !strings.ContainsAny(entry.Name()[:1], ".~") {
				matches = append(matches, filepath.Join(folder, entry.Name()))
			}
		}
	}
	return matches
}
