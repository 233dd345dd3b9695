package mcp

import (
	"context"
	"strings"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/domain"
	"github.com/postern-hooks/postern/internal/resource"
	"github.com/postern-hooks/postern/internal/schemadoc"
)

// These keep a reply small enough for an agent to read. One of GitHub's schemas has thousands of fields.
const maxFoundTypes, maxListedFields = 100, 200

type foundType struct {
	Name       string `json:"name"`
	Summary    string `json:"summary"`
	Deprecated bool   `json:"deprecated,omitzero"`
	Archived   bool   `json:"archived,omitzero"`
}

type foundTypes struct {
	EventTypes []foundType `json:"eventTypes"`
	HasMore    bool        `json:"hasMore"`
}

func (t tools) searchEventTypes(ctx context.Context, c auth.Call, in struct {
	Search string `json:"search,omitzero" jsonschema:"Words that the name or the first sentence must have."`
	After  string `json:"after,omitzero" jsonschema:"The last name of the page before."`
}) (*foundTypes, error) {
	types, err := t.m.EventTypeSummaries(ctx, c)
	found, search := &foundTypes{}, domain.NewSearch(in.Search)
	for _, entry := range types {
		if entry.Name <= in.After || !search.Matches(entry.Name, entry.Summary) {
			continue
		}
		if found.HasMore = len(found.EventTypes) == maxFoundTypes; found.HasMore {
			break
		}
		found.EventTypes = append(found.EventTypes, foundType{Name: entry.Name, Summary: entry.Summary, Deprecated: entry.Deprecated, Archived: entry.Archived})
	}
	return found, err
}

type describedType struct {
	Name          string        `json:"name"`
	Description   string        `json:"description"`
	Deprecated    bool          `json:"deprecated"`
	Archived      bool          `json:"archived"`
	Example       resource.JSON `json:"example"`
	Schema        resource.JSON `json:"schema,omitzero"`
	Fields        []string      `json:"fields" jsonschema:"The path and type of each field, outer ones first."`
	HasMoreFields bool          `json:"hasMoreFields" jsonschema:"Give under to see the fields inside one."`
}

func (t tools) getEventType(ctx context.Context, c auth.Call, in struct {
	Name       string `json:"name"`
	Under      string `json:"under,omitzero" jsonschema:"List only the fields inside this one, such as data.issue."`
	WithSchema bool   `json:"withSchema,omitzero" jsonschema:"Also return the JSON Schema, which can have 512 KiB."`
}) (*describedType, error) {
	reply, err := t.m.EventType(ctx, c, in.Name)
	if err != nil {
		return nil, err
	}
	entry := reply.EventType
	out := &describedType{Name: entry.Name, Description: entry.Description, Deprecated: entry.Deprecated, Archived: entry.Archived, Example: entry.Example}
	if in.WithSchema {
		out.Schema = entry.Schema
	}
	if entry.Schema.Kind() != 'n' {
		out.Fields, out.HasMoreFields = listFields(schemadoc.Root(schemadoc.ParseStored(string(entry.Schema))), in.Under)
	}
	return out, nil
}

// listFields describes the field at the path under, and those inside it, level by level.
func listFields(root *schemadoc.Field, under string) (lines []string, more bool) {
	const maxVisited = 20_000 // the options of a oneOf share their paths, so the lines alone do not limit the work
	within := func(path, outer string) bool {
		return outer == "" || path == outer || strings.HasPrefix(path, outer+".") || strings.HasPrefix(path, outer+"[")
	}
	queue, seen := []*schemadoc.Field{root}, map[string]bool{}
	for i := 0; i < len(queue); i++ {
		path := queue[i].Path()
		if !within(path, under) && !within(under, path) {
			continue
		}
		if line := path + ": " + queue[i].Type(); within(path, under) && !seen[line] {
			if len(lines) == maxListedFields {
				return lines, true
			}
			lines, seen[line] = append(lines, line), true
		}
		if len(queue) < maxVisited {
			queue = append(queue, queue[i].Children()...)
		}
	}
	return lines, len(queue) >= maxVisited
}
