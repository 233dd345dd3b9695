package dashboard

import "mime"

// attach sends content as a file. A browser must never show it as a page, since other people wrote it.
func (p *page) attach(name string, content []byte) error {
	p.w.Header().Set("Content-Type", "application/octet-stream")
	p.w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	_, _ = p.w.Write(content) // this fails only if the visitor has disconnected
	return nil
}
