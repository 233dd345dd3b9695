package store

import (
	"slices"
	"testing"

	"github.com/postern-hooks/postern/internal/domain"
)

func TestFloodingOrgDoesNotDelayOthers(t *testing.T) {
	var in intake
	for range maxWaiting / 100 {
		if err := in.add(&Publication{Org: 1, weight: 100}); err != nil {
			t.Fatal(err)
		}
	}
	if err := in.add(&Publication{Org: 1, weight: 100}); domain.KindOf(err) != domain.KindBusy {
		t.Fatalf("past the limit: got %v", err)
	}
	quiet := &Publication{Org: 2, weight: 1}
	if err := in.add(quiet); err != nil {
		t.Fatal(err)
	}
	if pubs, _ := in.take(true); !slices.Contains(pubs, quiet) || len(pubs) > maxWeight/100+2 {
		t.Fatalf("the next commit has %d publications, the quiet org's at %d", len(pubs), slices.Index(pubs, quiet))
	}
}

func TestHeavyPublicationIsSkippedAndKeepsItsPlace(t *testing.T) {
	var in intake
	big, after, light := &Publication{Org: 1, weight: heavyWeight}, &Publication{Org: 1, weight: 1}, &Publication{Org: 2, weight: 1}
	for _, p := range []*Publication{big, after, light} {
		if err := in.add(p); err != nil {
			t.Fatal(err)
		}
	}
	for i, want := range []*Publication{light, big, after} {
		if pubs, heavy := in.take(i == 1); !slices.Equal(pubs, []*Publication{want}) || heavy != (want == big) {
			t.Fatalf("commit %d: %d publications, heavy %t", i, len(pubs), heavy)
		}
	}
}
