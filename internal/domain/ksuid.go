package domain

import (
	"encoding/binary"
	"errors"
	"math"
	"strings"
	"time"
)

// A KSUID is 20 bytes in base 62: four for the seconds since ksuidEpoch, and 16 of any value.
const (
	ksuidDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
	ksuidLength = 27
	ksuidEpoch  = 1_400_000_000
)

var errBadKSUID = errors.New("not a KSUID")

// ksuidNumber is a KSUID as a number, with the most significant word first.
type ksuidNumber [5]uint32

// KSUID returns id in the form that Svix's ids have after their prefix. KSUIDs sort as their ids do.
func (id ID) KSUID() string {
	n := ksuidNumber{uint32(min(max(id.Time().Unix()-ksuidEpoch, 0), math.MaxUint32))}
	for i := range 4 {
		n[i+1] = binary.BigEndian.Uint32(id[4*i:])
	}
	var text [ksuidLength]byte
	for at := ksuidLength - 1; at >= 0; at-- {
		var rest uint64
		for i, word := range n {
			rest = rest<<32 | uint64(word)
			n[i], rest = uint32(rest/62), rest%62
		}
		text[at] = ksuidDigits[rest]
	}
	return string(text[:])
}

// ParseKSUID returns the id that ID.KSUID made text from. It fails for any other text.
func ParseKSUID(text string) (ID, error) {
	n, ok := readKSUID(text)
	var id ID
	for i, word := range n[1:] {
		binary.BigEndian.PutUint32(id[4*i:], word)
	}
	if !ok || id.KSUID() != text { // the time must be the id's
		return ID{}, errBadKSUID
	}
	return id, nil
}

// KSUIDTime returns the second in which any KSUID was made.
func KSUIDTime(text string) (_ time.Time, ok bool) {
	n, ok := readKSUID(text)
	return time.Unix(ksuidEpoch+int64(n[0]), 0), ok
}

func readKSUID(text string) (n ksuidNumber, ok bool) {
	for at := range len(text) {
		digit := strings.IndexByte(ksuidDigits, text[at])
		carry := uint64(max(digit, 0))
		for i := len(n) - 1; i >= 0; i-- {
			carry += uint64(n[i]) * 62
			n[i], carry = uint32(carry), carry>>32
		}
		if digit < 0 || carry > 0 {
			return n, false
		}
	}
	return n, len(text) == ksuidLength
}
