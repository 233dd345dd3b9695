package server

import "github.com/postern-hooks/postern/internal/notify"

// wireNotifications adds the workers that publish Postern's own events and send emails.
func (s *Server) wireNotifications() error {
	cfg := &s.cfg
	relay, err := notify.NewRelay(cfg.SMTPURL, cfg.MailFrom, cfg.CAFile)
	if err != nil {
		return err
	}
	announcer := &notify.Announcer{
		Store: s.store, Publisher: s.services.Publish, Clock: cfg.Clock,
	}
	s.workers = append(s.workers, announcer.Run)
	if relay != nil {
		announcer.Mailer = notify.NewMailer(s.store, relay, cfg.PublicURL, cfg.Clock, cfg.Logger)
		s.workers = append(s.workers, announcer.Mailer.Run)
	}
	return nil
}
