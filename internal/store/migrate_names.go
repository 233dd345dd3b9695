package store

import (
	"context"
	"regexp"
	"slices"
)

// NameConflict says that a database has objects of another program under names that a migration needs.
type NameConflict struct {
	Taken []string
	// Installed lists Postern's own tables and sequences there. It is empty before the first migration.
	Installed []string
}

// creation finds the kind and name of each object that a migration creates.
var creation = regexp.MustCompile(`(?m)^\s*CREATE (?:UNIQUE )?(TABLE|INDEX|SEQUENCE) (IF NOT EXISTS )?(\w+)`)

// checkNames returns an error if the migrations after version have would collide with another program's objects. It
// only reads, so nothing of that program's is changed or locked.
func checkNames(ctx context.Context, db Backend, list []Migration, have int) error {
	existing, err := db.ObjectNames(ctx)
	if err != nil {
		return err
	}
	var conflict NameConflict
	var own []string
	if have > 0 {
		own, conflict.Installed = []string{"schema_versions"}, []string{"schema_versions"}
	} else if slices.Contains(existing, "schema_versions") {
		conflict.Taken = []string{"schema_versions"}
	}
	for _, m := range list {
		for _, match := range creation.FindAllStringSubmatch(db.Migration(m.Version(), m.SQL), -1) {
			kind, repeatable, name := match[1], match[2] != "", match[3]
			switch {
			case !slices.Contains(existing, name) || slices.Contains(own, name) || slices.Contains(conflict.Taken, name):
			case m.Version() <= have || have > 0 && repeatable: // an interrupted buildAhead may have left the latter
				if own = append(own, name); kind != "INDEX" {
					conflict.Installed = append(conflict.Installed, name)
				}
			default:
				conflict.Taken = append(conflict.Taken, name)
			}
		}
	}
	if len(conflict.Taken) == 0 {
		return nil
	}
	// The objects are Postern's after all if another replica has migrated in the meantime.
	if now, err := installedVersion(ctx, db, lastVersion(list)); err != nil || now != have {
		return err
	}
	return db.ExplainConflict(ctx, conflict)
}
