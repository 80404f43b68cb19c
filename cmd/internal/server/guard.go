package server

import (
	"crypto/sha256"
	"crypto/subtle"
	"net"
	"net/http"
	"net/url"
	"strings"
)

var safetyHeaders = map[string]string{
	"Content-Security-Policy":      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
	"X-Content-Type-Options":       "nosniff",
	"Referrer-Policy":              "same-origin",
	"Cross-Origin-Resource-Policy": "same-origin",
	"Cache-Control":                "no-store",
}

func (s *server) guard(next http.Handler) handler {
	origins := http.NewCrossOriginProtection()
	return func(w http.ResponseWriter, r *http.Request) error {
		for name, value := range safetyHeaders {
			w.Header().Set(name, value)
		}
		switch {
		case !s.AnyHost && !isLoopback((&url.URL{Host: r.Host}).Hostname()):
			return refusal{http.StatusForbidden, "this server answers only to localhost; start it with --behind-proxy if a proxy passes requests on"}
		case origins.Check(r) != nil:
			return refusal{http.StatusForbidden, "requests from other sites are refused"}
		case !s.hasToken(r):
			w.Header().Set("WWW-Authenticate", `Basic realm="Packsheet", charset="UTF-8"`)
			return refusal{http.StatusUnauthorized, "give the server's token: as the password in a browser, or as Authorization: Bearer TOKEN"}
		}
		next.ServeHTTP(w, r)
		return nil
	}
}

func isLoopback(host string) bool {
	return strings.EqualFold(host, "localhost") || net.ParseIP(host).IsLoopback()
}

func (s *server) hasToken(r *http.Request) bool {
	given, isBearer := strings.CutPrefix(r.Header.Get("Authorization"), "Bearer ")
	if !isBearer {
		_, given, _ = r.BasicAuth()
	}
	// Comparing digests hides the token's length too.
	want, got := sha256.Sum256([]byte(s.Token)), sha256.Sum256([]byte(given))
	return s.Token == "" || subtle.ConstantTimeCompare(want[:], got[:]) == 1
}
