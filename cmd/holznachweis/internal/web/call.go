package web

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"strings"

	"holznachweis/calc/trace"
	"holznachweis/cmd/holznachweis/internal/office"
	"holznachweis/cmd/holznachweis/internal/pattern"
)

// The scripts call the server with JSON, whose fields are named as in Go. static/types.js mirrors the types.

// none is the request or the answer of a call that has none.
type none struct{}

type failure struct{ Error string }

func answer[T any](w http.ResponseWriter, status int, value T) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false) // it would double the size of a page, and JSON is never shown as HTML
	_ = encoder.Encode(value)    // this fails only if the browser has closed the connection
}

func fail(w http.ResponseWriter, err error) {
	status := http.StatusBadRequest
	if errors.Is(err, office.ErrConflict) {
		status = http.StatusConflict
	}
	answer(w, status, failure{err.Error()})
}

func decode[In any](w http.ResponseWriter, r *http.Request) (in In, ok bool) {
	var tooLarge *http.MaxBytesError
	switch err := json.NewDecoder(r.Body).Decode(&in); {
	case errors.As(err, &tooLarge):
		answer(w, http.StatusRequestEntityTooLarge, failure{"Die Eingabe ist zu groß."})
	case err != nil:
		fail(w, errors.New("Die Anfrage ist unverständlich. Laden Sie die Seite neu."))
	default:
		return in, true
	}
	return in, false
}

func call[In, Out any](do func(*http.Request, In) (Out, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		in, ok := decode[In](w, r)
		if !ok {
			return
		}
		if out, err := do(r, in); err != nil {
			fail(w, err)
		} else {
			answer(w, http.StatusOK, out)
		}
	}
}

var errNotOpen = errors.New("Das Projekt ist nicht geöffnet. Wählen Sie es auf der Startseite.")

func inProject[In, Out any](s *Server, do func(context.Context, *office.Workspace, In) (Out, error)) http.HandlerFunc {
	return call(func(r *http.Request, in In) (out Out, _ error) {
		_, project := s.project(r)
		if project == nil {
			return out, errNotOpen
		}
		return do(r.Context(), project, in)
	})
}

var markup = pattern.Lazy(`⟨[^⟩]*⟩`)

// typeset spells each symbol in a text as ⟨letter|subscript⟩, which is all that the scripts need to know.
func typeset(text string) string {
	return markup().ReplaceAllStringFunc(text, func(marked string) string {
		letter, subscript := trace.SplitSymbol(strings.Trim(marked, "⟨⟩"))
		return "⟨" + letter + "|" + subscript + "⟩"
	})
}

// each converts a list, and gives [] rather than null for an empty one.
func each[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}

func same[T any](value T) T { return value }
