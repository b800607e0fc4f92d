"""Write 40 workings, and cases.json to say what is wrong in each: python3 workings.py FOLDER

A working is a table with a row for each tone that works out one cell of the method. Ten are correct, 25 have one slip
and five have two. The cables and the spectra are made up.

This script is model-written without sight of the checker, from the specification and the checker's description.
"""

import csv
import json
import sys
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from math import cos, floor, log, log2, log10, pi, pow, sqrt
from pathlib import Path
from xml.sax.saxutils import escape

Row = dict[str, float]  # a working's constants, and the steps worked out so far, in W/Hz, Hz, km and plain ratios
Formula = Callable[[Row], float]
Table = list[list[str]]
SPACING = 4312.5


def ratio(decibels: float) -> float:
    return float(10 ** (decibels / 10))


def db(value: float) -> float:
    return 10 * log10(value)


def low_pass(dbm: float, corner: float, order: int, f: float) -> float:
    return ratio(dbm - 30) / (1 + (f / corner) ** order) + 1e-14


# ISDN's grids fall between the tones, so its cable is straight and its disturber is flat: any interpolation will do.
def cable(r: Row) -> float:
    return 5 + r["f"] / 32e3 if r["isdn"] else 2.5 + 8 * sqrt(r["f"] / 160e3) + r["f"] / 400e3


def downstream(r: Row) -> float:
    return ratio(-72) if r["isdn"] else low_pass(-37, 300e3, 3, r["f"])


def upstream(r: Row) -> float:
    return ratio(-76) if r["isdn"] else low_pass(-39, 110e3, 5, r["f"])


def noise(r: Row, synchronous: float) -> float:
    return (synchronous if r["sync"] else r["next"] + r["fext"]) + 1e-17


def load(r: Row, capacity: float, least: int = 2, most: int = 8) -> float:
    return min(floor(capacity), most) if capacity >= least and r["first"] <= r["tone"] <= r["last"] else 0


# The method, step by step. A name that ends in _n or _f belongs to Annex C's NEXT or FEXT bitmap.
STEPS: dict[str, Formula] = {
    "f": lambda r: r["tone"] * r["step"], "cable": cable, "down": downstream, "up": upstream,
    "near": lambda r: r["up" if r["downstream"] else "down"],
    "far": lambda r: r["down" if r["downstream"] else "up"],
    "loss": lambda r: r["cable"] * r["km"],
    "h2": lambda r: ratio(-r["loss"]),
    "next": lambda r: r["near"] * r["z"] * ratio(-r["npsl"]) * pow(r["f"] / 160e3, 1.5),
    "fext": lambda r: r["far"] * r["z"] * r["h2"] * ratio(-r["fpsl"]) * r["km"] * (r["f"] / 160e3) ** 2,
    "noise": lambda r: noise(r, r["fext"] if r["isdn"] else max(r["next"], r["fext"])),
    "noise_n": lambda r: noise(r, r["next"]), "noise_f": lambda r: noise(r, r["fext"]),
    "tx": lambda r: low_pass(-34, 200e3, 4, r["f"]) if r["isdn"] else ratio(-70 if r["downstream"] else -68),
    "rx": lambda r: r["tx"] * r["h2"],
    "snr": lambda r: r["rx"] / r["noise"],
    "snr_n": lambda r: r["rx"] / r["noise_n"], "snr_f": lambda r: r["rx"] / r["noise_f"],
    "net": lambda r: r["snr"] / r["gap"],
    "cap": lambda r: log2(1 + r["net"]),
    "cap_n": lambda r: log2(1 + r["snr_n"] / r["gap"]), "cap_f": lambda r: log2(1 + r["snr_f"] / r["gap"]),
    "bits": lambda r: load(r, r["cap"]),
    "bits_n": lambda r: load(r, r["cap_n"]), "bits_f": lambda r: load(r, r["cap_f"]),
    "filter": lambda r: (1 + cos(pi * r["f"] / 320e3)) / 2,
    "top": lambda r: 4 * r["tx"] * r["filter"] ** 2,
    "bottom": lambda r: r["noise"] / r["h2"] * r["filter"] ** 2,
}
UNITS: dict[str, Callable[[float], float]] = {
    "": lambda x: x, "kHz": lambda x: x / 1e3, "mW": lambda x: x * 1e3, "dB": db, "dBm": lambda x: db(x) + 30,
}


@dataclass(frozen=True)
class Layout:
    suffix: str
    digits: str  # the format of a column that names none
    columns: str  # "step,unit,header[,format]" for each column, with semicolons between
    title: str = ""
    total: str = ""  # the label of the result under the table
    encoding: str = "utf-8"
    sheet: str = ""
    all_tones: bool = False  # rows for tones 1 to 255, with no bits outside the band
    midpoints: bool = False  # ISDN at the middle of each 2 kHz, and not at the ends of each 4 kHz

    def fields(self) -> Table:
        return [(column.strip().split(",") + [self.digits])[:4] for column in self.columns.split(";")]

    def steps(self) -> list[str]:
        return [field[0] for field in self.fields()]


LAYOUTS = {
    "script": Layout("csv", ".15g", """tone,,tone; f,,freq_hz; cable,,cable_db_per_km; down,,disturber_ds_w_hz;
        up,,disturber_us_w_hz; h2,,H2; next,,next_w_hz; fext,,fext_w_hz; noise,,noise_w_hz; snr,,snr; cap,,capacity;
        bits,,bits"""),
    "book": Layout("xlsx", ".15g", """tone,,トーン番号; f,kHz,周波数 [kHz]; cable,,減衰量 [dB/km]; loss,,線路損失 [dB];
        up,dBm,与干渉源PSD 上り [dBm/Hz]; down,dBm,与干渉源PSD 下り [dBm/Hz]; next,dBm,近端漏話雑音 [dBm/Hz];
        fext,dBm,遠端漏話雑音 [dBm/Hz]; noise,dBm,雑音合計 [dBm/Hz]; rx,dBm,受信PSD [dBm/Hz]; snr,dB,SNR [dB];
        cap,,ビット量（切捨て前）; bits,,搭載ビット数""", "ADSL 伝送速度計算書", "伝送速度 [kbit/s]", sheet="計算シート"),
    "print": Layout("csv", ".1f", """tone,,キャリア番号,.0f; f,kHz,周波数（kHz）; loss,,伝送損失（dB）;
        next,dBm,ＮＥＸＴ（dBm/Hz）; fext,dBm,ＦＥＸＴ（dBm/Hz）; noise,dBm,総雑音（dBm/Hz）; snr,dB,Ｓ／Ｎ比（dB）;
        bits,,ビット数,.0f""", "スペクトル適合性 計算結果", "速度（kbps）", "shift_jis"),
    "dump": Layout("tsv", ".3e", """f,,f [Hz]; h2,,|H(f)|^2; fext,mW,FEXT [mW/Hz]; next,mW,NEXT [mW/Hz];
        noise,mW,N total [mW/Hz]; rx,mW,Rx PSD [mW/Hz]; net,,SNR/Gamma; bits,,b_i,.0f"""),
    "brief": Layout("csv", ".1f", """tone,,Subcarrier,.0f; h2,dB,Channel gain (dB); noise,dBm,Noise PSD (dBm/Hz);
        snr,dB,SNR (dB); bits,,Bits loaded,.0f""", total="Rate (kbit/s)", all_tones=True),
    "dual": Layout("xlsx", ".15g", """tone,,Tone #; f,,Frequency (Hz); h2,,|H|²; next,,NEXT (W/Hz); fext,,FEXT (W/Hz);
        noise_f,,Noise in FEXT symbols (W/Hz); snr_f,dB,SNR FEXT symbols (dB); bits_f,,Bits FEXT bitmap;
        noise_n,,Noise in NEXT symbols (W/Hz); snr_n,dB,SNR NEXT symbols (dB); bits_n,,Bits NEXT bitmap""",
                   "Annex C bit loading", "Aggregate rate (kbit/s)", sheet="Per tone"),
    "maps": Layout("csv", ".2f", """tone,,サブキャリア,.0f; f,,周波数(Hz),.1f; cable,,K_LOOP(dB/km);
        near,dBm,近端側与干渉PSD(dBm/Hz); far,dBm,遠端側与干渉PSD(dBm/Hz); loss,,線路減衰量(dB); next,dBm,NEXT(dBm/Hz);
        fext,dBm,FEXT(dBm/Hz); noise_n,dBm,NEXTシンボル雑音(dBm/Hz); noise_f,dBm,FEXTシンボル雑音(dBm/Hz);
        bits_n,,b_NEXT,.0f; bits_f,,b_FEXT,.0f""", total="伝送速度(kbit/s)", encoding="utf-8-sig"),
    "single": Layout("tsv", ".1f", """tone,,bin,.0f; f,kHz,Freq kHz,.4f; loss,,Insertion loss dB; fext,dBm,FEXT dBm/Hz;
        noise_f,dBm,Noise dBm/Hz; rx,dBm,Received signal dBm/Hz; snr_f,dB,SNR dB; cap_f,,Raw bits,.2f;
        bits_f,,Bits,.0f""", "# FEXT bitmap only", "# kbit/s"),
    "equaliser": Layout("csv", ".3e", """f,,f (Hz),.0f; cable,,Cable loss (dB/km),.3f; tx,,ISDN Tx PSD (W/Hz);
        down,,Disturber downstream (W/Hz); up,,Disturber upstream (W/Hz); h2,,|H|^2; next,,NEXT (W/Hz);
        fext,,FEXT (W/Hz); noise,,N (W/Hz); filter,,filter(f); top,,Numerator (W/Hz); bottom,,Denominator (W/Hz)""",
                        total="SNR (dB)"),
    "integral": Layout("xlsx", ".15g", """f,kHz,周波数 (kHz); h2,,線路伝達特性 |H(f)|²; next,dBm,近端漏話 (dBm/Hz);
        fext,dBm,遠端漏話 (dBm/Hz); noise,mW,雑音 N(f) (mW/Hz); filter,,ロールオフフィルタ; top,mW,分子 (mW/Hz);
        bottom,mW,分母 (mW/Hz)""", "ISDN リニアイコライザ SNR", "SNR (dB)", sheet="ISDN", midpoints=True),
}


@dataclass(frozen=True)
class Slip:
    step: str
    clause: str
    what: str
    formula: Formula | None = None  # finds the step's right value under "right"; None if the slip is in the rows


SLIPS = {
    "spacing": Slip("f", "1.3", "tones are 4300 Hz apart", lambda r: r["tone"] * 4300),
    "from-one": Slip("f", "1.3", "tone i is at (i - 1) x 4312.5 Hz", lambda r: r["right"] - SPACING),
    "missing": Slip("tone", "4.2", "the loop stops one tone short of the last"),
    "coarse": Slip("f", "3.2", "the step is 5 kHz"),
    "amplitude": Slip("h2", "5.1", "|H| is used for |H|^2", lambda r: sqrt(r["right"])),
    "whole-km": Slip("loss", "5.1", "the length is floored to whole km", lambda r: r["cable"] * floor(r["km"])),
    "clamp": Slip("h2", "5.1", "the gain is clamped at -80 dB", lambda r: max(r["right"], 1e-8)),
    "neper": Slip("h2", "5.1", "a neper is typed as 8.868 dB, not 8.686", lambda r: pow(r["right"], 8.686 / 8.868)),
    "next-square": Slip("next", "2.1", "NEXT grows as f^2", lambda r: r["right"] * sqrt(r["f"] / 160e3)),
    "next-side": Slip("next", "2.1", "NEXT comes from the victim's own direction",
                      lambda r: r["right"] * r["far"] / r["near"]),
    "next-count": Slip("next", "2.1", "NEXT is multiplied by 5^0.6 disturbers", lambda r: r["right"] * pow(5, 0.6)),
    "next-ohm": Slip("next", "2.1", "the impedance ratio is upside down", lambda r: r["right"] / r["z"] ** 2),
    "next-table": Slip("next", "2.1", "NPSL stays at table 2's 50 dB", lambda r: r["right"] * ratio(r["npsl"] - 50)),
    "fext-metres": Slip("fext", "2.2", "a length in km is divided by 1000 m", lambda r: r["right"] / 1000),
    "fext-length": Slip("fext", "2.2", "the length is left out", lambda r: r["right"] / r["km"]),
    "fext-typo": Slip("fext", "2.2", "FPSL is typed as 51.0 dB", lambda r: r["right"] * ratio(0.5)),
    "fext-ohm": Slip("fext", "2.2", "the impedance ratio is left out", lambda r: r["right"] / r["z"]),
    "fext-fill": Slip("fext", "2.2", "an old formula with f^1.5 is left in the rows from tone 128",
                      lambda r: r["right"] / (sqrt(r["f"] / 160e3) if r["tone"] >= 128 else 1)),
    "floor-mw": Slip("noise", "2.3", "the background is 1e-17 mW/Hz", lambda r: r["right"] - 1e-17 + 1e-20),
    "volts": Slip("noise", "2.3", "the noises are summed as amplitudes",
                  lambda r: (sqrt(r["next"]) + sqrt(r["fext"]) + sqrt(1e-17)) ** 2),
    "sum": Slip("noise", "4.1", "a synchronous NEXT and FEXT are summed", lambda r: r["next"] + r["fext"] + 1e-17),
    "isdn-next": Slip("noise", "3.1", "ISDN hears a synchronous NEXT", lambda r: r["right"] + r["next"]),
    "leak": Slip("noise_n", "4.5", "FEXT is also heard in NEXT symbols", lambda r: r["right"] + r["fext"]),
    "no-floor": Slip("noise_f", "4.5", "FEXT symbols have no background", lambda r: r["fext"]),
    "tx": Slip("rx", "4.2", "upstream is sent at -40 dBm/Hz", lambda r: ratio(-70) * r["h2"]),
    "margin": Slip("net", "4.2", "G.992.2 downstream has a margin of 6 dB", lambda r: r["right"] / ratio(2)),
    "gap": Slip("cap", "1.4", "the gap is 9.8 dB", lambda r: log2(1 + r["net"] / ratio(0.05))),
    "ln": Slip("cap_f", "1.3", "the logarithm is natural", lambda r: r["right"] * log(2)),
    "pasted": Slip("snr", "1.3", "a typed 25 dB has replaced the formula at tone 100",
                   lambda r: ratio(25) if r["tone"] == 100 else r["right"]),
    "nearest": Slip("bits", "4.3", "bits are rounded to nearest", lambda r: load(r, r["cap"] + 0.5)),
    "one-bit": Slip("bits_n", "4.3", "one-bit tones are kept", lambda r: load(r, r["cap_n"], least=1)),
    "fifteen": Slip("bits_f", "4.3", "the cap is 15 bits", lambda r: load(r, r["cap_f"], most=15)),
    "tone-32": Slip("bits", "4.2", "loading starts at tone 32", lambda r: load({**r, "first": 32}, r["cap"])),
    "symbol": Slip("filter", "1.2", "f_sym is 160 kHz", lambda r: (1 + cos(pi * min(r["f"] / 160e3, 1))) / 2),
    "unsquared": Slip("bottom", "1.1", "the filter is not squared", lambda r: r["noise"] / r["h2"] * r["filter"]),
}


@dataclass(frozen=True)
class Case:
    layout: str
    victim: str
    direction: str
    km: float
    options: str = ""
    slips: str = ""

    def option(self, flag: str, default: float) -> float:
        words = self.options.split()
        return float(words[words.index(flag) + 1]) if flag in words else default


DOWN, UP, SYNC, QUAD = "downstream", "upstream", "--synchronous --ohm 110", "--placement adjacent-quad"
CASES = [
    Case("script", "g992.1-a", DOWN, 3),
    Case("script", "g992.1-a", DOWN, 2.5, "", "gap"),
    Case("script", "g992.2-a", UP, 3, "", "from-one"),
    Case("script", "g992.1-a", UP, 2, "--ohm 110", "next-ohm"),
    Case("script", "g992.1-a", DOWN, 3, "", "fext-metres nearest"),
    Case("book", "g992.2-a", DOWN, 2, SYNC),
    Case("book", "g992.1-a", DOWN, 3, "", "spacing"),
    Case("book", "g992.1-a", DOWN, 2, SYNC, "sum"),
    Case("book", "g992.1-a", DOWN, 2, QUAD, "fext-fill"),
    Case("book", "g992.2-a", UP, 3.5, "", "whole-km tx"),
    Case("print", "g992.1-a", DOWN, 2.5, QUAD),
    Case("print", "g992.1-a", DOWN, 1.5, "", "fext-typo"),
    Case("print", "g992.2-a", DOWN, 3, "", "next-side"),
    Case("print", "g992.1-a", DOWN, 3, "", "pasted"),
    Case("print", "g992.1-a", UP, 3, "", "missing"),
    Case("dump", "g992.1-a", UP, 4, "--npsl 47.5 --fpsl 49"),
    Case("dump", "g992.2-a", DOWN, 3, "", "margin"),
    Case("dump", "g992.1-a", DOWN, 4, "", "clamp"),
    Case("dump", "g992.1-a", DOWN, 3, "", "next-square floor-mw"),
    Case("brief", "g992.2-a", DOWN, 3, SYNC),
    Case("brief", "g992.1-a", DOWN, 2, "", "tone-32"),
    Case("brief", "g992.1-a", DOWN, 3, "", "volts"),
    Case("dual", "g992.1-c-dbm", DOWN, 3, SYNC),
    Case("dual", "g992.2-c-dbm", UP, 2, SYNC, "leak"),
    Case("dual", "g992.1-c-dbm", DOWN, 2, "", "amplitude"),
    Case("dual", "g992.1-c-dbm", DOWN, 3, f"{SYNC} {QUAD}", "next-table one-bit"),
    Case("maps", "g992.2-c-dbm", UP, 3.5, SYNC),
    Case("maps", "g992.1-c-dbm", DOWN, 4, SYNC, "no-floor"),
    Case("maps", "g992.2-c-dbm", DOWN, 2.5, SYNC, "next-count"),
    Case("single", "g992.1-c-fbm", DOWN, 3.5, SYNC),
    Case("single", "g992.2-c-fbm", DOWN, 3, SYNC, "ln"),
    Case("single", "g992.1-c-fbm", UP, 2, SYNC, "fifteen"),
    Case("equaliser", "isdn", DOWN, 3),
    Case("equaliser", "isdn", UP, 2.5, "", "coarse"),
    Case("equaliser", "isdn", DOWN, 3, SYNC, "isdn-next"),
    Case("equaliser", "isdn", UP, 3, "", "fext-ohm unsquared"),
    Case("integral", "isdn", UP, 4, SYNC),
    Case("integral", "isdn", DOWN, 3, "", "symbol"),
    Case("integral", "isdn", DOWN, 2, QUAD, "neper"),
    Case("integral", "isdn", UP, 3.5, "", "fext-length"),
]


def work(case: Case, slips: list[str]) -> list[Row]:
    """Work out every step of every row. A slip's value flows on into the later steps, as in a spreadsheet."""
    layout, isdn, down = LAYOUTS[case.layout], case.victim == "isdn", case.direction == DOWN
    full, quad = case.victim.startswith("g992.1"), QUAD in case.options
    first, last = (33, 255 if full else 127) if down else (6, 31)
    step = SPACING if not isdn else 5000 if "coarse" in slips else 2000 if layout.midpoints else 4000
    constants: Row = {
        "isdn": isdn, "downstream": down, "sync": "--synchronous" in case.options, "km": case.km, "step": step,
        "first": first, "last": last, "gap": ratio(9.75 - 3 + (6 if full and down else 4)),
        "z": (110 if isdn else 100) / case.option("--ohm", 100),
        "npsl": case.option("--npsl", 55 if quad else 50), "fpsl": case.option("--fpsl", 52 if quad else 51.5),
    }
    tones: list[float] = list(range(1, 256) if layout.all_tones else range(first, last + 1))
    if isdn:
        count = round(320e3 / step)
        tones = [i + 0.5 for i in range(count)] if layout.midpoints else list(range(count + 1))
    wrong = {SLIPS[name].step: SLIPS[name].formula for name in slips}
    rows = [{**constants, "tone": tone} for tone in (tones[:-1] if "missing" in slips else tones)]
    for row in rows:
        for name, formula in STEPS.items():
            row[name] = formula(row)
            if slip := wrong.get(name):
                row[name] = slip({**row, "right": row[name]})
    return rows


def show(layout: Layout, rows: list[Row]) -> Table:
    fields = layout.fields()
    return [[format(UNITS[unit](row[step]), digits) for step, unit, _, digits in fields] for row in rows]


def result(case: Case, rows: list[Row]) -> float:
    """ISDN's SNR in dB, or the rate in kbit/s."""
    total = {step: sum(row[step] for row in rows) for step in STEPS}
    if case.victim == "isdn":
        return db(total["top"] / total["bottom"])
    if case.victim.endswith("-a"):
        return 4 * total["bits"]
    return 4 * (total["bits_f"] * 126 + (total["bits_n"] * 214 if case.victim.endswith("dbm") else 0)) / 340


def differs(one: str, other: str) -> bool:
    """Whole numbers differ at all; others by over three units of the last digit shown, and a part in 10,000."""
    a, b = Decimal(one), Decimal(other)
    if one.isdigit() and other.isdigit():
        return a != b
    unit = Decimal(10) ** min(int(a.as_tuple().exponent), int(b.as_tuple().exponent))
    return abs(a - b) > max(3 * unit, abs(b) / 10000)


def describe(case: Case, name: str) -> dict[str, str]:
    """Describe a slip, after making sure that it alone changes its column beyond the digits shown."""
    layout, slip, names = LAYOUTS[case.layout], SLIPS[name], case.slips.split()
    column = layout.steps().index(slip.step)
    wrong, right = show(layout, work(case, names)), show(layout, work(case, [n for n in names if n != name]))
    assert len(wrong) != len(right) or any(differs(a[column], b[column]) for a, b in zip(wrong, right)), name
    return {"column": chr(ord("A") + column), "clause": slip.clause, "what": slip.what}


def write_text(path: Path, table: Table, encoding: str = "utf-8") -> None:
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter="\t" if path.suffix == ".tsv" else ",",
                   lineterminator="\n" if encoding == "utf-8" else "\r\n").writerows(table)


def xlsx_cell(place: str, text: str) -> str:
    try:
        float(text)
    except ValueError:
        return f'<c r="{place}" t="inlineStr"><is><t>{escape(text)}</t></is></c>' if text else ""
    return f'<c r="{place}"><v>{text}</v></c>'


def write_xlsx(path: Path, table: Table, sheet: str) -> None:
    schemas, kind = "http://schemas.openxmlformats.org", "application/vnd.openxmlformats-"
    main_ns, links_ns = f"{schemas}/spreadsheetml/2006/main", f"{schemas}/officeDocument/2006/relationships"
    link = (f'<Relationships xmlns="{schemas}/package/2006/relationships">'
            f'<Relationship Id="rId1" Type="{links_ns}/%s" Target="%s"/></Relationships>')
    override = f'<Override PartName="/xl/%s.xml" ContentType="{kind}officedocument.spreadsheetml.%s+xml"/>'
    data = "".join(f'<row r="{n}">' + "".join(xlsx_cell(f"{chr(ord('A') + i)}{n}", text) for i, text in enumerate(row))
                   + "</row>" for n, row in enumerate(table, 1))
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{schemas}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{kind}package.relationships+xml"/>'
        + override % ("workbook", "sheet.main") + override % ("worksheets/sheet1", "worksheet") + "</Types>",
        "_rels/.rels": link % ("officeDocument", "xl/workbook.xml"),
        "xl/workbook.xml": f'<workbook xmlns="{main_ns}" xmlns:r="{links_ns}"><sheets>'
        f'<sheet name="{sheet}" sheetId="1" r:id="rId1"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": link % ("worksheet", "worksheets/sheet1.xml"),
        "xl/worksheets/sheet1.xml": f'<worksheet xmlns="{main_ns}"><sheetData>{data}</sheetData></worksheet>',
    }
    with zipfile.ZipFile(path, "w") as book:
        for name, xml in parts.items():  # a ZipInfo has a fixed date, so the bytes are the same each time
            book.writestr(zipfile.ZipInfo(name), '<?xml version="1.0" encoding="UTF-8"?>\n' + xml)


def write_inputs(folder: Path) -> None:
    """Write the cables and spectra for the workings that do not hold their own."""
    for family in ("adsl", "isdn"):
        rows: list[Row] = [{"f": tone * SPACING, "isdn": family == "isdn"} for tone in range(257)]
        for name, columns in (("cable", "cable,,loss (dB/km)"),
                              ("spectra", "down,dBm,downstream (dBm/Hz); up,dBm,upstream (dBm/Hz)")):
            layout = Layout("csv", ".15g", "f,,frequency (Hz);" + columns)
            values = [{**r, "cable": cable(r), "down": downstream(r), "up": upstream(r)} for r in rows]
            write_text(folder / f"{family}-{name}.csv", [[c[2] for c in layout.fields()]] + show(layout, values))
    signal = [[str(f), format(db(STEPS["tx"]({"f": f, "isdn": True})) + 30, ".15g")] for f in range(0, 320001, 1000)]
    write_text(folder / "isdn-signal.csv", [["frequency (Hz)", "PSD (dBm/Hz)"]] + signal)


def write_working(folder: Path, name: str, case: Case) -> list[str]:
    """Write one working, and return the arguments that check it."""
    layout, rows = LAYOUTS[case.layout], work(case, case.slips.split())
    table = [[field[2] for field in layout.fields()]] + show(layout, rows)
    if layout.title:
        table[:0] = [[layout.title], [f"{case.victim.upper()} {case.direction} {case.km:g} km"], []]
    if layout.total:
        table += [[], [layout.total] + [""] * (len(layout.steps()) - 2) + [f"{result(case, rows):.2f}"]]
    file = f"{name}.{layout.suffix}"
    if layout.sheet:
        write_xlsx(folder / file, table, layout.sheet)
        file += f"#{layout.sheet}"
    else:
        write_text(folder / file, table, layout.encoding)
    args = ["--compare", file, "--lengths", f"{case.km:g}km", "--victims", case.victim, "--direction", case.direction]
    if "cable" not in layout.steps():
        family = "isdn" if case.victim == "isdn" else "adsl"
        args += ["--cable", f"{family}-cable.csv", "--disturber", f"{family}-spectra.csv"]
    if case.victim == "isdn" and "tx" not in layout.steps():
        args += ["--isdn-signal", "isdn-signal.csv"]
    return args + case.options.split()


def main(folder: Path) -> None:
    assert sorted(len(case.slips.split()) for case in CASES) == [0] * 10 + [1] * 25 + [2] * 5
    folder.mkdir(parents=True, exist_ok=True)
    write_inputs(folder)
    cases = []
    for number, case in enumerate(CASES, 1):
        name, slips = f"{number:02}-{case.layout}", [describe(case, slip) for slip in case.slips.split()]
        assert len({slip["column"] for slip in slips}) == len(slips), name
        cases.append({"name": name, "args": write_working(folder, name, case), "slips": slips})
    (folder / "cases.json").write_text(json.dumps(cases, ensure_ascii=False, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("usage: python3 workings.py FOLDER")
    main(Path(sys.argv[1]))
