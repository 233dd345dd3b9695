package health

// Panic is reported when a filter, a template or a signature panics. It lasts until the process ends,
// because only a new release fixes it.
var Panic = kind(Kind{
	Name: "panic", Warning: true,
	Started: "a bug in Postern made a filter or a delivery fail; please report it with this stack",
})
