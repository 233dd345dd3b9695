package domain

import (
	"encoding/binary"
	"encoding/hex"
	"errors"
	"time"
)

// ID identifies an event, delivery, attempt or other record. It is a UUIDv7 whose
// leading bits are a Seq, so the database can use the 8-byte Seq as its key.
type ID [16]byte

// Seq is a time-ordered number. Its high bits are Unix milliseconds, and its low
// SeqBits bits distinguish the numbers that were made in the same millisecond.
type Seq int64

// SeqBits is the number of low bits in a Seq that are not part of its time.
const SeqBits = 21

const (
	tailBits = 53 // the bits of a UUIDv7 that are still free after a Seq
	lowBits  = SeqBits - 12
)

var errBadID = errors.New("not a UUID")

// SeqAt returns the lowest Seq of t's millisecond.
func SeqAt(t time.Time) Seq {
	const lastMilli = 1<<(63-SeqBits) - 1
	return Seq(min(max(t.UnixMilli(), 0), lastMilli) << SeqBits)
}

// Time returns the time in s, to the millisecond. That is when s was made, unless a clock has been
// ahead. Seqs never go back, so it can then be later by any amount.
func (s Seq) Time() time.Time { return time.UnixMilli(int64(s >> SeqBits)).UTC() }

// NewID builds the UUID of s. The bits that s does not fill are taken from the low bits of tail.
func NewID(s Seq, tail uint64) ID {
	n := uint64(s)
	var id ID
	binary.BigEndian.PutUint64(id[:8], n>>SeqBits<<16|0x7000|n>>lowBits&0xfff)
	binary.BigEndian.PutUint64(id[8:], 1<<63|n&(1<<lowBits-1)<<tailBits|tail&(1<<tailBits-1))
	return id
}

// Seq returns the number that id was built from.
func (id ID) Seq() Seq {
	hi, lo := binary.BigEndian.Uint64(id[:8]), binary.BigEndian.Uint64(id[8:])
	return Seq(hi>>16<<SeqBits | hi&0xfff<<lowBits | lo>>tailBits&(1<<lowBits-1))
}

// Time returns the time in id. See Seq.Time.
func (id ID) Time() time.Time { return id.Seq().Time() }

// Append adds the text of id to b.
func (id ID) Append(b []byte) []byte {
	b = append(hex.AppendEncode(b, id[:4]), '-')
	b = append(hex.AppendEncode(b, id[4:6]), '-')
	b = append(hex.AppendEncode(b, id[6:8]), '-')
	b = append(hex.AppendEncode(b, id[8:10]), '-')
	return hex.AppendEncode(b, id[10:])
}

func (id ID) String() string {
	var buf [36]byte
	return string(id.Append(buf[:0]))
}

// ParseID reads the usual text form of a UUID.
func ParseID(s string) (ID, error) {
	var id ID
	if len(s) != 36 || s[8] != '-' || s[13] != '-' || s[18] != '-' || s[23] != '-' {
		return ID{}, errBadID
	}
	if _, err := hex.Decode(id[:], []byte(s[:8]+s[9:13]+s[14:18]+s[19:23]+s[24:])); err != nil {
		return ID{}, errBadID
	}
	return id, nil
}
