package mcp

import (
	"slices"
	"strings"

	"github.com/google/jsonschema-go/jsonschema"
)

// portable returns s in the part of JSON Schema that OpenAI, Cursor and Gemini all accept. They refuse lists of types,
// boolean schemas and objects without properties, and one such tool can fail every request of an agent.
//
// The result only guides the model. Arguments are checked as the API checks them, so a call may still use any type
// that is left out here.
func portable(s *jsonschema.Schema) *jsonschema.Schema {
	out := &jsonschema.Schema{Type: s.Type, Description: s.Description, Format: s.Format}
	for _, kind := range s.Types {
		if kind == "null" {
			out.Extra = map[string]any{"nullable": true} // OpenAPI 3.0's word, which Gemini knows
		} else if out.Type == "" {
			out.Type = kind // the usual type comes first
		}
	}
	switch out.Type {
	case "array":
		out.Items = portable(s.Items)
	case "object":
		out.Properties, out.PropertyOrder, out.Required = map[string]*jsonschema.Schema{}, s.PropertyOrder, slices.Clone(s.Required)
		for name, property := range s.Properties {
			out.Properties[name] = portable(property)
		}
		// Gemini does not know additionalProperties, so say in words that the object is not meant to be empty.
		if members := s.AdditionalProperties; members != nil && members.Not == nil {
			hint := "Its members may have any names."
			if members.Type == "string" || slices.Contains(members.Types, "string") {
				hint = "Its members may have any names, and their values are strings."
			}
			out.Description = strings.TrimSpace(out.Description + " " + hint)
		}
	}
	return out
}
