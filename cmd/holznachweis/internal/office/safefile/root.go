package safefile

import (
	"context"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

// ReplaceIn is Replace for a file within a root, whose folder exists. It follows no link out of the root.
// confirm is as in Policy.
func ReplaceIn(ctx context.Context, root *os.Root, name string, content []byte, confirm func() error) error {
	target := name
	existing, err := root.Stat(name)
	switch {
	case os.IsNotExist(err):
	case err != nil:
		return Explain(name, err)
	case existing.Mode().Perm()&0o222 == 0: // a rename would get round the protection
		return Explain(name, fs.ErrPermission)
	default:
		target = followIn(root, name)
	}
	folder, _ := filepath.Split(target)
	temporary := folder + newTemporaryName()
	file, err := root.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return Explain(name, err)
	}
	defer func() { _ = root.Remove(temporary) }() // this cleans up after a failure; a rename leaves nothing to remove
	if existing != nil {
		inheritRights(file, existing)
	}
	if err := fill(file, func(w io.Writer) error { _, err := w.Write(content); return err }); err != nil {
		return Explain(name, err)
	}
	return Explain(name, Policy{Patience: time.Second}.retry(ctx, func() error {
		if err := confirm(); err != nil {
			return err
		}
		return root.Rename(temporary, target)
	}))
}

// followIn gives the file that a chain of links leads to. It does not clean the path, since ".." after a linked folder is not lexical.
func followIn(root *os.Root, name string) string {
	const mostLinks = 40
	for range mostLinks {
		linked, err := root.Readlink(name)
		if err != nil {
			break
		}
		folder, _ := filepath.Split(name)
		name = folder + linked
	}
	return name
}
