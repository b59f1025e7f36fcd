// Package web is the form in the browser. It shows what calc says of an input and leaves the files to office,
// so it knows no kind of detail.
package web

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/sha256"
	"embed"
	"fmt"
	"html/template"
	"net"
	"net/http"
	"path"
	"path/filepath"
	"strconv"
	"sync"
	"time"

	"holznachweis/cmd/holznachweis/internal/office"
	"holznachweis/fonts"
)

//go:embed static pages
var files embed.FS

// Server serves the form to one user on this computer.
type Server struct {
	// Renewed is told the next address whenever one has been used. Set it before Serve.
	Renewed func(address string)

	ctx      context.Context // ends the server and all that it watches
	listener net.Listener
	session  string // the secret in the cookie, which no address holds
	pages    *template.Template
	first    string // the id of the project that it was started with, if any

	mutex    sync.Mutex
	key      string                       // the secret in the address, which is valid for one visit
	projects map[string]*office.Workspace // by id, so that each tab stays with its own
}

// Listen opens a port on loopback, any free one for 0, and the project in a folder unless that is "".
func Listen(ctx context.Context, port int, folder string) (s *Server, err error) {
	s = &Server{ctx: ctx, session: rand.Text(), key: rand.Text(), pages: template.Must(template.ParseFS(files, "pages/*.html")), projects: map[string]*office.Workspace{}}
	if folder != "" {
		s.first, err = s.open(folder)
		if err != nil {
			return nil, err
		}
	}
	s.listener, err = net.Listen("tcp", "127.0.0.1:"+strconv.Itoa(port))
	if err != nil {
		return nil, fmt.Errorf("Der Port %d ist belegt oder ungültig. Lassen Sie --port weg, dann wird ein freier gewählt.", port)
	}
	return s, nil
}

// Address is what the user opens. It works once, since other users can read it in the command line of the browser.
func (s *Server) Address() string {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return "http://" + s.listener.Addr().String() + "/?token=" + s.key
}

// Serve answers until the context ends, and lets a document that is being written clean up.
func (s *Server) Serve() error {
	server := &http.Server{
		Handler: s.guard(s.routes()), ReadHeaderTimeout: 10 * time.Second, BaseContext: func(net.Listener) context.Context { return s.ctx },
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(s.listener) }()
	select {
	case err := <-failed:
		return err
	case <-s.ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.Background(), 2*time.Second)
	defer cancel()
	_ = server.Shutdown(grace) // a connection that the browser has opened in advance never ends by itself
	return nil
}

func (s *Server) routes() http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", s.home)
	mux.HandleFunc("GET /start", s.start)
	mux.HandleFunc("GET /static/{name}", serveStatic)
	mux.Handle("GET /fonts/", http.StripPrefix("/fonts/", http.FileServerFS(fonts.Files)))
	mux.HandleFunc("GET /pdf", s.pdf)
	mux.HandleFunc("POST /api/document", s.document)
	mux.Handle("POST /api/folders", call(listFolders))
	mux.Handle("POST /api/open", call(s.openProject))
	mux.Handle("POST /api/templates", call(listTemplates))
	mux.Handle("POST /api/overview", inProject(s, overviewOf))
	mux.Handle("POST /api/wait", inProject(s, wait))
	mux.Handle("POST /api/read", inProject(s, read))
	mux.Handle("POST /api/preview", inProject(s, previewOf))
	mux.Handle("POST /api/proposals", inProject(s, propose))
	mux.Handle("POST /api/save", inProject(s, save))
	mux.Handle("POST /api/set-aside", inProject(s, setAside))
	mux.Handle("POST /api/add", inProject(s, add))
	mux.Handle("POST /api/move", inProject(s, move))
	mux.Handle("POST /api/delete", inProject(s, remove))
	return mux
}

func serveStatic(w http.ResponseWriter, r *http.Request) {
	// Windows' registry may give these endings a type that a browser refuses.
	switch path.Ext(r.URL.Path) {
	case ".js":
		w.Header().Set("Content-Type", "text/javascript; charset=utf-8")
	case ".css":
		w.Header().Set("Content-Type", "text/css; charset=utf-8")
	}
	http.ServeFileFS(w, r, files, "static/"+r.PathValue("name"))
}

func (s *Server) open(folder string) (id string, _ error) {
	folder, _ = filepath.Abs(folder) // Open reports a path that cannot be used
	id = fmt.Sprintf("%.6x", sha256.Sum256([]byte(folder)))
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.projects[id] == nil {
		w, err := office.Open(s.ctx, folder)
		if err != nil {
			return "", err
		}
		s.projects[id] = w
	}
	office.Remember(s.ctx, folder)
	return id, nil
}

func (s *Server) project(r *http.Request) (id string, _ *office.Workspace) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	id = cmp.Or(r.URL.Query().Get("projekt"), s.first)
	return id, s.projects[id]
}

func (s *Server) home(w http.ResponseWriter, r *http.Request) {
	id, project := s.project(r)
	if project == nil {
		s.start(w, r)
		return
	}
	_ = s.pages.ExecuteTemplate(w, "project.html", id) // this fails only if the browser has closed the connection
}
