package eventtypes

import (
	"slices"
	"strings"

	"github.com/postern-hooks/postern/internal/schemadoc"
)

// One schema can be put together from files of several dialects, and the server reads it in one. This file rewrites
// what the older dialects spell differently from draft 2020-12.

// annotations are the keywords that describe, and refuse nothing.
var annotations = strings.Fields("title description default deprecated example examples readOnly writeOnly $comment")

// ignoresSiblings reports whether a document's dialect ignores the keywords beside a $ref.
func ignoresSiblings(doc *node) bool {
	return strings.Contains(text(doc, "$schema"), "/draft-0") || strings.HasPrefix(text(doc, "openapi"), "3.0") ||
		doc.Get("asyncapi") != nil || doc.Get("swagger") != nil
}

// modernise rewrites tuples, exclusive limits and dependencies. Their old forms are not valid in draft 2020-12, so
// they can be told by their shape.
func modernise(schema *node) *node {
	out, tuple := schemadoc.NewObject(), schema.Get("items").Kind() == schemadoc.Array
	for keyword, value := range schema.Members() {
		switch {
		case keyword == "items" && tuple:
			out.Set("prefixItems", value)
		case keyword == "additionalItems" && tuple:
			out.Set("items", value)
		case keyword == "minimum" && schema.Get("exclusiveMinimum").True():
			out.Set("exclusiveMinimum", value)
		case keyword == "maximum" && schema.Get("exclusiveMaximum").True():
			out.Set("exclusiveMaximum", value)
		case (keyword == "exclusiveMinimum" || keyword == "exclusiveMaximum") && value.Kind() == schemadoc.Bool:
		case keyword == "dependencies":
			for name, dependency := range value.Members() {
				modern := "dependentSchemas"
				if dependency.Kind() == schemadoc.Array {
					modern = "dependentRequired"
				}
				if out.Get(modern).Kind() != schemadoc.Object {
					out.Set(modern, schemadoc.NewObject())
				}
				out.Get(modern).Set(name, dependency)
			}
		default:
			out.Set(keyword, value)
		}
	}
	return out
}

// allowNull rewrites OpenAPI 3.0's nullable, which many newer documents still use. A validator would ignore it, and
// refuse every event that has a null there.
func allowNull(schema *node) *node {
	if !schema.Get("nullable").True() {
		return schema
	}
	// These can refuse null whatever the type says, so the null has to go beside them.
	wrap := slices.ContainsFunc(strings.Fields("$ref allOf anyOf oneOf not const if"), func(k string) bool { return schema.Get(k) != nil })
	out, inner := schemadoc.NewObject(), schemadoc.NewObject()
	for keyword, value := range schema.Members() {
		switch {
		case keyword == "nullable":
		case wrap && !slices.Contains(annotations, keyword):
			inner.Set(keyword, value)
		case keyword == "type":
			out.Set(keyword, including(value, str("null")))
		case keyword == "enum":
			out.Set(keyword, including(value, schemadoc.NewScalar(schemadoc.Null, "null")))
		default:
			out.Set(keyword, value)
		}
	}
	if wrap {
		out.Set("anyOf", schemadoc.NewArray(inner, schemadoc.NewObject().Set("type", str("null"))))
	}
	return out
}

// including returns a list of values, or one value, as a list that also holds extra.
func including(values, extra *node) *node {
	items := slices.Clone(values.Items())
	if values.Kind() != schemadoc.Array {
		items = []*node{values}
	}
	if !slices.ContainsFunc(items, func(item *node) bool { return item.JSON() == extra.JSON() }) {
		items = append(items, extra)
	}
	return schemadoc.NewArray(items...)
}
