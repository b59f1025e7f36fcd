package canvas

import (
	"fmt"
	"os"
	"slices"
	"sync"
)

// spoolMemory is how many bytes a spool holds in memory before it turns to a file. That is about 800 pages.
const spoolMemory = 4 << 20

// spool keeps the finished parts of a document: the first in memory, the rest in a temporary file
// that the system removes however the process ends. What no file can take stays in memory too.
type spool struct {
	mutex     sync.Mutex
	inMemory  int // bytes
	file      *os.File
	fileSize  int64
	hasFailed bool // The file could not be made, or its disk is full.
}

// spooled is data in a spool: either the bytes themselves, or their place in the file.
type spooled struct {
	data   []byte
	offset int64
	length int // 0 unless it is in the file
}

func (s spooled) size() int { return len(s.data) + s.length }

// put keeps data, which the caller must not change afterwards. It may be called concurrently.
func (s *spool) put(data []byte) spooled {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if !s.hasFailed && s.inMemory+len(data) > spoolMemory {
		place, err := s.write(data)
		if err == nil {
			return place
		}
		s.hasFailed = true
	}
	s.inMemory += len(data)
	return spooled{data: data}
}

func (s *spool) write(data []byte) (spooled, error) {
	if s.file == nil {
		file, err := createVanishingFile()
		if err != nil {
			return spooled{}, err
		}
		s.file = file
	}
	place := spooled{offset: s.fileSize, length: len(data)}
	_, err := s.file.WriteAt(data, place.offset)
	s.fileSize += int64(len(data))
	return place, err
}

// appendTo appends what was put to a buffer. No put may run at the same time.
func (s *spool) appendTo(buffer []byte, kept spooled) ([]byte, error) {
	if kept.length == 0 {
		return append(buffer, kept.data...), nil
	}
	start := len(buffer)
	buffer = slices.Grow(buffer, kept.length)[:start+kept.length]
	_, err := s.file.ReadAt(buffer[start:], kept.offset)
	if err != nil {
		return nil, fmt.Errorf("die Zwischendatei mit den fertigen Seiten lässt sich nicht lesen: %w", err)
	}
	return buffer, nil
}

func (s *spool) close() {
	if s.file != nil {
		_ = s.file.Close() // Nothing in it is needed any more.
	}
}
