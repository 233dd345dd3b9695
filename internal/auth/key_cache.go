package auth

import (
	"context"
	"crypto/sha256"
)

// cacheInfo is how a principal was remembered.
type cacheInfo struct {
	hash    digest
	version int64
}

// CachedKey is Key without a read, for a key that has published before. The key
// may have been revoked since: the caller must have Version checked in the
// commit, and call Confirm before any other answer.
func (s *Service) CachedKey(ctx context.Context, token string) (Principal, error) {
	hash := sha256.Sum256([]byte(token))
	if s.isAdmin(hash) {
		return System(), nil
	}
	if known, ok := s.keyCache.Load(hash); ok {
		if p := known.(Principal); p.ExpiresAt.IsZero() || s.clock.Now().Before(p.ExpiresAt) {
			return p, nil
		}
	}
	return s.loadAndCache(ctx, hash)
}

// Revalidate reads a recalled principal's key again.
func (s *Service) Revalidate(ctx context.Context, p Principal) (Principal, error) {
	if p.cached == nil {
		return p, nil
	}
	return s.loadAndCache(ctx, p.cached.hash)
}

// CachedVersion returns the store's PublishVersion at which a recalled principal was read.
func (p Principal) CachedVersion() (version int64, ok bool) {
	if p.cached == nil {
		return 0, false
	}
	return p.cached.version, true
}

func (s *Service) loadAndCache(ctx context.Context, hash digest) (Principal, error) {
	s.keyCache.Delete(hash)
	version, err := s.store.PublishVersion(ctx) // first, so that it is never newer than the key
	if err != nil {
		return Principal{}, err
	}
	p, err := s.key(ctx, hash)
	if err == nil && p.May(Publish) {
		entry := p
		entry.cached = &cacheInfo{hash, version}
		s.keyCache.Store(hash, entry)
	}
	return p, err
}
