package working

import "github.com/dslconform/dslconform/internal/files/lazy"

// The words of headers, as plainName writes them.
var (
	toneWord      = lazy.Compile(`\b(?:tones?|bins?|(?:sub ?-?)?carriers?|sub ?-?channel|sc)\b|トーン|キャリア|ビン|搬送波|サブチャン?ネル`)
	counterWord   = lazy.Compile(`^(?:[ikn#]|no\.?|idx|index|row|番号|項番)$`)
	frequencyWord = lazy.Compile(`^f(?: ?[ik])?$|\bfreq|周波数`)
	// otherWord marks what is no step of the method, or a step across tones.
	otherWord = lazy.Compile(`\bcum|running|weight|\brate|bps|bit/s|margin|coupling|[nf]psl|diff|check|error|ohm|coding|spacing|` +
		`delta|δ|\bdf$|step|width|used|in band|flag|214|126|累|重み|加重|速度|マージン|結合|漏話減衰|係数|差$|間隔|刻み|解像度|確認|使用`)
)

// The words of ADSL's last steps.
var (
	snrWord        = lazy.Compile(`si?nr|signal.to.noise|^s/n|^s.*h.*/ ?n|sn ?比|信号対雑音`)
	gapWord        = lazy.Compile(`gap|γ|gamma|ギャップ`)
	withoutGapWord = lazy.Compile(`\bno\b|nogap|without|w/o|before|excl|raw|なし|無し|前|含まず|含まない`)
	gapAloneWord   = lazy.Compile(`^(?:effective |実効 ?)?snr ?(?:gap|ギャップ)(?: ?γ)?$`)

	capacityWord = lazy.Compile(`capac|^c(?:ap)?(?: |$)|shannon|log ?2|1 ?\+ ?snr|容量`)
	bitsWord     = lazy.Compile(`bit(?:s|\b)|^b(?: ?[iknf]| ?[nf]ext)?\b|\bload|floor\b|\bint\b|trunc|capped|ビット(?:$|[^マ])|切り?捨|整数`)
	uncutWord    = lazy.Compile(`raw|real|\bun(?:round|trunc|cap)|before|\bpre\b|frac|float|exact|ideal|theor|contin|前|実数|理論|小数`)
	roundingWord = lazy.Compile(`floor|\bint|whole|整数`)
	capWord      = lazy.Compile(` cap\b|capped|\b8\b|上限|最大`)
)

// The words of ISDN's last steps.
var (
	filterWord      = lazy.Compile(`filt|roll|cos|フィルタ|ロールオフ`)
	squaredWord     = lazy.Compile(`[^/]2|sq|[二自]乗`)
	overGainWord    = lazy.Compile(`^(?:n|noise|雑音) ?(?:/|over) ?\|?h|^n ?\*? ?\|?h.*-2`)
	equalisedWord   = lazy.Compile(`equali[sz]ed|等化`)
	integrandWord   = lazy.Compile(`integra|\bterm\b|積分|(?:信号|雑音)項`)
	numeratorWord   = lazy.Compile(`^num\b|\bnumer|分子|^4 ?\*? ?s|filt.*\* ?4$`)
	denominatorWord = lazy.Compile(`\bden\b|\bdenom|分母`)
)

// The words of noise.
var (
	nextWord       = lazy.Compile(`next|\bnear|近端`)
	fextWord       = lazy.Compile(`fext|\bfar\b|遠端`)
	crosstalkWord  = lazy.Compile(`cross ?talk|xtalk|\bxt\b|漏話`)
	backgroundWord = lazy.Compile(`back ?ground|noise floor|awgn|\bbgn?\b|^n ?0$|1e-17|10 ?-17|-140|背景`)
	noiseWord      = lazy.Compile(`noise|^(?:p ?)?n(?:$|[^a-z]|tot|[nf]ext)|雑音|ノイズ`)
	totalWord      = lazy.Compile(`total|合計|総`)

	bitmapWord    = lazy.Compile(`bit ?map|ビットマップ`)
	symbolWord    = lazy.Compile(`sym(?:bols?)?\b|\bbm\b|period|シンボル|期間|区間`)
	bitmapInitial = lazy.Compile(`^(?:b ?|(?:bits?|snr|n|noise|cap|capacity) )([nf])$`)
)

// The words of spectra and of the line.
var (
	disturberWord = lazy.Compile(`disturb|\bdist\b|interferer|aggressor|source|\bsrc\b|mask|^s ?d\b|^s [nf]ext|与干渉|干渉源|妨害|マスク`)
	oppositeWord  = lazy.Compile(`opp|reverse|逆方向|反対|対向`)
	sameWayWord   = lazy.Compile(`same|\bown\b|同方向|同一|順方向`)
	receivedWord  = lazy.Compile(`receiv|\bp?rx|recv|^s ?r$|^s ?\*? ?\|?h2?\b|受信`)
	sentWord      = lazy.Compile(`transmit|\bp?tx|sent|send|victim|送信|被干渉`)
	isdnWord      = lazy.Compile(`isdn`)
	signalWord    = lazy.Compile(`\bsig|信号`)
	spectrumWord  = lazy.Compile(`psd|spectr|^s(?:$|[^a-z]|i$|[du]s$)|スペクト`)

	cableWord     = lazy.Compile(`^k(?:$| ?\*? ?d$)|k ?loop|alpha|α`)
	lossWord      = lazy.Compile(`loss|\batt(?:en|n|\b)|^(?:i?l|a)$|cable|損|減衰|ロス`)
	gainWord      = lazy.Compile(`(?:^|[^a-z])h(?:$|[^a-z]|sq|i\b|f\b|db)|^10 ?-|gain|transfer|伝達|利得`)
	channelWord   = lazy.Compile(`channel`)
	amplitudeWord = lazy.Compile(`^\|h\|$|^abs ?h$|amplitude|voltage|振幅|電圧`)
)
