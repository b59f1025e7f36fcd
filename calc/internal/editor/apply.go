package editor

import (
	"errors"
	"slices"
	"strings"

	"holznachweis/calc/form"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/tomlfile"
)

// Apply makes changes in the text of a TOML file.
func Apply(text string, changes []form.Change, read Survey) (string, error) {
	e := tomlfile.NewEditor(text)
	for _, c := range changes {
		keys, _, _ := read(e.Document)
		path, index := input.SplitFieldName(c.Name)
		i := slices.IndexFunc(keys, func(k *input.Key) bool {
			return c.Action == form.Set && k.Path() == path || c.Action != form.Set && k.Table == path
		})
		if i < 0 || path == "" || index >= input.MaxRepeats || e.Unreadable() {
			return "", errors.New("Die Angabe " + input.Quote(c.Name) + " lässt sich in dieser Eingabe nicht ändern.")
		}
		k := keys[i]
		switch c.Action {
		case form.Add:
			e.Add(k.Table)
		case form.Remove:
			e.Remove(k.Table, index)
		default:
			set(e, k, index, c.Value, read)
		}
	}
	return e.String(), nil
}

func set(e *tomlfile.Editor, k *input.Key, index int, typed string, read Survey) {
	before := e.Document
	if i := input.IndexOf(e.Entries, k.Address(index)); i >= 0 && k.Show(e.Entries[i].Value) == typed && typed != "" {
		return // it keeps its spelling
	}
	if strings.TrimSpace(typed) == "" {
		e.Unset(k.Address(index))
		return
	}
	e.Set(k, index, k.Spell(typed))
	if k.IsReference { // What the position inherits from here on, it must not give any more.
		_, now, _ := read(e.Document)
		for _, address := range now.Inherited {
			e.Unset(address)
		}
	}
	if k.Type != input.ChoiceType || k.MayBeList || k.Table == "" {
		return
	}
	// What applied only to the earlier choice would now be a fault.
	_, earlier, _ := read(before)
	_, now, _ := read(e.Document)
	for _, entry := range e.Entries {
		if earlier.Asked[entry.Address] && !now.Asked[entry.Address] && entry.Table == k.Address(index).Table {
			e.Unset(entry.Address)
		}
	}
}

// Between gives the changes that lead from one input to another.
func Between(before, after []input.Setting) (changes []form.Change) {
	before, after = input.ForFile(before), input.ForFile(after)
	value := func(settings []input.Setting, of input.Setting) string {
		if i := slices.IndexFunc(settings, func(s input.Setting) bool { return s.Key == of.Key && s.Index == of.Index }); i >= 0 {
			return settings[i].TOML
		}
		return ""
	}
	for _, s := range before {
		staysInUse := slices.ContainsFunc(after, func(other input.Setting) bool { return other.Key.Table == s.Key.Table && other.TOML != "" })
		removal := form.Change{Action: form.Remove, Name: s.Key.Table}
		if s.TOML != "" && !staysInUse && !slices.Contains(changes, removal) {
			changes = append(changes, removal)
		} else if s.TOML != "" && staysInUse && value(after, s) == "" {
			changes = append(changes, form.Change{Action: form.Set, Name: s.Key.FieldName(s.Index)})
		}
	}
	for _, s := range after {
		if value(after, s) != value(before, s) && s.TOML != "" {
			typed := s.Key.Show(tomlfile.Parse("", []byte("v = "+s.TOML)).Entries[0].Value)
			changes = append(changes, form.Change{Action: form.Set, Name: s.Key.FieldName(s.Index), Value: typed})
		}
	}
	return changes
}
