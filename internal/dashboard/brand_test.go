package dashboard

import (
	"regexp"
	"strings"
	"testing"
)

func TestBadPortalSettingsNameTheirFlag(t *testing.T) {
	t.Parallel()
	for flag, portals := range map[string][]Portal{
		"--portal-color":      {{Color: "red"}, {Color: "#12345"}, {Color: "#fff;}"}},
		"--portal-logo":       {{LogoFile: "logo.css"}, {LogoFile: t.TempDir() + "/missing.png"}},
		"--portal-return-url": {{ReturnURL: "/settings"}, {ReturnURL: "javascript://host/%0aalert(1)"}},
		"--portal-frame-origin": {
			{FrameOrigins: []string{"*"}}, {FrameOrigins: []string{"app.example.com"}},
			{FrameOrigins: []string{"https://a.test/path"}}, {FrameOrigins: []string{"https://a.test; script-src *"}},
		},
	} {
		for _, portal := range portals {
			if _, err := newBrand(portal, assets{}); err == nil || !strings.Contains(err.Error(), flag) {
				t.Errorf("%+v gave %v, want an error about %s", portal, err, flag)
			}
		}
	}
	b, err := newBrand(Portal{FrameOrigins: []string{"https://*.a.test/", "http://localhost:3000"}}, assets{})
	if err != nil || b.ancestors != "https://*.a.test http://localhost:3000" {
		t.Errorf("good origins gave %+v, %v", b, err)
	}
}

func TestContrastOfKnownPairs(t *testing.T) {
	t.Parallel()
	for c, want := range map[color]float64{black: 21, {0x76, 0x76, 0x76}: 4.54, {0, 0, 255}: 8.59, {255, 0, 0}: 4} {
		if got := contrast(c, white); got < want-0.01 || got > want+0.01 {
			t.Errorf("%v on white has contrast %.3f, want %v", c, got, want)
		}
	}
}

func TestAnyAccentIsReadable(t *testing.T) {
	t.Parallel()
	hexColor := regexp.MustCompile(`#[0-9a-f]{6}\b`)
	for i := range 16 * 16 * 16 {
		accent := color{float64(i >> 8 * 17), float64(i >> 4 & 15 * 17), float64(i & 15 * 17)}
		sheet := string(accent.stylesheet())
		written := hexColor.FindAllString(sheet, -1)
		if len(written) != 4 || written[0] != accent.String() {
			t.Fatalf("%v gave %s", accent, sheet)
		}
		for j, background := range []color{accent, lightBackground, darkBackground} {
			if text, err := parseColor(written[j+1]); err != nil || contrast(text, background) < 4.5 {
				t.Fatalf("with accent %v, %v on %v has contrast %.2f (%v)", accent, text, background, contrast(text, background), err)
			}
		}
	}
}
