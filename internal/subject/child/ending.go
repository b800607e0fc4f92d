package child

import (
	"slices"

	"github.com/dslconform/dslconform/internal/files/language"
)

// Ending is what is known of a program only once it has ended.
type Ending struct {
	// Withdrawn holds, by id, the errors of questions that had seemed well answered.
	Withdrawn map[string]error
	// Problems are faults that no single question brings about.
	Problems []language.Text
	// Notes tell what the program did after its last answer, which does it no harm.
	Notes []language.Text
}

// Close ends the program's input, reads the last of its output, and ends whatever of it is still running.
func (p *Program) Close() Ending {
	c := p.current
	if c == nil {
		return p.ending
	}
	p.current = nil
	exited := c.finish(exitGrace)
	if p.ctx.Err() != nil || len(c.answered) == 0 {
		return p.ending
	}
	p.judgeLastOutput(c)
	switch {
	case !exited:
		p.note(language.Sprintf("the program was still running %v after its input ended, and was stopped", exitGrace))
	case !c.process.cmd.ProcessState.Success():
		note := language.Sprintf("after its last answer, the program ended badly (%v)", c.process.cmd.ProcessState)
		p.note(withStderr(note, c.process.stderr.String()))
	}
	return p.ending
}

// HasMisbehaved reports whether the ending holds a fault already.
func (p *Program) HasMisbehaved() bool { return len(p.ending.Withdrawn)+len(p.ending.Problems) > 0 }

// Kill ends the program at once, for a run that will not be made.
func (p *Program) Kill() {
	if p.current != nil {
		p.current.kill()
		p.current = nil
	}
}

// judgeLastOutput deals with the lines that came after the last answer. Those
// that come only because the input has ended, such as a farewell, are harmless.
func (p *Program) judgeLastOutput(c *conversation) {
	for _, f := range c.breaches {
		if f.kind == contradiction {
			p.ending.Withdrawn[f.id] = f
		}
	}
	at := slices.IndexFunc(c.breaches, func(f *fault) bool { return f.kind != contradiction })
	if at < 0 {
		return
	}
	guilty, own := p.findGuilty(suspects(c, c.breaches[at]))
	if own != nil && own.isAboutALine() {
		p.ending.Withdrawn[guilty.ID] = own
		return
	}
	p.note(language.Sprintf("after its last answer, %s", firstLine(c.breaches[at].cause)))
}

func (p *Program) note(note language.Text) {
	p.ending.Notes = append(p.ending.Notes, note)
}
