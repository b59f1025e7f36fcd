package web

import (
	"crypto/subtle"
	"net"
	"net/http"
)

const (
	mostBodyBytes = 4 << 20
	policy        = "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:; connect-src 'self'; " +
		"base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)

// guard admits only the user's own browser: no other user of this computer, and no page from elsewhere.
func (s *Server) guard(next http.Handler) http.Handler {
	host := s.listener.Addr().String()
	_, port, _ := net.SplitHostPort(host)
	cookieName := "holznachweis-" + port // cookies do not tell ports apart
	isToken := func(text string) bool { return subtle.ConstantTimeCompare([]byte(text), []byte(s.token)) == 1 }
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", policy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")
		cookie, err := r.Cookie(cookieName)
		isEntering := r.Method == http.MethodGet && isToken(r.URL.Query().Get("token"))
		if origin := r.Header.Get("Origin"); r.Host != host || origin != "" && origin != "http://"+host || !isEntering && (err != nil || !isToken(cookie.Value)) {
			http.Error(w, "Kein Zugriff. Öffnen Sie die Adresse, die holznachweis beim Start nennt.", http.StatusForbidden)
			return
		}
		if isEntering {
			http.SetCookie(w, &http.Cookie{Name: cookieName, Value: s.token, Path: "/", HttpOnly: true, SameSite: http.SameSiteStrictMode})
		}
		r.Body = http.MaxBytesReader(w, r.Body, mostBodyBytes)
		next.ServeHTTP(w, r)
	})
}
