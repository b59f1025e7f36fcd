package safefile

import (
	"crypto/rand"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"sync"
	"time"
)

// A temporary file is named after its computer and process, so that a later run can tell whether it is abandoned.
// Those of release 1.0.0 have only the random part.
var temporaryName = regexp.MustCompile(`^\.holznachweis-(?:([0-9a-f]{8})-(\d+)-)?\w+\.tmp$`)

var computer = sync.OnceValue(func() string {
	name, _ := os.Hostname() // without a host name, all computers count as one
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(name)))
})

// swept holds the folders that this process has swept: once is enough for thousands of sheets.
var swept sync.Map

func newTemporaryName() string {
	return fmt.Sprintf(".holznachweis-%s-%d-%s.tmp", computer(), os.Getpid(), rand.Text()[:10])
}

func createTemporary(folder string) (*os.File, error) {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return nil, err
	}
	sweep(folder)
	return os.OpenFile(filepath.Join(folder, newTemporaryName()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
}

// sweep removes what killed runs have left. Whether a run on another computer goes on, only the file's age tells.
func sweep(folder string) {
	if _, done := swept.LoadOrStore(folder, true); done {
		return
	}
	entries, _ := os.ReadDir(folder) // what cannot be swept does no harm
	for _, entry := range entries {
		owner := temporaryName.FindStringSubmatch(entry.Name())
		if owner == nil || !entry.Type().IsRegular() {
			continue
		}
		pid, _ := strconv.Atoi(owner[2])
		info, err := entry.Info()
		if owner[1] == "" || owner[1] == computer() && !isRunning(pid) || err == nil && time.Since(info.ModTime()) > 24*time.Hour {
			_ = os.Remove(filepath.Join(folder, entry.Name()))
		}
	}
}
