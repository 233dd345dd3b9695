package outbox

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/postern-hooks/postern/internal/source"
)

const (
	policyCheckPeriod = 5 * time.Second

	policyFix = "add a policy for the user of --outbox-url: CREATE POLICY postern ON postern_outbox TO <user> USING (true), " +
		"and exempt that user from any restrictive policy"
)

// listPolicies returns no rows unless row-level security applies to this user. For each command
// that Postern uses, it tells whether the user's policies allow any row, and whether they are certain
// to allow every row. The role 0 is PUBLIC.
const listPolicies = `SELECT command,
		count(*) FILTER (WHERE polpermissive AND condition <> 'false') > 0,
		count(*) FILTER (WHERE polpermissive AND condition = 'true') > 0 AND count(*) FILTER (WHERE NOT polpermissive AND condition <> 'true') = 0
	FROM (VALUES ('r', 'SELECT'), ('w', 'UPDATE'), ('d', 'DELETE')) commands (code, command)
	LEFT JOIN (
		SELECT polcmd::text, polpermissive, pg_get_expr(polqual, polrelid) AS condition FROM pg_policy
		WHERE polrelid = 'postern_outbox'::regclass
			AND EXISTS (SELECT FROM unnest(polroles) r WHERE CASE r WHEN 0 THEN true ELSE pg_has_role(r, 'USAGE') END)
	) policies ON polcmd IN (code, '*')
	WHERE row_security_active('postern_outbox') GROUP BY command ORDER BY command`

// checkPolicies reports row-level security that hides rows from Postern. PostgreSQL gives no error
// for a hidden row, so such an outbox would look empty. Draining continues in any case, because a
// policy with a condition may well allow every row that exists.
func (d *Drainer) checkPolicies(ctx context.Context, conn *pgx.Conn) error {
	if time.Since(d.policiesCheckedAt) < policyCheckPeriod {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, queryTimeout)
	defer cancel()
	rows, err := conn.Query(ctx, listPolicies)
	if err != nil {
		return fmt.Errorf("read the table's policies: %w", err)
	}
	var command string
	var allowsAny, allowsAll bool
	var denied, limited []string
	_, err = pgx.ForEachRow(rows, []any{&command, &allowsAny, &allowsAll}, func() error {
		if !allowsAny {
			denied = append(denied, command)
		} else if !allowsAll {
			limited = append(limited, command)
		}
		return nil
	})
	if err != nil {
		return fmt.Errorf("read the table's policies: %w", err)
	}
	d.policiesCheckedAt = time.Now()
	d.reading.Report("policies", policyProblem("hides every row", denied))
	d.access.Report("policies", policyProblem("may hide some rows", limited))
	return nil
}

func policyProblem(effect string, commands []string) error {
	if len(commands) == 0 {
		return nil
	}
	return &source.Problem{Advice: fmt.Sprintf("row-level security %s of postern_outbox from %s; %s", effect, strings.Join(commands, ", "), policyFix)}
}
