package publish

// MaxCompiled is the limit on the JSON of the schemas that are kept compiled.
const MaxCompiled = maxCompiled

// CompiledSchemas returns how many schemas are kept compiled.
func (s *Service) CompiledSchemas() (n int) {
	for range s.catalog.Load().schemas.Range {
		n++
	}
	return n
}
