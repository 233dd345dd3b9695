package dashboard

import (
	"encoding/hex"
	"fmt"
	"math"
	"strings"
)

type color [3]float64

// lightBackground and darkBackground are the backgrounds on which links have the least contrast, in the light and
// the dark theme. They must match app.css.
var (
	white, black                    = color{255, 255, 255}, color{}
	lightBackground, darkBackground = color{0xef, 0xf1, 0xf5}, color{0x23, 0x27, 0x31}
)

// minContrast is WCAG's level AA for text.
const minContrast = 4.5

func parseColor(text string) (color, error) {
	digits := strings.TrimPrefix(text, "#")
	if len(digits) == 3 {
		digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	rgb, err := hex.DecodeString(digits)
	if err != nil || len(rgb) != 3 {
		return color{}, fmt.Errorf("--portal-color: %q is not a colour; write it like '#0b6e4f'", text)
	}
	return color{float64(rgb[0]), float64(rgb[1]), float64(rgb[2])}, nil
}

func (c color) String() string { return fmt.Sprintf("#%02x%02x%02x", int(c[0]), int(c[1]), int(c[2])) }

func (c color) luminance() (sum float64) {
	for i, weight := range (color{0.2126, 0.7152, 0.0722}) {
		linear := c[i] / 255 / 12.92
		if c[i]/255 > 0.04045 {
			linear = math.Pow((c[i]/255+0.055)/1.055, 2.4)
		}
		sum += weight * linear
	}
	return sum
}

func contrast(a, b color) float64 {
	x, y := a.luminance()+0.05, b.luminance()+0.05
	return max(x, y) / min(x, y)
}

// readableOn mixes c with the colour toward, just enough for it to be readable on the background.
func (c color) readableOn(background, toward color) color {
	mixed := c
	for share := 0.02; contrast(mixed, background) < minContrast; share += 0.02 {
		for i := range c {
			mixed[i] = math.Round(c[i] + (toward[i]-c[i])*share)
		}
	}
	return mixed
}

// stylesheet returns the CSS for the accent colour c. Buttons use c unchanged. The colours of button labels and
// links are derived from it, so that they are readable for any c.
func (c color) stylesheet() []byte {
	label := white
	if contrast(c, white) < minContrast {
		label = black
	}
	return fmt.Appendf(nil, ":root { --accent: %s; --on-accent: %s; --link: %s; }\n@media (prefers-color-scheme: dark) { :root { --link: %s; } }\n",
		c, label, c.readableOn(lightBackground, black), c.readableOn(darkBackground, white))
}
