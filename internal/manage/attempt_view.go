package manage

import (
	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
)

// showAttempt converts a for c. The stored detail may end with advice for the operator.
func showAttempt(c auth.Call, a *domain.Attempt) resource.Attempt {
	shown := resource.AttemptOf(a)
	shown.ErrorDetail = resource.Text(c.Message(a.ErrorDetail))
	return shown
}
