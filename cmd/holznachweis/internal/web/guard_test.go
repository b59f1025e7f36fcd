package web

import (
	"io"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestOnlyTheUsersOwnPageGetsIn(t *testing.T) {
	folder := sampleProject(t)
	write(t, filepath.Join(folder, "..", "aussen.toml"), "geheim = 1")
	_ = os.Symlink(filepath.Join(folder, "..", "aussen.toml"), filepath.Join(folder, "verweis.toml")) // Windows may not allow it
	s, _ := serve(t, folder)
	base := "http://" + s.listener.Addr().String()
	send := func(method, path, body string, prepare func(*http.Request)) (*http.Response, string) {
		request, _ := http.NewRequestWithContext(t.Context(), method, base+path, strings.NewReader(body))
		prepare(request)
		response, err := http.DefaultClient.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		defer response.Body.Close()
		text, _ := io.ReadAll(response.Body)
		return response, string(text)
	}
	key := strings.TrimPrefix(s.Address(), base+"/?token=")
	entry, _ := send("GET", "/?token="+key, "", func(*http.Request) {})
	cookie := entry.Cookies()[0]
	if cookie.SameSite != http.SameSiteStrictMode || !cookie.HttpOnly || !strings.Contains(entry.Header.Get("Content-Security-Policy"), "default-src 'none'") {
		t.Error(entry.Header)
	}
	own := func(r *http.Request) { r.AddCookie(cookie) }
	for name, prepare := range map[string]func(*http.Request){
		"no token":            func(*http.Request) {},
		"a wrong token":       func(r *http.Request) { r.AddCookie(&http.Cookie{Name: cookie.Name, Value: "x"}) },
		"a used key":          func(r *http.Request) { r.URL.RawQuery = "token=" + key },
		"the key as a cookie": func(r *http.Request) { r.AddCookie(&http.Cookie{Name: cookie.Name, Value: key}) },
		"the cookie as a key": func(r *http.Request) { r.URL.RawQuery = "token=" + cookie.Value },
		"another host":        func(r *http.Request) { own(r); r.Host = "example.invalid" },
		"another origin":      func(r *http.Request) { own(r); r.Header.Set("Origin", "http://example.invalid") },
	} {
		for path, method := range map[string]string{"/": "GET", "/static/style.css": "GET", "/api/overview": "POST"} {
			if response, _ := send(method, path, "{}", prepare); response.StatusCode != http.StatusForbidden {
				t.Errorf("%s gets %s for %s", name, response.Status, path)
			}
		}
	}
	if response, _ := send("GET", "/?token="+key, "", own); response.StatusCode != http.StatusOK {
		t.Errorf("the same browser gets %s for its used address", response.Status)
	}
	if response, _ := send("GET", strings.TrimPrefix(s.Address(), base), "", func(*http.Request) {}); response.StatusCode != http.StatusOK {
		t.Errorf("the next address gets %s", response.Status)
	}
	for _, name := range []string{`"../aussen.toml"`, `"verweis.toml"`, `"logo.png"`} {
		if _, text := send("POST", "/api/read", name, own); strings.Contains(text, "geheim") || strings.Contains(text, "PNG") {
			t.Errorf("%s can be read", name)
		}
		send("POST", "/api/save", `{"File": `+name+`, "Text": "x = 1", "Force": true}`, own)
	}
	if content(t, filepath.Join(folder, "..", "aussen.toml")) != "geheim = 1" || content(t, filepath.Join(folder, "logo.png")) == "x = 1" {
		t.Error("a file that is no input of the project was written")
	}
	if response, _ := send("POST", "/api/read", `"`+strings.Repeat("x", mostBodyBytes), own); response.StatusCode != http.StatusRequestEntityTooLarge {
		t.Error(response.Status)
	}
	if response, _ := send("POST", "/api/save", `{"File": "A0.toml", "Text": "x = 1", "Version": "alt"}`, own); response.StatusCode != http.StatusConflict {
		t.Errorf("a second tab's old version gets %s", response.Status)
	}
}
