package phrase

import (
	"strings"

	"github.com/dslconform/dslconform/golden/protocol"
)

// Act is what a phrase does.
type Act int

// The acts.
const (
	SetInputs Act = iota
	SetBothLosses
	SetLossesOfTable
	SetTabulatedLoss
	SetNamedCable
	SetNamedDisturber
	Ask
	ExpectFigure
	ExpectWithin
	ExpectBetween
	ExpectAtLeast
	ExpectAtMost
	ExpectEither
	ExpectVerdict
	ExpectReference
	ExpectVectors
)

// Role is the keyword that a step goes with.
type Role int

// The roles. A step that begins with * has none.
const (
	AnyRole Role = iota
	Given
	When
	Then
)

// Role is the keyword that the act's phrases go with.
func (a Act) Role() Role {
	switch a {
	case SetInputs, SetBothLosses, SetLossesOfTable, SetTabulatedLoss, SetNamedCable, SetNamedDisturber:
		return Given
	case Ask:
		return When
	}
	return Then
}

// Phrase is one entry of the vocabulary.
type Phrase struct {
	Act Act
	// Op is the operation that a When step asks for. Of another step, it is the
	// operation that the example goes with.
	Op      string
	example Parts
	*template
}

// All lists the vocabulary. The caller must not change it.
func All() []*Phrase { return vocabulary }

// In a phrase, {name} is a slot. One that has an input's name sets that input.
// The examples agree with each other: a Then's figure is the right answer to
// the Givens' inputs.
var vocabulary = []*Phrase{
	given("a line of {length_m}", "線路長を{length_m}とする", "3 km").
		or(English, "a {length_m} line", "a line length of {length_m}", "the line is {length_m} long", "the line length is {length_m}").
		or(Japanese, "距離を{length_m}とする"),
	given("an attenuation of {attenuation_db_per_km}", "線路の減衰量を{attenuation_db_per_km}とする", "10 dB/km"),
	given("the cable loses {cable}", "ケーブルの減衰特性を{cable}とする", `as "pe-0.4"`),
	define(SetNamedCable, protocol.OpADSLRate, `the cable is "{name}"`, "ケーブルを「{name}」とする", "pe-0.4"),
	given("an NPSL of {npsl_db}", "多重近端漏話減衰量を{npsl_db}とする", "50 dB").
		orStatement(English, "the NPSL is {npsl_db}", "NPSL is {npsl_db}"),
	given("an FPSL of {fpsl_db}", "多重遠端漏話減衰量を{fpsl_db}とする", "51.5 dB").
		orStatement(English, "the FPSL is {fpsl_db}", "FPSL is {fpsl_db}"),
	define(SetBothLosses, protocol.OpADSLRate,
		"an NPSL of {npsl_db} and an FPSL of {fpsl_db}", "NPSL を{npsl_db}、FPSL を{fpsl_db}とする", "50 dB", "51.5 dB"),
	define(SetLossesOfTable, protocol.OpADSLRate, "the losses of {table}", "多重漏話減衰量を{table}の値とする", "table 2").
		or(English, "the crosstalk losses of {table}", "the losses in {table}").
		or(Japanese, "多重漏話減衰量を{table}とする", "収容条件を{table}とする", "{table}の多重漏話減衰量を用いる",
			"{table}の多重漏話減衰量とする", "{table}の収容条件とする", "{table}の収容条件を用いる"),
	define(SetLossesOfTable, protocol.OpADSLRate,
		"the losses for {placement}", "収容条件を{placement}とする", "unrestricted placement").
		or(English, "the losses of {placement}", "the placement is {placement}"),
	define(SetTabulatedLoss, protocol.OpNEXT,
		"{count} disturbers at {loss} {end}",
		"与干渉源{count}回線の{end}を{loss}とする", "5", "50 dB", "NPSL"),
	define(SetNamedDisturber, protocol.OpADSLRate,
		`the disturbers are "{name}"`, "与干渉源を「{name}」とする", "tcm-isdn").
		or(English, `the disturber is "{name}"`),
	given("disturbers that are terminated in {disturber.ohm} and {disturber.synchronous}",
		"与干渉源は装置終端インピーダンスが{disturber.ohm}で、{disturber.synchronous}ものとする",
		"100 Ω", "not synchronous with ISDN"),
	given("downstream they transmit {disturber.downstream}",
		"与干渉源の下り送信スペクトル密度を{disturber.downstream}とする", "a flat -40 dBm/Hz"),
	given("upstream they transmit {disturber.upstream}",
		"与干渉源の上り送信スペクトル密度を{disturber.upstream}とする",
		"a curve through -38 dBm/Hz at tone 32, -100 dBm/Hz at tone 64"),
	given("ISDN transmits {signal}", "ISDN の送信スペクトル密度を{signal}とする", `as "tcm-isdn"`),
	given("a symbol rate of {symbol_rate_hz}", "シンボルレートを{symbol_rate_hz}とする", "320 kHz"),
	given("a coding gain of {coding_gain_db} and a margin of {margin_db}",
		"コーディングゲインを{coding_gain_db}、マージンを{margin_db}とする", "3 dB", "6 dB"),
	given("the disturbers transmit {psd_w_per_hz} into {disturber_ohm}",
		"与干渉源の送信スペクトル密度を{psd_w_per_hz}、装置終端インピーダンスを{disturber_ohm}とする",
		"-40 dBm/Hz", "100 Ω"),
	given("a victim terminated in {victim_ohm}", "被干渉回線の装置終端インピーダンスを{victim_ohm}とする", "110 Ω"),
	given("{next_w_per_hz} of NEXT and {fext_w_per_hz} of FEXT",
		"近端漏話雑音を{next_w_per_hz}、遠端漏話雑音を{fext_w_per_hz}とする", "4e-17 W/Hz", "2e-17 W/Hz"),
	given("the crosstalk is {synchronous}", "漏話は{synchronous}ものとする", "synchronous with ISDN"),
	given("a tone sent at {psd_w_per_hz} over a line with a power gain of {power_gain}",
		"サブキャリアの送信スペクトル密度を{psd_w_per_hz}、線路伝達特性を{power_gain}とする", "-40 dBm/Hz", "-60 dB"),
	given("noise of {noise_w_per_hz} and a gap of {gap_db}",
		"雑音を{noise_w_per_hz}、実効 SNR ギャップを{gap_db}とする", "-120 dBm/Hz", "10 dB"),

	define(Ask, protocol.OpADSLRate,
		"the {direction} rate of {system} {annex} is calculated",
		"{system} {annex}の{direction}伝送速度を計算する", "downstream", "G.992.1", "Annex A").
		or(English, "I calculate the {direction} rate of {system} {annex}", "the {system} {annex} {direction} rate is calculated"),
	define(Ask, protocol.OpISDNSNR,
		"ISDN's {direction} SNR is calculated", "ISDN の{direction}の SNR を計算する", "downstream").
		or(English, "I calculate ISDN's {direction} SNR", "the {direction} SNR of ISDN is calculated"),
	define(Ask, protocol.OpISDNVerdict,
		"ISDN has an SNR of {snr_db}", "SNR が{snr_db}のときの ISDN の適合性を判定する", "27 dB"),
	define(Ask, protocol.OpFilter,
		"the filter is evaluated at {f_hz}", "{f_hz}におけるフィルタの値を計算する", "160 kHz"),
	define(Ask, protocol.OpSNRGap, "the gap is calculated", "実効 SNR ギャップを計算する"),
	define(Ask, protocol.OpLineGain, "the line's power gain is calculated", "線路伝達特性を計算する"),
	define(Ask, protocol.OpNEXT,
		"the near-end crosstalk is calculated at {f_hz}", "{f_hz}における近端漏話雑音を計算する", "160 kHz"),
	define(Ask, protocol.OpFEXT,
		"the far-end crosstalk is calculated at {f_hz}", "{f_hz}における遠端漏話雑音を計算する", "160 kHz"),
	define(Ask, protocol.OpNoise, "the noise is added up for {receiver}", "{receiver}が受ける雑音を計算する", "Annex A"),
	define(Ask, protocol.OpToneCapacity,
		"the tone's capacity is calculated", "サブキャリアの切り捨て前のビット量を計算する"),
	define(Ask, protocol.OpTruncate,
		"a capacity of {capacity_bits} is truncated", "ビット量{capacity_bits}に切り捨てを適用する", "7.5 bits"),
	define(Ask, protocol.OpToneBits, "the tone is loaded", "サブキャリアの搭載ビット数を計算する"),
	define(Ask, protocol.OpAnnexARate,
		"the tones of Annex A carry {bits} in all",
		"ビット数の総和が{bits}のときの Annex A の伝送速度を計算する", "100 bits"),
	define(Ask, protocol.OpAnnexCRate,
		"{annex} has room for {next_bits} in NEXT symbols and {fext_bits} in FEXT symbols",
		"NEXT シンボルに{next_bits}、FEXT シンボルに{fext_bits}を搭載できるときの{annex}の伝送速度を計算する",
		"Annex C DBM", "100 bits", "340 bits"),
	define(Ask, protocol.OpParameters,
		"table 1 is read for {system} {direction}",
		"表 1 から{system}の{direction}のパラメータを読み取る", "G.992.1", "downstream"),
	define(Ask, protocol.OpCrosstalkLoss,
		"the crosstalk losses are read for {placement}",
		"{placement}の場合の多重漏話減衰量を読み取る", "unrestricted placement"),

	define(ExpectReference, protocol.OpADSLRate, "the answer agrees with the reference", "結果は参照実装と一致する"),
	define(ExpectReference, protocol.OpISDNSNR,
		"the {noun} agrees with the reference", "{noun}は参照実装と一致する", "SNR"),
	define(ExpectFigure, protocol.OpSNRGap, "the {noun} is {figure}", "{noun}は{figure}である", "gap", "12.75 dB"),
	define(ExpectWithin, protocol.OpNEXT,
		"the {noun} is {figure} within {tolerance}",
		"{noun}は{figure} ± {tolerance}である", "noise", "-89.6 dBm/Hz", "0.1 dB"),
	define(ExpectBetween, protocol.OpADSLRate,
		"the {noun} is between {low} and {high}",
		"{noun}は{low}以上{high}以下である", "rate", "300 kbit/s", "400 kbit/s"),
	define(ExpectAtLeast, protocol.OpISDNSNR, "the {noun} is at least {low}", "{noun}は{low}以上である", "SNR", "20 dB"),
	define(ExpectAtMost, protocol.OpADSLRate, "the {noun} is at most {high}", "{noun}は{high}以下である", "rate", "400 kbit/s"),
	define(ExpectEither, protocol.OpToneBits,
		"the {noun} is {low} or {high}", "{noun}は{low}または{high}である", "load", "2 bits", "3 bits"),
	define(ExpectVerdict, protocol.OpISDNVerdict, "it is {verdict}", "判定は{verdict}である", "compatible").
		or(English, "ISDN is {verdict}", "the verdict is {verdict}").
		or(Japanese, "ISDN は{verdict}である"),
	define(ExpectVectors, protocol.OpSNRGap,
		`every golden vector of this clause for "{operation}" is met`,
		"この項の「{operation}」の基準ベクタをすべて満たす", protocol.OpSNRGap),
}

func given(english, japanese string, example ...string) *Phrase {
	return define(SetInputs, "", english, japanese, example...)
}

// define takes the example's parts in the order of the English slots.
func define(act Act, op, english, japanese string, example ...string) *Phrase {
	p := &Phrase{Act: act, Op: op, example: Parts{}, template: newTemplate(english, japanese)}
	for i, name := range p.slotNames(English) {
		p.example[name] = example[i]
	}
	p.addStatement(japanese)
	return p
}

// or adds other wordings, with the same slots. They are understood, and not listed.
func (p *Phrase) or(language Language, wordings ...string) *Phrase {
	for _, wording := range wordings {
		p.in[language] = append(p.in[language], newSentence(wording, language))
		p.addStatement(wording)
	}
	return p
}

var asStatement = strings.NewReplacer("を", "は", "ものとする", "", "とする", "である")

// addStatement lets a Given that is worded 「…を…とする」 be worded 「…は…である」 too.
func (p *Phrase) addStatement(wording string) {
	if p.Act.Role() == Given && strings.HasSuffix(wording, "とする") {
		p.orStatement(Japanese, asStatement.Replace(wording))
	}
}

// orStatement adds wordings that set an input unless they stand as a Then.
func (p *Phrase) orStatement(language Language, wordings ...string) *Phrase {
	for _, wording := range wordings {
		statement := newSentence(wording, language)
		statement.isStatement = true
		p.in[language] = append(p.in[language], statement)
	}
	return p
}
