package page

import (
	"antwave/core/internal/engine"
	"antwave/core/internal/engine/link"
)

// openBeside starts the run that the problem is charted beside, if it names one and that is not the run itself.
func (s *session) openBeside(l *link.Link) (err error) {
	earlier := s.beside
	if s.beside = nil; l.Settings.Problem().Beside == "" {
		return nil
	}
	other, err := l.Settings.WithAlgorithm(l.Settings.Problem().Beside)
	if err == nil && link.Write("", other, "") != link.Write("", l.Settings, "") {
		s.beside, err = engine.NewTimeline(other, l.Net, earlier)
	}
	return err
}

// lead takes the run beside towards a cycle, and returns how far the run itself may go without passing it.
// Only its scores are wanted, so it never goes back.
func (s *session) lead(cycle int, more func() bool) int {
	if s.beside == nil {
		return cycle
	}
	s.beside.Seek(max(cycle, s.beside.Now().Cycle()), more)
	return min(cycle, s.beside.Now().Cycle())
}
