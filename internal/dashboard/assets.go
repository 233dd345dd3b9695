package dashboard

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"fmt"
	"io/fs"
	"net/http"
	"path"
	"time"
)

const assetPath = "/static/"

//go:embed static templates
var files embed.FS

// assets holds the static files by name. Each URL contains a hash of the file, so browsers can cache it for ever.
type assets map[string]asset

type asset struct {
	content   []byte
	mediaType string
	hash      string
}

// mediaTypes is used instead of the mime package, which reads the operating system's table. That table can be
// wrong.
var mediaTypes = map[string]string{
	".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".svg": "image/svg+xml",
	".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".webp": "image/webp",
}

func (a assets) add(name string, content []byte) string {
	a[name] = asset{content, mediaTypes[path.Ext(name)], fmt.Sprintf("%.6x", sha256.Sum256(content))}
	return a.url(name)
}

// embeddedAssets returns the files in static/. They are compiled into the binary, so reading them cannot fail.
func embeddedAssets() assets {
	a := assets{}
	names, _ := fs.Glob(files, "static/*")
	for _, name := range names {
		content, _ := files.ReadFile(name)
		a.add(path.Base(name), content)
	}
	return a
}

func (a assets) url(name string) string { return assetPath + name + "?v=" + a[name].hash }

func (a assets) serve(w http.ResponseWriter, r *http.Request) {
	file, ok := a[r.PathValue("name")]
	if !ok {
		http.NotFound(w, r)
		return
	}
	h := w.Header()
	h.Set("Content-Type", file.mediaType)
	h.Set("X-Content-Type-Options", "nosniff")
	h.Set("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; sandbox") // a logo may be an SVG, which can contain scripts
	// During an upgrade, a page from another replica may ask for a different version of the file. Allow caching
	// only if the hash matches, or the browser would keep the wrong version for ever.
	if h.Set("Cache-Control", "no-store"); r.URL.Query().Get("v") == file.hash {
		h.Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(file.content))
}
