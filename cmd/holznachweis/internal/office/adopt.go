package office

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"reflect"

	"holznachweis/calc"
	"holznachweis/cmd/holznachweis/internal/office/safefile"
)

// Adopt writes a proposal into the file of a batch's position, unless that file says something else by now.
func Adopt(ctx context.Context, batch *calc.Batch, position *calc.Position, proposal calc.Proposal) error {
	path := position.Summary().File
	if !IsTOML(path) {
		return errors.New("Ein Vorschlag lässt sich nur in eine TOML-Datei übernehmen. Ändern Sie die Zeile der Tabelle in Excel.")
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return safefile.Explain(path, err)
	}
	changed := safefile.Refusal(path + " wurde inzwischen geändert; der Vorschlag ist nicht übernommen. Wiederholen Sie den Befehl.")
	text, encode := calc.Decode(data)
	now := batch.Try(path, text)
	if now.Position == nil || now.IsInactive || !reflect.DeepEqual(now.Position.Settings(), position.Settings()) {
		return changed
	}
	text, err = calc.Edit(path, text, proposal.Changes...)
	if err != nil {
		return err
	}
	policy := safefile.Policy{Confirm: func() error {
		latest, err := os.ReadFile(path)
		if err == nil && !bytes.Equal(latest, data) {
			return changed
		}
		return err
	}}
	_, err = policy.Replace(ctx, path, func(w io.Writer) error {
		_, err := w.Write(encode(text))
		return err
	})
	return err
}
