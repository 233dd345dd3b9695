package dashboard

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// Portal holds the --portal-* flags of postern serve, which set up the pages that the operator's customers see.
type Portal struct {
	Name         string   `placeholder:"NAME" help:"Your product's name."`
	LogoFile     string   `name:"logo" placeholder:"FILE" help:"Your logo: an .svg, .png, .jpg or .webp file."`
	Color        string   `placeholder:"#RRGGBB" help:"Accent colour."`
	ReturnURL    string   `name:"return-url" placeholder:"URL" help:"Where the link back to your product leads."`
	FrameOrigins []string `name:"frame-origin" placeholder:"ORIGIN" help:"A site that may show the portal in a frame. Repeatable."`
}

type brand struct {
	Name, Logo, Stylesheet, ReturnURL string
	ancestors                         string
}

// frameOrigin matches an origin. It is strict because the origin is written into the Content-Security-Policy
// header, where a space or a semicolon could add other sources or directives.
var frameOrigin = regexp.MustCompile(`^https?://(\*\.)?[A-Za-z0-9.-]+(:\d+)?$`)

func newBrand(p Portal, a assets) (*brand, error) {
	b := &brand{Name: p.Name, ReturnURL: p.ReturnURL}
	var origins []string
	for _, origin := range p.FrameOrigins {
		if origin = strings.TrimSuffix(origin, "/"); !frameOrigin.MatchString(origin) {
			return nil, fmt.Errorf("--portal-frame-origin: %q is not an origin; write it like https://app.example.com", origin)
		}
		origins = append(origins, origin)
	}
	b.ancestors = cmp.Or(strings.Join(origins, " "), "'none'")
	if u, err := url.Parse(p.ReturnURL); p.ReturnURL != "" && (err != nil || u.Host == "" || u.Scheme != "https" && u.Scheme != "http") {
		return nil, errors.New("--portal-return-url must be an absolute URL, such as https://app.example.com/settings")
	}
	if p.Color != "" {
		accent, err := parseColor(p.Color)
		if err != nil {
			return nil, err
		}
		b.Stylesheet = a.add("brand.css", accent.stylesheet())
	}
	if p.LogoFile != "" {
		name := "logo" + strings.ToLower(filepath.Ext(p.LogoFile))
		if !strings.HasPrefix(mediaTypes[filepath.Ext(name)], "image/") {
			return nil, errors.New("--portal-logo must be the path of an .svg, .png, .jpg or .webp file")
		}
		image, err := os.ReadFile(p.LogoFile)
		if err != nil {
			return nil, fmt.Errorf("--portal-logo: %w; give the path of a file, since pages load nothing from other hosts", err)
		}
		b.Logo = a.add(name, image)
	}
	return b, nil
}
