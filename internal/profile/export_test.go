package profile

import (
	"maps"
	"sync"
)

var builtIn = sync.OnceValues(newLoader)

// Parse is like Load for a single file named a.yaml. It is faster, because it does not use the disk or
// build the other profiles.
func Parse(content []byte) (*Profile, error) {
	shared, err := builtIn()
	if err != nil {
		return nil, err
	}
	l := loader{base: shared.base, files: maps.Clone(shared.files)}
	root, err := parseFile("a.yaml", content)
	if err == nil {
		err = l.add(root, false)
	}
	if err != nil {
		return nil, err
	}
	return l.profile(root.child("name").text)
}
