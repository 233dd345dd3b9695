package store

import (
	"fmt"
	"strings"
)

// JoinChannels converts an event's channels to their stored form. No channel's name holds a comma.
func JoinChannels(channels []string) string { return strings.Join(channels, ",") }

// channelsScanner scans the result of JoinChannels, or NULL.
type channelsScanner struct{ to *[]string }

func (s channelsScanner) Scan(src any) error {
	text, ok := src.(string)
	if !ok && src != nil {
		return fmt.Errorf("want text, have %T", src)
	}
	if text != "" {
		*s.to = strings.Split(text, ",")
	}
	return nil
}
