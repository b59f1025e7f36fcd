package seal

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

const end = "startxref\n9\n%%EOF\n"

func sealed(t rapid.TB, state State, body string, chunk int) []byte {
	var out bytes.Buffer
	if err := Write(&out, state, func(w io.Writer) error {
		for part := range slices.Chunk([]byte(body+end), chunk) {
			_, _ = w.Write(part)
		}
		return nil
	}); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func stateOf(t rapid.TB, file []byte) State {
	state, err := Read(io.NewSectionReader(bytes.NewReader(file), 0, int64(len(file))))
	if err != nil {
		t.Fatal(err)
	}
	return state
}

func TestOnlyAnUnalteredDraftIsOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		body := strings.Repeat("x", rapid.IntRange(0, 900).Draw(t, "length")) + "\n"
		file := sealed(t, Draft, body, rapid.IntRange(1, 1000).Draw(t, "chunk"))
		if want := fmt.Sprintf("%s%%holznachweis entwurf %x\n%s", body, sha256.Sum256([]byte(body+end)), end); string(file) != want {
			t.Fatalf("got %q, want %q", file, want)
		}
		if stateOf(t, file) != Draft {
			t.Fatal("not taken for a draft")
		}
		at := rapid.IntRange(0, len(file)-1).Draw(t, "at")
		flipped := bytes.Clone(file)
		flipped[at] ^= 1
		for _, altered := range [][]byte{flipped, file[:at], append(bytes.Clone(file), '\n'), []byte(body + end)} {
			if stateOf(t, altered) != Unknown {
				t.Fatalf("%q passes", altered)
			}
		}
	})
}

func TestASignedDocumentStaysSubmitted(t *testing.T) {
	for length := 1<<16 - 60; length < 1<<16+10; length++ { // across the edge of the window
		file := sealed(t, Submitted, strings.Repeat("x", length)+"\n", 4096)
		if stateOf(t, file) != Submitted || stateOf(t, append(file, make([]byte, 100_000)...)) != Submitted {
			t.Errorf("missed after %d bytes", length)
		}
	}
}

func TestAnUnfinishedFileGetsNoSeal(t *testing.T) {
	if Write(io.Discard, Draft, func(io.Writer) error { return nil }) == nil {
		t.Error("no error")
	}
}
