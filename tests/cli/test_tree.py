from xml.etree import ElementTree

import pytest
from pypdf import PdfReader
from scipy import stats

from expert.files.datafolders import DataFolders

sf = stats.norm.sf
TWINS = """\
gates:
  both: {gate: and, inputs: [north, south]}
  north: {gate: or, inputs: [scour, a]}
  south: {gate: OR, inputs: [scour, b], label: "<south & co>"}
events:
  scour: 0.01
  a: {probability: 1e-1}
  b: {beta: 0}
"""


@pytest.fixture
def run(cli, tmp_path):
    def run(text, *options):
        (tmp_path / "tree.yaml").write_text(text, encoding="utf-8")
        return cli("tree", tmp_path / "tree.yaml", *options)

    return run


def test_a_shared_cause_is_counted_once(run):
    result = run(TWINS, "--json", "--listed", 1).json
    assert result["probability"] == pytest.approx(0.01 + 0.99 * 0.05)
    assert result["beta"] == pytest.approx(stats.norm.isf(0.0595))
    assert result["cut_sets"]["count"] == 2
    assert [c["events"] for c in result["cut_sets"]["most_probable"]] == [["a", "b"]]
    assert result["importance"] is None and result["cuts"] == []


def test_an_event_in_every_cut_set_has_infinite_risk_reduction(cli, examples):
    result = cli("tree", examples / "trees/drainage-pumps.xml", "--importance", "--json").json
    first = result["importance"][0]
    assert (first["event"], first["risk_reduction"], first["fussell_vesely"]) == ("storm", "inf", 1)


def test_fuzzy_events_give_cuts_and_fuzziness(run):
    text = TWINS.replace("0.01", "[0, 0.01, 0.21]").replace("beta: 0", "beta: [-1, 0, 3]")
    result = run(text, "--json").json
    (cut,) = (cut for cut in result["cuts"] if cut["level"] == 0.5)
    assert cut["lower"] == pytest.approx(0.005 + 0.995 * 0.1 * sf(1.5))
    assert cut["upper"] == pytest.approx(0.11 + 0.89 * 0.1 * sf(-0.5))
    assert result["fuzziness"] == result["events"]["scour"]["fuzziness"] == 3.5


def test_findings_update_an_event_in_turn(run):
    finding = "{given_failure: 0.6, given_survival: 0.2}"
    result = run(
        TWINS.replace("beta: 0", f"beta: 0, findings: [{finding}, {finding}]"), "--json"
    ).json
    updates = result["events"]["b"]["updates"]
    assert [(u["prior"], u["posterior"]) for u in updates] == [
        pytest.approx((0.5, 0.75)),
        pytest.approx((0.75, 0.9)),
    ]
    assert result["probability"] == pytest.approx(0.01 + 0.99 * 0.09)


def test_what_does_not_reach_the_top_is_named(run):
    assert "top event (1): spare" in run(TWINS + "  spare: 0.5\n").err
    assert run(TWINS, "--top", "north", "--json").json["probability"] == pytest.approx(0.109)


@pytest.mark.parametrize("name", DataFolders().names("knowledge_base/trees"))
def test_a_type_of_bridge_stands_at_the_target_and_says_so(cli, name):
    done = cli("tree", DataFolders().path(name), "--json")
    assert done.json["probability"] == pytest.approx(1 - (1 - sf(3)) ** len(done.json["events"]))
    assert "describes no real bridge" in done.err


@pytest.mark.parametrize("name", ["demo", "hwajuk/bridge.yaml"])
def test_a_bridge_gives_the_system_index_of_its_assessment(cli, examples, tmp_path, name):
    system = cli("assess", examples / name, "--json").json["system"]
    result = cli("tree", examples / name, "--json", "--draw", tmp_path / "t.svg").json
    assert result["beta"] == pytest.approx(system["beta"])
    assert result["cuts"][0]["upper"] == pytest.approx(sf(system["beta_low"]))
    assert "superstructure" in (tmp_path / "t.svg").read_text(encoding="utf-8")


def test_the_drawing_shows_each_nodes_exact_probability(run, tmp_path):
    assert run(TWINS, "--draw", tmp_path / "t.svg").code == 0
    texts = set(ElementTree.parse(tmp_path / "t.svg").getroot().itertext())
    assert {"<south & co>", "P = 0.0595", "P = 0.109", "P = 0.505"} <= texts


def test_everything_for_a_person_in_korean(cli, examples, tmp_path):
    options = "--cut-sets", "--importance", "--lang", "ko", "--draw", tmp_path / "t.pdf"
    done = cli("tree", examples / "trees/river-crossing.yaml", *options)
    assert all(word in done.out for word in ("α-절단", "사후확률", "최소절단집합", "Birnbaum"))
    assert "세굴" in PdfReader(tmp_path / "t.pdf").pages[0].extract_text()


def test_a_tree_over_the_limit_exits_with_three(run):
    done = run(TWINS, "--max-nodes", 2)
    assert done.code == 3 and "too large" in done.err


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (TWINS.replace("scour, a", "scoor, a"), "line 3, gates.north: gate 'north' names 'scoor'"),
        (TWINS.replace("scour, a", "both, a"), "form a cycle"),
        (TWINS.replace("scour, a", "a, a"), "names an input twice"),
        (TWINS.replace("gate: and", "gate: k_of_n"), "needs 'k'"),
        (TWINS.replace("gate: and", "gate: k_of_n, k: 3"), "k from 1 to 2"),
        (TWINS.replace("gate: and", "gate: weighted"), "line 2, gates.both.gate"),
        (TWINS.replace("0.01", "3.5"), "line 6, events.scour: a probability must be from 0 to 1"),
        (TWINS.replace("0.01", ""), "needs either 'probability' or 'beta'"),
        (TWINS.replace("0.01", "false"), "should be a number"),
        (TWINS.replace("0.01", "[0.2, 0.1, 0.3]"), "in that order"),
        (TWINS.replace("beta: 0", "beta: 0, findings: [{state_index: 0.5}]"), "a finding needs"),
        ("top: bth\n" + TWINS, "Did you mean 'both'"),
        ("label: mine\nlike: rc_slap\n", "not a known type"),
        ("- 1\n", "tree.yaml"),
    ],
    ids=lambda value: value[-25:],
)
def test_faults_are_placed_and_explained(run, text, said):
    done = run(text)
    assert done.code == 2
    assert said in done.err


@pytest.mark.parametrize(
    "options",
    [
        ("--draw", "t.png"),
        ("--listed", -1),
        ("--mission-time", "nan"),
        ("--max-nodes", 0),
        ("x.yaml",),
    ],
)
def test_bad_options_are_refused(run, options):
    assert run(TWINS, *options).code == 2
