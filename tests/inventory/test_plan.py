"""Plans of small inventories, against figures worked by hand and the rules that always hold."""

import json
from dataclasses import replace
from itertools import product

import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from expert.api.deterioration import forecast_inventory
from expert.api.plan import plan_inventory
from expert.files.datafolders import DataFolders
from expert.files.jsondoc import to_json
from expert.inventory.plan.model import on_scale
from expert.inventory.plan.planner import plan_for
from expert.inventory.readers.detect import read_inventory
from expert.markov.modelfile import load_model, scale_named

HEADER = "bridge,rating,built,year,length,width,traffic,trucks,detour,status"
# 100 m² at 4,000,000 won. With no traffic, emergency works cost half of that.
NEW, EMERGENCY = 4e8, 2e8


def bridge(name, rating, length=10, traffic=0, detour=10, built=1990, status=""):
    return f"{name},{rating},{built},2024,{length},10,{traffic},0,{detour},{status}"


@pytest.fixture
def planned(tmp_path):
    def plan(rows, budget, years=3, stay=None, **options):
        (tmp_path / "bridges.csv").write_text("\n".join([HEADER, *rows]), encoding="utf-8")
        if stay:
            scale = {"name": "own", "states": list("ABCDE"), "values": [5, 4, 3, 2, 1], "poor": "D"}
            bands = [{"from_age": 1, "stay": stay}]
            model = {"name": "own", "source": "a test", "scale": scale, "bands": bands}
            options["model"] = tmp_path / "model.json"
            options["model"].write_text(json.dumps(model))
        return plan_inventory(tmp_path / "bridges.csv", budget, years, scale="korean", **options)

    return plan


def codes(plan):
    return {warning.code: warning.values for warning in plan.warnings}


def test_risk_is_the_chance_of_an_emergency_times_its_cost(planned):
    plan = planned([bridge("a", "D", traffic=1000, detour=20)], 0)
    day = 1000 * (25_000 * 20 / 50 + 170 * 20) * 1.5
    assert plan.today.risk == pytest.approx(0.03 * 0.5 * (NEW + 240 * day))
    assert plan.today.backlog == pytest.approx(0.2 * NEW)


def test_benefit_cost_and_reserve_by_hand(planned):
    plan = planned([bridge("a", "C")], 1e9, years=2, stay=[1, 0.9, 0.8, 1])
    left, repaired = 0.8 * 0.002 + 0.2 * 0.03, 0.9 * 0.0001 + 0.1 * 0.002
    assert plan.benefit == pytest.approx(EMERGENCY * (0.002 - 0.0001 + (left - repaired) / 1.04))
    assert [year.spent for year in plan.years] == [0.04 * NEW, 0]
    assert [year.reserve for year in plan.years] == pytest.approx([0, 0.1 * 0.04 * NEW], abs=1)
    assert plan.years[1].shares == pytest.approx({"A": 0, "B": 0.9, "C": 0.1, "D": 0, "E": 0})
    assert plan.do_nothing.years[1].poor == pytest.approx(1 - 0.8**2)
    assert plan.table["poor_chance"][0] == pytest.approx(1 - 0.8**2)


def test_a_sound_bridge_is_named_once_it_probably_needs_repair(planned):
    plan = planned([bridge("a", "B")], 1e9, years=4, stay=[1, 0.7, 1, 1])
    assert plan.programme.select("year", "cost").rows() == [(3, round(0.51 * 0.04 * NEW))]


def test_a_replaced_bridge_declines_as_a_new_one(planned):
    plan = planned([bridge("old", "B", built=1950), bridge("a", "E", built=1950)], NEW, years=3)
    assert plan.programme.row(0, named=True)["work"] == "replace"
    new = load_model("default", DataFolders()).distributions(np.eye(5)[0], 0, 3)
    assert [2 * year.shares["A"] for year in plan.years] == pytest.approx(new[1:, 0])


def test_the_plan_is_the_best_of_all_programmes(planned):
    """Nothing declines, so a repair saves the same risk in each year that is left."""
    sizes, traffic, budget = [6, 5, 5, 9, 4], [700, 500, 480, 900, 100], 1.6e7
    rows = [bridge(n, "C", size, t) for n, (size, t) in enumerate(zip(sizes, traffic, strict=True))]
    plan = planned(rows, budget, years=2, stay=[1, 1, 1, 1])
    new = np.array(sizes) * 4e7
    saved = 0.0019 * 0.5 * (new + 240 * np.array(traffic) * 6700 * 1.5)
    worth = np.array([1 + 1 / 1.04, 1 / 1.04, 0])
    best = max(
        saved @ worth[years]
        for years in map(np.array, product(range(3), repeat=5))
        if all(round(0.04 * new[years == t].sum()) <= budget for t in range(2))
    )
    assert plan.benefit == pytest.approx(best)
    assert plan.benefit > plan.worst_first.benefit
    assert plan.gap < 1e-4


def test_alerts_come_first_and_those_left_are_named(planned):
    rows = [bridge("busy", "C", traffic=90_000), bridge("huge", "E", length=900)]
    rows += [bridge(name, "D", traffic=n) for n, name in enumerate(["third", "second", "first"])]
    plan = planned(rows, 8.8e7, years=2)
    assert plan.table["id"].to_list() == ["huge", "first", "second", "third", "busy"]
    assert plan.programme.select("id", "year").rows() == [("first", 1), ("second", 2)]
    assert [b["id"] for b in plan.alerts.uncovered] == ["huge", "third"]
    assert [b["id"] for b in plan.alerts.deferred] == ["second"]
    assert codes(plan)["plan.too_dear"]["count"] == 1


def test_a_closed_bridge_has_an_alert_if_a_repair_would_help(planned):
    plan = planned([bridge("a", "C", status="closed"), bridge("b", "A", status="closed")], 0)
    assert plan.table.select("id", "alert").rows() == [("a", True), ("b", False)]


def test_what_is_missing_is_counted_and_never_sound(planned):
    rows = ["blank,,,,,,,,,", bridge("fair", "C", 40, 5000), "bare,C,,,,,,,,"]
    plan = planned(rows, 0)
    assert plan.table["id"].to_list() == ["blank", "bare", "fair"]
    assert plan.unknown == dict.fromkeys(plan.unknown, 2) | {"rating": 1}
    assert plan.today.poor == pytest.approx(1 / 3)
    assert sum(plan.condition.values()) == 2
    assert {f"plan.unknown_{name}" for name in plan.unknown} <= codes(plan).keys()


def test_a_bridge_is_paid_for_once_by_its_worst_row(planned):
    plan = planned([bridge("a", "C"), bridge("a", "D"), bridge("a", "D")], 1e12)
    assert (plan.works, plan.spent, plan.rows.read, plan.rows.used) == (1, 0.2 * NEW, 3, 1)


def test_holding_a_steady_network_costs_its_yearly_decline(planned):
    """A tenth of the sound bridges fall each year, so x repairs suffice where x = (20 + x) / 10."""
    rows = [bridge(n, "B") for n in range(20)] + [bridge(f"c{n}", "C") for n in range(3)]
    plan = planned(rows, 0, years=6, stay=[1, 0.9, 1, 1])
    assert plan.holding.holds
    assert plan.holding.budget == pytest.approx(20 / 9 * 0.04 * NEW, rel=0.05)


def test_a_perfect_network_cannot_be_held(planned):
    plan = planned([bridge("a", "A"), bridge("b", "A")], 1e9)
    assert (plan.holding.holds, plan.works, plan.gap) == (False, 0, 0)


BRIDGES = st.lists(
    st.tuples(
        st.sampled_from([*"ABCCCDE", ""]),
        st.sampled_from([3, 10, 25, 400, ""]),
        st.sampled_from([0, 50, 4000, 90_000, ""]),
        st.sampled_from([0, 2, 60, ""]),
        st.sampled_from([1930, 1995, 2024, ""]),
    ),
    min_size=1,
    max_size=9,
)


@given(BRIDGES, st.sampled_from([0, 0.5, 5e7, 2e8, 1e9, 1e12]), st.integers(1, 6))
def test_every_plan_keeps_the_rules(planned, bridges, budget, years):
    rows = [bridge(n, *values) for n, values in enumerate(bridges)]
    plan = planned(rows, budget, years)
    assert plan.bound >= plan.benefit >= plan.worst_first.benefit >= plan.do_nothing.benefit == 0
    assert len(plan.years) == years
    for way in (plan, plan.worst_first):
        for year, untouched in zip(way.years, plan.do_nothing.years, strict=True):
            assert 0 <= year.spent <= year.spent + year.reserve <= budget
            assert sum(year.shares.values()) == pytest.approx(1)
            assert year.poor <= untouched.poor + 1e-9
    for year in plan.years:
        assert plan.table.filter(year=year.year)["cost"].sum() == year.spent
    assert plan.table["benefit"].sum() == pytest.approx(plan.benefit)
    assert plan.bridges == plan.rows.used == len(rows)
    paid = plan.table.filter(alert=True, year=1)["cost"].sum()
    assert all(
        b["cost_today"] > budget - paid for b in plan.alerts.deferred + plan.alerts.uncovered
    )
    json.dumps(to_json(plan), allow_nan=False)


@settings(max_examples=15)
@given(BRIDGES, st.integers(1, 12))
def test_the_holding_budget_holds(planned, bridges, years):
    rows = [bridge(n, *values) for n, values in enumerate(bridges)]
    holding = planned(rows, 0, years).holding
    plan = planned(rows, holding.budget, years)
    end, today = plan.years[-1], plan.today
    held = end.poor <= today.poor + 1e-8 and end.backlog <= today.backlog * (1 + 1e-8)
    assert held == holding.holds


def test_a_worse_busier_larger_or_remoter_bridge_never_ranks_lower(planned):
    levels = ("ABCDE", [5, 50], [0, 100, 9000], [0, 1, 30])
    grid = list(product(*(range(len(level)) for level in levels)))
    rows = [
        bridge(n, *(level[i] for level, i in zip(levels, at, strict=True)))
        for n, at in enumerate(grid)
    ]
    table = planned(rows, 0, 1).table
    order = np.argsort(table["id"].cast(int).to_numpy())
    rank, risk = (table[name].to_numpy()[order].reshape(5, 2, 3, 3) for name in ("rank", "risk"))
    for axis in range(3):
        assert (np.diff(rank, axis=axis) < 0).all()
    assert (np.diff(risk, axis=3) >= 0).all()
    assert (rank[:, :, 1:, 2] < rank[:, :, 1:, 1]).all()


def test_a_model_keeps_its_pace_on_another_scale():
    data = DataFolders()
    model, nbi = load_model("oh-kim-project", data), scale_named("nbi", data)
    assert on_scale(model, model.scale, 0).leave == pytest.approx(model.leave)
    # From 9 to 8 and from 8 to 7 are each half of the way from A to B.
    stay = 1 - on_scale(model, nbi, 0).leave
    assert stay[:, 0] == pytest.approx((1 - model.leave[:, 0]) ** 2)


def test_a_scour_critical_bridge_has_an_alert_and_a_price_whatever_its_rating(tmp_path):
    rows = ["bridge,rating,built,year,length,width", *(f"{r},{r},1990,2024,10,10" for r in "ACB")]
    (tmp_path / "b.csv").write_text("\n".join(rows))
    found = read_inventory(tmp_path / "b.csv", DataFolders())
    flagged = replace(found, records=found.records.with_columns(scour_critical=pl.col("id") != "B"))
    plan = plan_for(flagged, 1e9, 2, DataFolders())
    works = plan.programme.select("id", "year", "work", "cost").rows()
    assert works == [("C", 1, "repair", 5.6e7), ("A", 1, "protect", 0.1 * NEW)]
    assert (plan.alerts.count, plan.alerts.scour_critical, plan.today.poor) == (2, 2, 0)
    assert len(plan_for(flagged, 0, 2, DataFolders()).alerts.uncovered) == 2


def test_doing_nothing_is_the_future_with_no_upkeep(examples):
    file = examples / "deterioration" / "nbi_2024.txt"
    plan, none = plan_inventory(file, 0, 10), forecast_inventory("nbi", file, years=10)
    assert [year.poor for year in plan.do_nothing.years] == pytest.approx(
        none.poor[1:] / none.total
    )
