"""The cost chapter of a diagnosis, from a bridge's folder to its page."""

import shutil

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from expert.base.errors import InputError
from expert.base.letters import Letter
from expert.bridge.places import Place
from expert.diagnosis.bridgefolder import read_case
from expert.diagnosis.run import diagnose_case
from expert.files.datafolders import SHIPPED, DataFolders
from expert.files.jsondoc import to_json
from expert.files.wording import Wording
from expert.inspection.sizes.shares import MemberSizes
from expert.maintenance.pricing import Pricer
from expert.maintenance.reader import read_prices
from expert.reporting.templating import fill_template

BRIDGE = "name: Test\ntype: rc_girder\nspans_m: [20, 20]\nwidth_m: 10\nsheet: sheet.csv\n"
DATED = "built: 1995\ninspected: 2025-05-01\n"
KINDS = (
    *("deck", "girder", "cross beam", "pavement", "drainage", "railing", "expansion joint"),
    *("bearing", "abutment", "pier", "foundation"),
)
SOUND = [f"{kind},all,none" for kind in KINDS]


def diagnose(
    folder, rows, extra=DATED, header="member,location,defect,severity,extent,grade", data=None
):
    (folder / "bridge.yaml").write_text(BRIDGE + extra)
    lines = [row + "," * (header.count(",") - row.count(",")) for row in rows]
    (folder / "sheet.csv").write_text("\n".join([header, *lines]) + "\n")
    return diagnose_case(read_case(folder, DataFolders.at(data)))


def policy(costs, name):
    return next(one for one in costs.policies if one.policy == name)


def codes(notes):
    return {note.code.removeprefix("costs.") for note in notes}


def page(diagnosis, lang):
    context = {"result": diagnosis.costs, "diagnosis": diagnosis, "bridge": diagnosis.bridge}
    return fill_template("chapters/costs.html", context, Wording.load(lang))


def test_repairs_follow_the_ranking_and_are_priced_by_hand(tmp_path):
    rows = [*SOUND, "girder,S1,,,,D2", "pier,P1,,,,E2", "pavement,S2,pothole,moderate,moderate"]
    found = diagnose(tmp_path, rows)
    costs = found.costs
    ranked = [(r.rank, r.member, r.location) for r in found.condition.repairs]
    assert [(r.rank, r.member, r.location) for r in costs.repairs] == ranked
    by_member = {repair.member: repair for repair in costs.repairs}
    assert by_member["girder"].cost == approx(0.25 * 200 * 450_000)  # a quarter of its bars
    assert (by_member["pier"].cost, by_member["pier"].action) == (10 * 20_000_000, "replace")
    extent = {"B": 0.015, "C": 0.08}[by_member["pavement"].grade.letter]
    assert by_member["pavement"].cost == approx(200 * extent * 120_000)
    assert costs.repairs_total == approx(sum(repair.cost for repair in costs.repairs))
    assert costs.urgent_total == approx(sum(r.cost for r in costs.repairs if r.urgent))
    assert codes(costs.warnings) == {"beyond_repair"}


def test_a_measured_area_is_priced_with_its_allowance(tmp_path):
    found = diagnose(tmp_path, ["abutment,A1,spalling,2"], header="member,location,defect,area_m2")
    (line,) = found.costs.repairs[0].lines
    assert (line.measured, line.area_m2) == (True, approx(3))
    assert line.cost == approx(3 * {"patching": 350_000, "rebar repair": 450_000}[line.method])


@settings(max_examples=10)
@given(
    st.dictionaries(st.sampled_from(KINDS), st.sampled_from("abcde"), min_size=1),
    st.sampled_from([0, 0.3]),
)
def test_no_allowed_policy_leaves_an_alert_or_beats_the_best(tmp_path, grades, rate):
    rows = [f"{kind},all,,,,{letter}" for kind, letter in grades.items()] + ["girder,S1,,,,d"]
    found = diagnose(
        tmp_path, rows, f"daily_traffic: 60000\ncosts: {{discount_rate: {rate}, years: 10}}\n"
    )
    costs = found.costs
    acted = {(action.member, action.location) for action in costs.today}
    alerted = {(alert.member, alert.location) for alert in found.condition.alerts}
    assert ("girder", "S1") in alerted and alerted <= acted
    assert not policy(costs, "do_nothing").allowed
    assert len(costs.policies) == 5
    for one in costs.policies[1:]:
        assert one.years_at_alert == 0
        assert costs.best.total <= one.total * (1 + 1e-12)
        assert one.total == approx(sum(one.costs.values())) == one.cumulative[-1]


def test_an_alert_is_repaired_even_where_waiting_is_cheaper(tmp_path):
    found = diagnose(
        tmp_path,
        [*SOUND, "bearing,P1,,,,D1"],
        DATED + "daily_traffic: 0\ncosts: {discount_rate: 0.3}\n",
    )
    assert policy(found.costs, "do_nothing").total < found.costs.best.total
    assert found.costs.repairs[0].action in ("repair", "replace")


def test_todays_repair_and_a_later_one_cost_the_same(tmp_path):
    found = diagnose(tmp_path, [*SOUND, "girder,S2,,,,C1"])
    case = read_case(tmp_path, DataFolders())
    sizes = MemberSizes(case.bridge, case.knowledge, case.costs.survey)
    later = Pricer(case.costs.prices, sizes, 1.0).usual_repair(Place("girder", "S2"), Letter.C)
    (graded,) = (repair for repair in found.costs.repairs if repair.location == "S2")
    assert later == graded.cost == approx(0.08 * 200 * 350_000)


PRICE_TABLE = '공법,단위,단가\n균열 주입보수,m,"90,000"\n단면보수,㎡,300000\n가설비계,식,1000000\n'


def test_a_firms_own_prices_count_in_their_own_units(tmp_path):
    (tmp_path / "prices.csv").write_text(PRICE_TABLE, encoding="utf-8")
    extra = DATED + "costs: {prices: prices.csv, price_factor: 2}\n"
    header = "member,location,defect,crack width,length,count"
    costs = diagnose(tmp_path, ["pier,P1,crack,0.7,4,2"], extra, header).costs
    (line,) = (line for line in costs.repairs[0].lines if line.own_price)
    assert (line.unit, line.measured_quantity, line.quantity) == ("m", 8, 12)
    assert line.cost == approx(12 * 90_000)
    (unused,) = (note for note in costs.warnings if note.code == "costs.unused_prices")
    assert unused.values["rows"] == ("4 (가설비계)",)


@pytest.mark.parametrize(
    ("row", "cause"),
    [("patching,ton,5", "not a unit"), ("patching,m2,", "no price"), ("tea,m2,5", "no repair")],
)
def test_a_price_table_at_fault_is_refused(tmp_path, row, cause):
    (tmp_path / "prices.csv").write_text(f"method,unit,price\n{row}\n")
    with pytest.raises(InputError, match=cause):
        diagnose(tmp_path, SOUND, DATED + "costs: {prices: prices.csv}\n")


def test_another_currency_divides_every_cost_by_its_rate(tmp_path):
    rows = [*SOUND, "girder,S1,,,,D1", "deck,S1,,,,B1"]
    won = diagnose(tmp_path, rows).costs
    euros = diagnose(tmp_path, rows, DATED + "costs: {currency: EUR, exchange_rate: 1500}\n").costs
    assert (euros.currency, 1500 * euros.repairs_total) == ("EUR", approx(won.repairs_total))
    assert [1500 * p.total for p in euros.policies] == approx([p.total for p in won.policies])
    with pytest.raises(InputError, match="exchange_rate"):
        diagnose(tmp_path, rows, DATED + "costs: {currency: EUR}\n")


def test_the_threshold_policy_expects_the_repairs_of_the_forecast(tmp_path):
    """The forecast repairs a member in the year after it is found, so it counts a few less."""
    found = diagnose(tmp_path, [f"{kind},all,,,,b" for kind in KINDS])
    expected = sum(kind.expected_repairs for kind in found.forecast.members)
    assert found.costs.years == found.forecast.years
    assert policy(found.costs, "threshold").repairs == approx(expected, rel=0.1)


def test_missing_data_is_shown_and_never_cheaper(tmp_path):
    whole = diagnose(tmp_path, SOUND).costs
    unseen, undated = diagnose(tmp_path, SOUND[:1]).costs, diagnose(tmp_path, SOUND, "").costs
    assert not whole.repairs
    assert unseen.best.total > whole.best.total
    assert undated.best.total >= whole.best.total
    assert codes(unseen.warnings) == {"uninspected"}
    assert {"assume_no_age", "assume_no_traffic"} <= codes(undated.assumptions)
    assert sum(rule.count for rule in unseen.rules) == sum(rule.count for rule in whole.rules)


def test_repairs_that_nobody_looked_for_are_unknown_and_not_zero(tmp_path):
    found = diagnose(tmp_path, SOUND[:1])
    assert found.costs.not_inspected == len(found.condition.not_inspected)
    assert '<div class="value">unknown</div>' in page(found, "en")
    assert "No repair is ranked" not in page(found, "en")


def test_an_unseen_face_does_not_put_off_the_repair_of_the_other(tmp_path):
    costs = diagnose(tmp_path, ["deck underside,S1,spalling,moderate,local"]).costs
    assert costs.repairs[0].action == "repair"


def test_replacement_closes_the_bridge_once(tmp_path):
    costs = diagnose(tmp_path, SOUND, DATED + "costs: {years: 1}\n").costs
    day = 5000 * 1.5 * (0.85 * (25_000 / 5 + 1700) + 0.15 * (35_000 / 5 + 5000))
    assert policy(costs, "replacement").costs["road_users"] == approx(240 * day)


def test_the_price_factor_scales_the_works(tmp_path):
    rows = [*SOUND, "deck,S1,spalling,severe,wide", "railing,S1,spalling,mild,isolated"]
    plain, doubled = (
        diagnose(tmp_path, rows, f"costs: {{price_factor: {f}}}\n").costs for f in (1, 2)
    )
    assert [r.cost for r in doubled.repairs] == approx([2 * r.cost for r in plain.repairs])


def test_a_whole_bridge_is_priced_for_arrays():
    prices = read_prices(DataFolders.at())
    assert prices.by_rating("repair", [5, 2.5, 1]) == approx([0.004, 0.12, 0.5])
    days = prices.road_users.closed_day([np.nan, 10_000, 0], np.nan, [10, np.nan, 3])
    assert days[1] == approx(2 * days[0])
    assert days[2] == 0


def test_a_misspelt_price_is_refused(tmp_path):
    (tmp_path / "knowledge_base").mkdir()
    text = (SHIPPED / "knowledge_base/prices.yaml").read_text(encoding="utf-8")
    (tmp_path / "knowledge_base/prices.yaml").write_text(
        text.replace("  patching:", "  paching:"), encoding="utf-8"
    )
    with pytest.raises(InputError, match=r"prices\.yaml.*Did you mean 'patching'"):
        diagnose(tmp_path, SOUND, data=tmp_path)


@pytest.mark.parametrize("lang", ["en", "ko"])
def test_the_chapter_is_worded_with_many_repairs_and_with_none(tmp_path, lang):
    many = diagnose(
        tmp_path,
        [f"{kind},all,,,,e" for kind in (*KINDS[1:], "deck top", "deck underside")]
        + [
            "cross beam,P1,,,,d",
            "drainage,A1,,,,d",
            "drainage,A2,,,,d",
            "drainage,P1,,,,d",
            "railing,A1,,,,b",
            "railing,A2,,,,b",
        ],
        "",
    )
    assert len(many.costs.repairs) > 30
    assert many.costs.repairs_total < sum(repair.cost for repair in many.costs.repairs)
    shown = page(many, lang)
    assert {"en": "further repairs", "ko": "그 밖의 보수"}[lang] in shown
    assert shown.count('<tr class="strong"') == sum(one.urgent for one in many.costs.repairs) > 28
    assert {"en": "No repair is ranked", "ko": "대상 부재가 없음"}[lang] in page(
        diagnose(tmp_path, SOUND), lang
    )
    assert to_json(many, lang=lang)["costs"]["policies"][-1]["policy"] == "optimal"


@pytest.fixture
def steel(tmp_path, examples):
    """Diagnose the steel example after changes to its files."""
    shutil.copytree(examples / "myeonggok", tmp_path, dirs_exist_ok=True)

    def run(*changes, outlook=True):
        for name, old, new in changes:
            text = (tmp_path / name).read_text(encoding="utf-8")
            assert old in text
            (tmp_path / name).write_text(text.replace(old, new), encoding="utf-8")
        return diagnose_case(read_case(tmp_path, DataFolders.at()), outlook=outlook)

    return run


def test_the_girder_index_feeds_today_and_the_forecast(steel):
    found = steel(("lcc.yaml", "web_height_mm: 2000", "web_height_mm: 1000"))
    beta = found.costs.girder.beta
    girders = [member for member in found.condition.members if member.member == "girder"]
    assert [member.update.prior for member in girders] == [beta[0]] * 3
    assert found.condition.system.rating.beta < 3
    track = next(kind.track for kind in found.forecast.members if kind.member == "girder")
    assert (track.beta_high <= beta + max(0, track.beta[0] - beta[0]) + 1e-9).all()
    assert "strengthening" in [line.method for line in found.costs.repairs[0].lines]
    assert "lcc.yaml" in [file.name for file in found.provenance.inputs]
    assert steel(outlook=False).beta == approx(found.beta)
    assert "Reliability of the steel girder" in page(found, "en")


def test_an_undated_inspection_takes_the_girder_at_the_end_of_its_life(steel):
    costs = steel(("bridge.yaml", "inspected: 2026-05-20\n", "")).costs
    assert costs.girder.age == 75
    assert "assume_girder_age" in codes(costs.assumptions)
    assert "girder_falls" in codes(costs.warnings)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("lcc: lcc.yaml", "lcc: other.yaml", "there is no file 'other.yaml'"),
        ("lcc: lcc.yaml", "lcc: ../lcc.yaml", "outside the bridge's folder"),
        ("steel_box_girder", "psc_girder", "describes a steel girder"),
        ("[40, 50, 40]", "[40, 65, 40]", "are not this bridge's"),
    ],
)
def test_an_lcc_file_that_does_not_belong_is_refused(steel, old, new, message):
    with pytest.raises(InputError, match=rf"bridge\.yaml, line \d+, costs\.lcc: .*{message}"):
        steel(("bridge.yaml", old, new))


def test_one_failed_girder_of_five_costs_a_fifth(tmp_path):
    rows = [*SOUND, "girder G2,S1,,,,E2"]
    (repair,) = diagnose(tmp_path, rows, DATED + "girders: 5\n").costs.repairs
    assert (repair.cost, repair.beyond_repair) == (approx(200 * 1_000_000 / 5), False)


def test_an_investigation_is_not_charged_on_top_of_its_repair(tmp_path):
    (repair,) = diagnose(tmp_path, [*SOUND, "girder,S1,spalling,severe,local,E1"]).costs.repairs
    assert len(repair.lines) > 1
    assert repair.cost == approx(0.4 * 200 * 1_000_000)
