package web

import (
	"crypto/rand"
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
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", policy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")
		origin := r.Header.Get("Origin")
		isOwnPage := r.Host == host && (origin == "" || origin == "http://"+host)
		isEntering := isOwnPage && r.Method == http.MethodGet && s.redeem(r.URL.Query().Get("token"))
		cookie, err := r.Cookie(cookieName)
		isInside := isOwnPage && err == nil && isSecret(cookie.Value, s.session)
		if !isEntering && !isInside {
			http.Error(w, "Kein Zugriff. Jede Adresse gilt nur einmal. Öffnen Sie die letzte, die im Fenster von holznachweis steht.", http.StatusForbidden)
			return
		}
		if isEntering {
			http.SetCookie(w, &http.Cookie{Name: cookieName, Value: s.session, Path: "/", HttpOnly: true, SameSite: http.SameSiteStrictMode})
		}
		r.Body = http.MaxBytesReader(w, r.Body, mostBodyBytes)
		next.ServeHTTP(w, r)
	})
}

func isSecret(text, secret string) bool {
	return subtle.ConstantTimeCompare([]byte(text), []byte(secret)) == 1
}

// redeem reports whether a text is the key, and if so replaces the key.
func (s *Server) redeem(text string) bool {
	s.mutex.Lock()
	isKey := isSecret(text, s.key)
	if isKey {
		s.key = rand.Text()
	}
	s.mutex.Unlock()
	if isKey && s.Renewed != nil {
		s.Renewed(s.Address())
	}
	return isKey
}
