package canvas

import "sync"

// Document holds the encoded pages of one PDF until it is written. Its zero value is ready, and must be closed after use.
type Document struct {
	spool spool

	mutex      sync.Mutex
	characters characters
	pictures   map[string]spooled // their objects, by name
}

// Content is a page's drawing, as its Document has encoded it.
type Content struct {
	stream   spooled  // compressed
	pictures []string // their names
}

// Encode turns a page's drawing into its content. It may be called concurrently.
func (doc *Document) Encode(d *Drawing) Content {
	e := encoders.Get().(*encoder)
	defer encoders.Put(e)
	e.encode(d)
	content := Content{stream: doc.spool.put(compress(e.stream, e.lines))}

	doc.mutex.Lock()
	defer doc.mutex.Unlock()
	doc.characters.include(&e.characters)
	for _, picture := range e.pictures {
		doc.keepPicture(picture)
		content.pictures = append(content.pictures, picture.name)
	}
	return content
}

// keepPicture keeps a picture once, however many pages show it.
func (doc *Document) keepPicture(p *Picture) {
	if _, isKept := doc.pictures[p.name]; isKept {
		return
	}
	if doc.pictures == nil {
		doc.pictures = map[string]spooled{}
	}
	doc.pictures[p.name] = doc.spool.put([]byte(p.object()))
}

// Close frees the temporary file of a large document.
func (doc *Document) Close() { doc.spool.close() }
