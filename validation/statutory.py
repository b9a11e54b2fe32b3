"""The statutory score against the guideline's worked examples."""

from expert.bridge.sections.statutory import Structure
from expert.files.datafolders import DataFolders
from expert.schemes.korea.guideline import Guideline
from expert.schemes.korea.reader import read_guideline
from expert.schemes.korea.scoring import combine, grade_of, weigh
from validation.rows import Row, Section

# Each row's letters, span by span. The foundations were not assessed, and one span has no joint.
STEEL_DECK = {
    "deck": "bba",
    "girder": "baa",
    "secondary": "bbb",
    "pavement": "ccc",
    "drainage": "bcc",
    "railing": "aaa",
    "joint": "cc",
    "bearing": "ccc",
    "substructure": "baa",
    "materials": "b",
    "lower carbonation": "bbb",
    "lower chloride": "aaa",
}
# Girders and cross beams are graded along and across the bridge, so they have twelve letters.
RAHMEN = {
    "deck": "bbcbcc",
    "girder": "cbcbcc" + "ccbcbc",
    "secondary": "ccbbbc" + "cbccbd",
    "pavement": "ccbccc",
    "drainage": "bccbbc",
    "railing": "abbbba",
    "joint": "cccccc",
    "bearing": "cbcbcc",
    "substructure": "bbbbac",
    "foundation": "ccbbcb",
    "carbonation": "bbbbbb",
    "chloride": "aaaaaa",
}
MAIN = ((0.207, 2000), (0.292, 1000), (0.312, 500))
# Score, length and lanes of the approach bridge and the six ramps.
OTHER_PARTS = (
    *((0.266, 3000, 4), (0.187, 200, 2), (0.236, 100, 2), (0.625, 100, 2)),
    *((0.285, 300, 2), (0.176, 200, 2), (0.294, 100, 2)),
)


def _row(figure: str, published: str, score: float, guideline: Guideline, remark: str = "") -> Row:
    product = f"{score:.3f} {grade_of(score, guideline)}"
    near = abs(round(1000 * (score - float(published[:5])))) <= 1
    return Row(figure, published, product, near and product[-1] == published[-1], remark)


def _crossing(main: float, guideline: Guideline) -> float:
    parts = [
        Structure(name=str(n), part=str(n), score=score, length_m=length, lanes=lanes)
        for n, (score, length, lanes) in enumerate(((main, 3500, 4), *OTHER_PARTS))
    ]
    return combine(parts, guideline)


def sections() -> list[Section]:
    new, old = (read_guideline(DataFolders(), year) for year in (2026, 2022))
    main = combine([Structure(name="main", score=s, length_m=length) for s, length in MAIN], new)
    steel_2022 = weigh(STEEL_DECK, "steel deck", old).value
    crossing_2026, crossing_2022 = _crossing(main, new), _crossing(0.250, old)
    its_terms = "The published terms themselves add up to {}.".format
    rows = (
        _row("Steel deck, 2026", "0.207 B", weigh(STEEL_DECK, "steel deck", new).value, new),
        _row("Three structure types by length, 2026", "0.246 B", main, new),
        _row("Main, approach and ramps, 2026", "0.256 B", crossing_2026, new, its_terms(0.257)),
        _row("Steel deck, 2022", "0.216 B", steel_2022, old, its_terms(0.217)),
        _row("Rigid frame, 2022", "0.287 C", weigh(RAHMEN, "rahmen girder", old).value, old),
        _row("Main, approach and ramps, 2022", "0.258 B", crossing_2022, old, its_terms(0.259)),
    )
    text = (
        "The input is the members' letters in the guideline's examples, from the "
        "[unreviewed transcription](statutory.md). A score agrees if it has the same grade and is "
        "within 0.001. The guideline has no example that starts from measurements."
    )
    source = "시설물의 안전 및 유지관리 실시 세부지침 (안전점검·진단 편), 교량편, section 1.4.2"
    return [Section("The statutory grade", source, text, rows)]
