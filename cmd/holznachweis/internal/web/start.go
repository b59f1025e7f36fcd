package web

import (
	"cmp"
	"errors"
	"net/http"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"holznachweis/cmd/holznachweis/internal/office"
)

type folder struct{ Name, Path string }

func folderAt(path string) folder { return folder{filepath.Base(path), path} }

func (s *Server) start(w http.ResponseWriter, _ *http.Request) {
	_ = s.pages.ExecuteTemplate(w, "start.html", struct { // this fails only if the browser has closed the connection
		Recent        []folder
		Home, Version string
	}{each(office.Recent(), folderAt), office.Home(), office.Version})
}

type opening struct {
	Path     string
	NewName  string // of a project to start within Path
	IsSample bool
}

func (s *Server) openProject(_ *http.Request, in opening) (id string, err error) {
	switch {
	case in.IsSample:
		in.Path, err = office.SampleProject()
	case in.NewName != "":
		in.Path, err = office.StartProject(in.Path, in.NewName)
	}
	if err != nil {
		return "", err
	}
	return s.open(strings.Trim(in.Path, `" `)) // Explorer copies a path with quotes
}

type folderList struct {
	Path, Parent string
	Folders      []folder
}

// listFolders lets the user pick a folder, which a browser cannot do for a program. It names no files.
func listFolders(_ *http.Request, in folder) (folderList, error) {
	path, _ := filepath.Abs(cmp.Or(strings.Trim(in.Path, `" `), office.Home())) // a path that cannot be resolved shows the root folder
	for !office.IsFolder(path) && filepath.Dir(path) != path {
		path = filepath.Dir(path)
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		return folderList{}, errors.New("Der Ordner " + path + " lässt sich nicht lesen.")
	}
	list := folderList{Path: path, Parent: filepath.Dir(path), Folders: []folder{}}
	for drive := 'C'; runtime.GOOS == "windows" && list.Parent == path && drive <= 'Z'; drive++ {
		if root := string(drive) + `:\`; root != path && office.IsFolder(root) {
			list.Folders = append(list.Folders, folder{"Laufwerk " + root, root})
		}
	}
	for _, entry := range entries {
		if inner := filepath.Join(path, entry.Name()); !entry.Type().IsRegular() && !strings.ContainsAny(entry.Name()[:1], ".$") && office.IsFolder(inner) {
			list.Folders = append(list.Folders, folderAt(inner))
		}
	}
	return list, nil
}
