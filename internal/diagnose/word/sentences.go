package word

import "github.com/dslconform/dslconform/internal/files/language"

// The stages of a diagnosis.
const (
	Asking          language.Format = "asking the program further questions"
	LookingForState language.Format = "checking whether %s depends on earlier questions"
	Measuring       language.Format = "looking for the cause in %s"
)

// What goes with a cause that the search found.
const (
	AsIf               language.Format = "the effect is the same as that of this mistake: %s"
	OneFormula         language.Format = "one formula differs in two ways, perhaps by a single slip. First, %s Second, %s"
	Reproduces         language.Format = "That reproduces %s."
	ReproducesTogether language.Format = "It has a part in %s, and the causes together reproduce %s."
	Predicted          language.Format = "It then predicted your answers to %d new questions."
	ShowsIn            language.Format = "It shows in %s, and its name in reports is %s."
	NotIn              language.Format = "It does not show in %s."
	LookInTheLoop      language.Format = "Your answers to %s do not have this mistake, so look in the main loop of %s."
	MayBeOtherSlips    language.Format = "Your mistake may be another one with the same effect. Answers to the single formulas would show which."
	OnlyAReading       language.Format = "That agrees with the text, and differs only on reading %s."
	AcceptReading      language.Format = "--accept-reading %s excuses it."
	BuiltIn            language.Format = "If your program has such data built in, compare its table instead: see docs/built-in-data.md."
	Alternative        language.Format = "clause %s, %s: %s"
	AlternativeNotIn   language.Format = "Your answers to %s do not have this mistake."
)

// Experiment is a finding that is shown by questions of its own, and not by the search.
type Experiment struct {
	Name             string
	Advice, Evidence language.Format
}

// The experiments. Their names are in reports, and must stay.
var (
	InputIgnored = Experiment{
		Name:     "input-ignored",
		Advice:   "your answers do not depend on %s; use what the question gives.",
		Evidence: "In %s, a change of that input alone changed the right answer %d times, and never changed yours.",
	}
	TonesSkipped = Experiment{
		Name:     "integrals-skip-tones",
		Advice:   "your integrals skip the signal between %s and %s, so they miss narrow peaks; use a step of at most 4312.5 Hz.",
		Evidence: "The signal was raised by 60 dB on one tone at a time. In %d parts of the band, your SNR did not change.",
	}
	CurveNotStraight = Experiment{
		Name:     "curve-not-straight",
		Advice:   "your integrals do not read a curve along a straight line between its values: at tone %.2f they use the value of tone %.2f.",
		Evidence: "That was measured with a cable that makes the noise at one frequency decide the SNR.",
	}
	State = Experiment{
		Name:     "state-between-questions",
		Advice:   "your answers depend on earlier questions; keep nothing from one question to the next.",
		Evidence: "Failed questions of %s were asked again, each alone in a new process. Of %d, %d got another answer, and %d got the right one.",
	}
	NotRepeatable = Experiment{
		Name:   "answers-not-repeatable",
		Advice: "your answer to one question changes from run to run; look for random numbers, a race, or memory that is not initialised.",
	}
	CarriedOver = Experiment{
		Name:   "value-carried-over",
		Advice: "a question that is asked twice gets two answers; a sum or another variable is not reset from one question to the next.",
	}
	StaleCache = Experiment{
		Name: "cache-with-too-few-keys",
		Advice: "%s from an earlier question is used again although %s has changed, as by a cache with too few keys; " +
			"use every input that it depends on as a key.",
	}
)

// What goes with an experiment.
const (
	MayHideOthers  language.Format = "Other mistakes may show once this one is corrected."
	SpoiltBy       language.Format = "%s gets another answer if %s is asked before it."
	SomeValue      language.Format = "a value"
	MayPassAlone   language.Format = "your answers depend on earlier questions, so this one may pass when it is asked alone"
	TwoAnswers     language.Format = "the same question got two different answers, so something is kept from one question to the next."
	OrderMatters   language.Format = "some questions got other answers in another order. The failed questions that were tried are also wrong when asked alone."
	MayBeFewDigits language.Format = "this could be the right answer with too few digits; give at least 6 significant digits"
	AllFewDigits   language.Format = "every wrong answer is the right one with too few digits; give at least 6 significant digits."
)

// What the answers to an operation show, where no cause was found.
const (
	Constant          language.Format = "every answer is %s."
	MostlyConstant    language.Format = "most answers are %s."
	ConstantWhere     language.Format = "every answer is %s where %s."
	CheckTheDivision  language.Format = "Check, for example, that 214/340 and 126/340 are not integer divisions."
	HasNEXT           language.Format = "there is NEXT"
	HasFEXT           language.Format = "there is FEXT"
	HasNEXTAlone      language.Format = "there is NEXT and no FEXT"
	HasFEXTAlone      language.Format = "there is FEXT and no NEXT"
	AboveTheMost      language.Format = "some answers are higher than the method can give. %s is %s, and the highest possible is %s."
	NoiseHasNoEffect  language.Format = "in the questions that were asked, the noise and the line had no effect on your answers."
	InputsHadNoEffect language.Format = "in the questions that were asked, your answers did not depend on %s."
	FollowFromParts   language.Format = "the failures that were tried follow from your own answers to %s."
	ErrorsFromParts   language.Format = "the errors that were tried follow from your errors in %s."
	MayFollow         language.Format = "its failures may follow from those of %s, which it uses; correct that first."
	NotASum           language.Format = "your rate is not the sum of the rates of its tones. In %s, the tones under %d alone give %.0f bit/s, " +
		"the rest alone give %.0f, and all together give %.0f."

	FailsWithSilence language.Format = "it fails even with a silent disturber."
	SilenceDependsOn language.Format = "with a silent disturber, your answer still depends on %s. That points to %s (clause %s)."
	OneCrosstalk     language.Format = "it is right with %s alone, and fails with %s alone. That points to %[2]s (clause %s)."
	OnlyTheSum       language.Format = "it is right with NEXT alone and with FEXT alone, and fails with both. That points to how they are added (clause %s)."
	OnlyCrosstalk    language.Format = "it is right with a silent disturber, and fails with crosstalk."
	ErrorChangesWith language.Format = "The error in dB changes with %s. It was the same for every %s that was tried."

	FailsOnlyWhere language.Format = "among the questions that were asked, it fails only where %s."
	Always         language.Format = "each wrong answer is %s."
	InputIs        language.Format = "%s is %s"
	InputAbove     language.Format = "%s is above %s"
	InputBelow     language.Format = "%s is below %s"
	InputFromTo    language.Format = "%s is from %s to %s"
	TooHigh        language.Format = "too high"
	TooLow         language.Format = "too low"
	TooHighBy      language.Format = "%s too high"
	TooLowBy       language.Format = "%s too low"
	TimesTheRight  language.Format = "%.6g times the right value"
)
