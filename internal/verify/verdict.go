package verify

import "github.com/dslconform/dslconform/internal/files/language"

// The exit codes of a report.
const (
	exitHolds       = 0
	exitDoesNotHold = 1
	exitCouldNotRun = 2
)

// reachVerdict sets the verdict and the exit code from the counts, the scope and the problems.
func reachVerdict(r *Report) {
	counts, scope := r.Counts, r.Scope
	if scope.Interrupted {
		r.Problems = append(r.Problems, language.Sprintf("the run was interrupted, and the rest of the questions were not asked"))
		r.Verdict, r.ExitCode = Fails, exitCouldNotRun
		return
	}
	if counts.Passed+counts.Failed+counts.Errors == 0 {
		r.Problems = append(r.Problems, language.Sprintf("nothing was shown to be right: every question was unsupported or excused"))
	}

	wrong := counts.Failed+counts.Errors > 0
	refused := counts.Unsupported > 0 && !scope.AllowUnsupported
	letOff := counts.Unsupported+counts.Excused > 0
	filtered := len(scope.Clauses)+len(scope.IDs)+len(scope.Features) > 0
	switch {
	case wrong || refused || len(r.Problems) > 0:
		r.Verdict, r.ExitCode = Fails, exitDoesNotHold
	case letOff || filtered:
		r.Verdict, r.ExitCode = Partial, exitHolds
	default:
		r.Verdict, r.ExitCode = Conforms, exitHolds
	}
}

// RanToItsEnd is false for a run that was interrupted, or that could not be made.
func (r *Report) RanToItsEnd() bool { return r.ExitCode != exitCouldNotRun }

// Status is what the counts show of a clause or a scenario.
func (c Counts) Status() string {
	switch {
	case c.Failed+c.Errors > 0:
		return Failed
	case c.Passed == 0:
		return NotShown
	case c.Unsupported+c.Excused > 0:
		return PartlyShown
	}
	return Passed
}
