package manage

import (
	"context"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/health"
)

// Cluster is a database that replicas share.
type Cluster interface {
	Replicas(ctx context.Context) ([]domain.Replica, error)
}

// Replicas lists the replicas. On SQLite there are none.
func (s *Service) Replicas(ctx context.Context, c auth.Call) ([]domain.Replica, error) {
	if err := c.Check(auth.ReadServer); err != nil || s.Cluster == nil {
		return nil, err
	}
	return s.Cluster.Replicas(ctx)
}

// Problems lists what is wrong with this process now, and then what the other replicas reported at their last
// heartbeat. With an error, it still returns the problems of this process.
func (s *Service) Problems(ctx context.Context, c auth.Call) ([]domain.Problem, error) {
	if err := c.Check(auth.ReadServer); err != nil {
		return nil, err
	}
	problems := s.Store.Health().Problems()
	replicas, err := s.Replicas(ctx, c)
	for _, r := range replicas {
		if r.Self {
			continue
		}
		if !r.Live {
			r.Problems = []domain.Problem{{
				Kind: health.Lease.Name, Message: "the replica has stopped renewing its lease; its endpoints are moving to the others", Since: r.RenewedAt,
			}}
		}
		for _, p := range r.Problems {
			p.Host = r.Host
			problems = append(problems, p)
		}
	}
	return problems, err
}

// Pending counts the server's pending deliveries.
func (s *Service) Pending(ctx context.Context, c auth.Call) (int64, error) {
	if err := c.Check(auth.ReadServer); err != nil {
		return 0, err
	}
	return s.Store.Pending(ctx)
}
