package auth

import (
	"context"
	"crypto/sha256"
	"time"
)

// cacheInfo is what a cached Principal needs so that it can be checked later: the hash of its key, and
// the store's PublishVersion at the time when the key was read.
type cacheInfo struct {
	hash    digest
	version int64
	readAt  time.Time
}

// keyCacheTime limits how long a key is used without reading it again. A failover can lose the commit that
// created a key, and that does not change the PublishVersion.
const keyCacheTime = 15 * time.Second

// CachedKey is like Key, but it caches the keys that may publish, so that publishing needs no database
// read.
//
// A cached key may have been revoked since it was read. The caller must therefore pass CachedVersion
// to the store, which compares it inside the commit. Before the caller gives any answer that does not
// come from such a commit, such as a validation error, it must call Revalidate. Otherwise a revoked
// key would keep working.
func (s *Service) CachedKey(ctx context.Context, token string) (Principal, error) {
	hash := sha256.Sum256([]byte(token))
	if s.isAdmin(hash) {
		return System(), nil
	}
	if known, ok := s.keyCache.Load(hash); ok {
		p, now := known.(Principal), s.clock.Now()
		if now.Sub(p.cached.readAt) < keyCacheTime && (p.ExpiresAt.IsZero() || now.Before(p.ExpiresAt)) {
			return p, nil
		}
	}
	return s.loadAndCache(ctx, hash)
}

// Revalidate reads the key of a cached principal from the database again, and fails if the key is no
// longer valid. A principal that did not come from the cache is returned unchanged.
func (s *Service) Revalidate(ctx context.Context, p Principal) (Principal, error) {
	if p.cached == nil {
		return p, nil
	}
	return s.loadAndCache(ctx, p.cached.hash)
}

// CachedVersion returns the store's PublishVersion from the time when p's key was read. ok is false if
// p did not come from the cache.
func (p Principal) CachedVersion() (version int64, ok bool) {
	if p.cached == nil {
		return 0, false
	}
	return p.cached.version, true
}

func (s *Service) loadAndCache(ctx context.Context, hash digest) (Principal, error) {
	s.keyCache.Delete(hash)
	// Read the version before the key. In the other order, a key that is revoked between the two reads
	// would be cached with the new version, and the commit would accept it.
	version, err := s.store.PublishVersion(ctx)
	if err != nil {
		return Principal{}, err
	}
	p, err := s.key(ctx, hash)
	if err == nil && p.May(Publish) {
		entry := p
		entry.cached = &cacheInfo{hash, version, s.clock.Now()}
		s.keyCache.Store(hash, entry)
	}
	return p, err
}
