import pytest
from scipy import stats

R_AND_S = """\
variables:
  R: {distribution: normal, mean: 25, sd: 4}
  S: {distribution: Normal, mean: 10, cov: 0.3}
"""
MARGIN = R_AND_S + "limit_state: R - S\n"


@pytest.fixture
def run(cli, tmp_path):
    def run(text, *options):
        (tmp_path / "g.yaml").write_text(text, encoding="utf-8")
        return cli("reliability", tmp_path / "g.yaml", *options)

    return run


def test_the_shared_sample(cli, shared):
    done = cli("reliability", shared / "samples/limit-state.yaml", "--json")
    assert done.json["form"]["beta"] == pytest.approx(3.440205, abs=1e-6)
    assert done.json["agrees"] and not done.err


@pytest.mark.parametrize("entry", ["[R, S, 0.375]", "{between: [S, R], rho: 0.375}"])
def test_correlation(run, entry):
    result = run(f"{MARGIN}correlation:\n  - {entry}\n", "--json").json
    assert (result["form"]["beta"], result["fosm_beta"]) == pytest.approx((3.75, 3.75))
    assert result["pf"] == pytest.approx(stats.norm.sf(3.75), rel=0.03)


@pytest.mark.parametrize(
    ("variable", "pf"),
    [
        ("{distribution: uniform, lower: -8, upper: 2}", 0.1),
        ("{distribution: normal, mean: 0, sd: 1, lower: 0}", 2 * stats.norm.sf(1)),
        ("{distribution: normal, mean: -2, cov: 0.5}", stats.norm.sf(3)),
        ("{distribution: weibull, mean: 0.25, cov: 1}", stats.expon.sf(4)),
    ],
)
def test_ways_to_give_a_variable(run, variable, pf):
    text = f"variables: {{하중: {variable}}}\nconstants: {{c: 1}}\nlimit_state: c - 하중\n"
    assert run(text, "--json").json["form"]["pf"] == pytest.approx(pf, rel=1e-5)


def test_a_disagreement_is_said_on_standard_error(cli, examples):
    done = cli("reliability", examples / "reliability/two-design-points.yaml", "--json")
    assert done.json["agrees"] is False
    assert "FORM overstates safety" in done.err


@pytest.mark.parametrize(("lang", "word"), [("en", "Series system"), ("ko", "직렬체계")])
def test_a_system_for_a_person(cli, examples, lang, word):
    done = cli("reliability", examples / "reliability/corroded-girder.yaml", "--lang", lang)
    assert done.code == 0 and word in done.out and "shear" in done.out


def test_a_variable_that_is_left_out_is_named(run):
    assert "in no limit state: S" in run(R_AND_S + "limit_state: R - 10\n").err


def test_no_answer_exits_with_three(run):
    done = run(R_AND_S + "limit_state: 1 + (R - S)**2\n", "--json")
    assert (done.code, done.out) == (3, "")
    assert "g.yaml: FORM did not converge" in done.err


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (R_AND_S, "limit_state: is missing"),
        (
            R_AND_S + "limit_state: R - s",
            "line 4, limit_state: 's' is not defined. Did you mean 'S'",
        ),
        (R_AND_S + "limit_state: 5", "nothing in the formula is random"),
        (R_AND_S + "limit_state: open('x', 'w')", "'open' is not a function"),
        (R_AND_S + "limit_states: {a: R - S}", "need a 'system'"),
        (MARGIN + "system: series", "needs 'limit_states'"),
        (MARGIN + "constants: {R: 1}", "is a variable too"),
        (MARGIN + "constants: {pi: 3}", "is reserved for"),
        (MARGIN + "constants: {dead load: 3}", "cannot be used as a name"),
        (MARGIN + "correlation: [[R, T, 0.5]]", "line 5, correlation: the correlation names 'T'"),
        (MARGIN + "correlation: [[R, S, 0.5], [R, S, 0.1]]", "given twice"),
        (MARGIN + "correlation: [[R, S, 5]]", "less than or equal to 1"),
        (MARGIN.replace("normal", "lognormel"), "Did you mean 'lognormal'"),
        (MARGIN.replace("sd: 4", "sd: 4, cov: 0.1"), "line 2, variables.R: a variable needs"),
        (MARGIN.replace("sd: 4", "sd: -4"), "line 2, variables.R.sd"),
        (MARGIN.replace("mean: 10", "mean: 0"), "'cov' means nothing"),
        (MARGIN.replace("sd: 4", "sd: 4, lower: 2, upper: 1"), "must be below"),
        (MARGIN.replace("normal, mean: 25", "lognormal, mean: -25"), "a mean above zero"),
        ("", "g.yaml"),
    ],
    ids=lambda value: value[-25:],
)
def test_faults_are_placed_and_explained(run, text, said):
    done = run(text)
    assert done.code == 2
    assert said in done.err
