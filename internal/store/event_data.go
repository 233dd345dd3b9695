package store

import (
	"bytes"
	"io"
	"sync"

	"github.com/klauspost/compress/flate"

	"github.com/postern-hooks/postern/internal/domain"
)

// minCompressed is the size from which an event's data is compressed. Below it, the event's other rows
// take about as much space as compression could save.
const minCompressed = 2 << 10

// StoredData is an event's data in the form that the database holds.
type StoredData struct {
	Bytes []byte
	// OriginalSize is 0 if Bytes are the published bytes. Otherwise Bytes are in the DEFLATE format
	// (RFC 1951), and this is their size once they are decompressed.
	OriginalSize int
}

// dataSize is the size of the event e as it was published, in SQL.
const dataSize = `COALESCE(e.original_size, length(e.data))`

// dataColumns selects the fields of a StoredData from the event e.
const dataColumns = `e.data, COALESCE(e.original_size, 0)`

func (d *StoredData) fields() []any { return []any{&d.Bytes, &d.OriginalSize} }

type compressor struct {
	out    bytes.Buffer
	writer *flate.Writer
}

var (
	compressors = sync.Pool{New: func() any {
		writer, _ := flate.NewWriter(nil, flate.BestSpeed) // it fails only for an invalid level
		return &compressor{writer: writer}
	}}
	decompressors = sync.Pool{New: func() any { return flate.NewReader(nil) }}
)

// compress returns the stored form of data. It leaves data as it is unless that saves a tenth.
func compress(data []byte) StoredData {
	if len(data) < minCompressed {
		return StoredData{Bytes: data}
	}
	c := compressors.Get().(*compressor)
	defer compressors.Put(c)
	c.out.Reset()
	c.writer.Reset(&c.out)
	_, _ = c.writer.Write(data) // writing to a buffer cannot fail
	if _ = c.writer.Close(); c.out.Len() > len(data)/10*9 {
		return StoredData{Bytes: data}
	}
	return StoredData{Bytes: bytes.Clone(c.out.Bytes()), OriginalSize: len(data)}
}

// original returns the published bytes of an event, or ErrDamaged.
func (d StoredData) original(event domain.Seq) ([]byte, error) {
	// DEFLATE cannot shrink data by more than this factor. The check keeps a damaged size from using up memory.
	const maxRatio = 1032
	switch {
	case d.OriginalSize == 0:
		return d.Bytes, nil
	case d.OriginalSize < 0 || d.OriginalSize/maxRatio > len(d.Bytes):
		return nil, damagedEvent(event)
	}
	reader := decompressors.Get().(io.Reader)
	defer decompressors.Put(reader)
	_ = reader.(flate.Resetter).Reset(bytes.NewReader(d.Bytes), nil) // it never fails
	data := make([]byte, d.OriginalSize)
	if _, err := io.ReadFull(reader, data); err != nil {
		return nil, damagedEvent(event)
	}
	if n, err := reader.Read([]byte{0}); n > 0 || err != io.EOF {
		return nil, damagedEvent(event)
	}
	return data, nil
}

func damagedEvent(id domain.Seq) error { return damaged("events", id, "publish the event again") }
