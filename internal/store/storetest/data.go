package storetest

import "math/rand/v2"

// Incompressible returns a JSON string of size bytes, which the store keeps at that size. A test that needs
// large rows cannot repeat one character, because the store compresses event data.
func Incompressible(size int) string {
	random, text := rand.New(rand.NewPCG(1, 2)), []byte{'"'}
	for len(text) < size-1 {
		// With only ASCII, an eighth of the bits would be zero, and that is enough to compress.
		if len(text) < size-2 && random.IntN(3) == 0 {
			text = append(text, string(rune(0xA0+random.IntN(0x760)))...)
		} else if c := byte(' ' + random.IntN(95)); c != '"' && c != '\\' {
			text = append(text, c)
		}
	}
	return string(append(text, '"'))
}
