package text

import (
	"hash/maphash"
	"sync/atomic"
)

// Request is a text with all that decides how it is set.
type Request struct {
	Body         string
	Style        Style
	Width, Align float64 // 0 where they do not apply
}

var memoSeed = maphash.MakeSeed()

// hash only spreads the requests over the slots: two that share a hash are still told apart.
func (r Request) hash() uint64 {
	measures := 1009*r.Style.Font.Size + 101*r.Width + 7*r.Align
	return maphash.String(memoSeed, r.Body) + uint64(int64(measures)) + uint64(r.Style.Font.Face) + uint64(r.Style.Color)
}

// Memo remembers what was set lately, since labels, symbols and clauses recur on every sheet.
// Each request has one slot and displaces what was there, so a Memo needs no lock and never grows.
type Memo[V any] struct {
	slots [1 << 13]atomic.Pointer[memoEntry[V]]
}

type memoEntry[V any] struct {
	request Request
	value   V
}

// Get gives the value for a request, and calls set if it is not remembered. The value is shared, so its boxes must be frozen.
func (m *Memo[V]) Get(request Request, set func() V) V {
	slot := &m.slots[request.hash()%uint64(len(m.slots))]
	if known := slot.Load(); known != nil && known.request == request {
		return known.value
	}
	value := set()
	slot.Store(&memoEntry[V]{request, value})
	return value
}
