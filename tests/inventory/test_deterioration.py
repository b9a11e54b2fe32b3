import json
from dataclasses import replace

import numpy as np
import pytest

from expert.api.deterioration import (
    backtest_deterioration,
    fit_deterioration,
    forecast_inventory,
    forecast_rating,
    section_prior,
)
from expert.base.errors import AnalysisError, InputError
from expert.files.datafolders import DataFolders
from expert.markov.modelfile import load_model
from validation.shippedmodels import distances, korean_grades


@pytest.fixture(scope="module")
def folder(examples):
    return examples / "deterioration"


@pytest.fixture(scope="module")
def quick(tmp_path_factory, examples):
    """A data folder with few splits, for tests that are not about the cross-validation."""
    root = tmp_path_factory.mktemp("data")
    name = "knowledge_base/deterioration/fitting.yaml"
    text = (examples.parent / name).read_text("utf-8")
    (root / name).parent.mkdir(parents=True)
    text = text.replace("origins: 3", "origins: 2").replace("folds: 5", "folds: 2")
    (root / name).write_text(text.replace("[10, 100]", "[30]"), "utf-8")
    return root


def simulated(path, bridges=600, built=True):
    """Steel falls twice as fast as concrete. Inspections are one to three years apart."""
    random, lines = np.random.default_rng(3), ["bridge,built,year,rating,material"]
    for number in range(bridges):
        material, leave = [("concrete", 0.04), ("steel", 0.08)][number % 2]
        year, state, origin = 2000, int(random.integers(3)), int(random.integers(1970, 2000))
        while year <= 2020:
            lines.append(f"b{number},{origin if built else ''},{year},{'ABCDE'[state]},{material}")
            gap = int(random.integers(1, 4))
            year, state = year + gap, min(4, state + random.binomial(gap, leave))
    path.write_text("\n".join(lines))
    return path


@pytest.fixture(scope="module")
def stored(tmp_path_factory, quick):
    root = tmp_path_factory.mktemp("model")
    fit_deterioration(simulated(root / "h.csv", 300), root / "m.json", data=quick)
    return (root / "m.json").read_text("utf-8")


def reasons(ledger):
    return {entry.reason: entry.count for entry in ledger.set_aside}


def codes(result):
    return {note.code.partition(".")[2] for note in result.warnings}


def test_the_fit_to_table_4_is_close_and_warns_of_survivors(folder):
    found = fit_deterioration(folder / "slab_counts.csv")
    assert (found.bridges, found.basis) == (10_238, "snapshot")
    assert found.distance <= 0.07
    assert "survivors" in codes(found)
    assert found.model.leave[:, 3].min() >= 0.05 - 1e-12


def test_groups_recover_their_own_rates(tmp_path, quick):
    model = fit_deterioration(simulated(tmp_path / "h.csv", 3000), by="material", data=quick).model
    for name, leave in (("concrete", 0.04), ("steel", 0.08)):
        assert model.group(name).leave[2:8, :3].mean() == pytest.approx(leave, rel=0.15)


def test_histories_with_no_year_built_give_one_band(tmp_path, quick):
    found = fit_deterioration(simulated(tmp_path / "h.csv", built=False), data=quick)
    assert (found.model.starts, found.model.last_age) == ((1,), None)
    assert found.model.leave[0, :3] == pytest.approx(0.06, rel=0.2)
    assert "no_ages" in codes(found)


def test_every_row_and_every_rise_is_accounted_for(tmp_path):
    rows = "x,2010,B x,2012,C x,2012,B x,2014,A x,2016,N x,2030,E y,2010,B y,2013,B z,2010,A y,,C"
    file = tmp_path / "h.csv"
    file.write_text("bridge,year,rating,built\n" + "".join(f"{r},1990\n" for r in rows.split()))
    found = fit_deterioration(file, until=2020)
    aside = dict.fromkeys(("no_year", "too_late", "duplicate", "not_rated", "single_record"), 1)
    assert (found.rows.read, found.rows.used, reasons(found.rows)) == (10, 5, aside)
    assert (found.rises.intervals, found.rises.count, found.rises.repairs) == (3, 1, 1)


def test_histories_that_only_rise_give_no_model(tmp_path):
    (tmp_path / "h.csv").write_text("bridge,built,year,rating\nx,1990,2010,C\nx,1990,2012,A\n")
    with pytest.raises(AnalysisError, match="repair"):
        fit_deterioration(tmp_path / "h.csv")


def test_nothing_after_the_last_fitted_year_reaches_the_model(tmp_path, quick):
    file = simulated(tmp_path / "h.csv", 150)
    before = fit_deterioration(file, until=2012, data=quick).model
    lines = file.read_text().splitlines()
    late = [line.split(",") for line in lines[1:]]
    changed = [",".join([*r[:3], "E" if int(r[2]) > 2012 else r[3], r[4]]) for r in late]
    file.write_text("\n".join([lines[0], *changed]))
    assert fit_deterioration(file, until=2012, data=quick).model.bands == pytest.approx(
        before.bands
    )


def test_the_backtest_scores_what_fit_writes_and_network_forecasts(folder, tmp_path):
    header, *lines = (folder / "histories.csv").read_text("utf-8").splitlines()
    rows = [dict(zip(header.split(","), line.split(","), strict=True)) for line in lines]
    known = [line for line, row in zip(lines, rows, strict=True) if int(row["year"]) <= 2018]
    (tmp_path / "known.csv").write_text("\n".join([header, *known]), "utf-8")
    fit_deterioration(folder / "histories.csv", tmp_path / "m.json", until=2018)
    found = backtest_deterioration(folder / "histories.csv", until=2018, plot=tmp_path / "plot.svg")
    later = {row["bridge"]: row["rating"] for row in rows if int(row["year"]) == found.final.year}
    losses = []
    for years in range(found.final.year - 2018, 15):
        options = {"years": years, "upkeep": "usual", "each": True}
        for one in forecast_inventory(tmp_path / "m.json", tmp_path / "known.csv", **options).each:
            if one.id in later and one.year + years == found.final.year:
                outcome = np.arange(5) >= "ABCDE".index(later[one.id])
                losses.append(((one.distribution.cumsum() - outcome) ** 2).sum())
    assert found.with_repairs.cases == len(losses)
    assert found.with_repairs.scores["model"].rps == pytest.approx(np.mean(losses), abs=1e-6)
    assert "counted chain" in found.written.read_text("utf-8")


def test_ratings_of_an_earlier_structure_are_named_and_a_later_building_is_no_hint(tmp_path, quick):
    file = simulated(tmp_path / "h.csv", 150)
    plain = backtest_deterioration(file, until=2012, data=quick)
    sites = "".join(
        f"\n{name},{built},{year},{rating},steel"
        for name, built in (("replaced", 2016), ("undated", ""))
        for year, rating in ((2010, "D"), (2012, "D"), (2020, "A"))
    )
    file.write_text(file.read_text() + sites)
    found = backtest_deterioration(file, until=2012, data=quick)
    assert found.with_repairs.cases == plain.with_repairs.cases + 1
    assert "built_later" in codes(found) - codes(plain)
    assert reasons(found.rows)["built_later"] == 3
    assert reasons(fit_deterioration(file, until=2012, data=quick).rows)["built_later"] == 2

    model = fit_deterioration(file, data=quick).model
    rows = [row for row in file.read_text().splitlines() if row.split(",")[2] in ("year", "2012")]
    file.write_text("\n".join(rows))
    ahead = forecast_inventory(model, file, years=8, upkeep="usual", each=True)
    own = {one.id: one.distribution for one in ahead.each}
    assert own["replaced"] == pytest.approx(own["undated"])
    assert "earlier_structure" in codes(ahead)


def test_a_rebuilding_that_left_a_bridge_poor_does_not_make_it_young(tmp_path):
    bridges = {
        "never": ("", "DDDDDD"),
        "long ago": (2015, "DDDDDD"),
        "fell since": (2018, "BBBCCD"),
        "just now": (2020, "DDDDDD"),
    }
    rows = (
        f"{name},1960,{rebuilt},{year},{rating}\n"
        for name, (rebuilt, ratings) in bridges.items()
        for year, rating in enumerate(ratings, 2015)
    )
    (tmp_path / "h.csv").write_text("bridge,built,rebuilt,year,rating\n" + "".join(rows))
    found = forecast_inventory("default", tmp_path / "h.csv", years=10, upkeep="usual", each=True)
    poor = {one.id: one.distribution[3:].sum() for one in found.each}
    assert poor["never"] == poor["long ago"] == poor["fell since"] > poor["just now"]


def test_each_bridge_keeps_its_id_whatever_the_order_of_the_rows(tmp_path, quick):
    file = simulated(tmp_path / "h.csv", 300)
    model = fit_deterioration(file, data=quick).model
    assert model.by_record
    header, *lines = file.read_text().splitlines()
    first = forecast_inventory(model, file, years=10, each=True)
    file.write_text("\n".join([header, *np.random.default_rng(0).permutation(lines)]))
    second = {one.id: one for one in forecast_inventory(model, file, years=10, each=True).each}
    assert len(first.each) == len(second) == 300
    for one in first.each:
        assert one.distribution == pytest.approx(second[one.id].distribution)
        assert not one.distribution[: "ABCDE".index(one.rating)].any()
    assert sum(one.distribution for one in first.each) == pytest.approx(first.counts[-1])
    assert first.rows.used == len(lines)
    assert first.poor_low[-1] < first.poor[-1] < first.poor_high[-1]


@pytest.mark.parametrize(
    "change",
    [
        lambda chain: chain["moves"][0]["log_odds"].pop(),
        lambda chain: chain["moves"][0].update(kind="fall"),
        lambda chain: chain["moves"][1].update(by_age="steep"),
        lambda chain: chain["levels"].update(states=[0, 1, 2, 3, 7]),
        lambda chain: chain["factors"].pop(),
    ],
)
def test_a_damaged_chain_by_record_is_refused(stored, tmp_path, change):
    document = json.loads(stored)
    change(document["by_record"])
    (tmp_path / "m.json").write_text(json.dumps(document))
    with pytest.raises(InputError, match=r"m\.json"):
        forecast_rating(tmp_path / "m.json", "B")


def test_updates_move_from_the_prior_to_the_data_and_leave_older_ages_alone(folder, tmp_path):
    counts, file = folder / "slab_counts.csv", tmp_path / "m.json"
    prior = section_prior(folder / "slab.yaml", file, years=60, sample_size=500).model
    distances = [fit_deterioration(counts, file, prior=file).distance for _ in range(3)]
    assert distances == sorted(set(distances), reverse=True)
    last = fit_deterioration(counts, prior=file)
    assert last.model.bands[6:] == pytest.approx(prior.bands[6:], abs=1e-8)
    assert (last.model.last_age, "prior_beyond" in codes(last)) == (60, True)


def test_a_network_is_the_sum_of_its_bridges(tmp_path):
    rows = "bridge,built,year,rating\na,2000,2020,B\nb,1960,2020,D\nc,,2020,A\nd,2000,2020,\n"
    (tmp_path / "n.csv").write_text(rows)
    policy = {"years": 12, "repair_at": "D", "repair_gain": 2}
    found = forecast_inventory("default", tmp_path / "n.csv", **policy)
    singles = [
        forecast_rating("default", r, age=a, **policy)
        for r, a in (("B", 20), ("D", 60), ("A", None))
    ]
    assert found.counts == pytest.approx(sum(one.distribution for one in singles))
    assert found.repairs == pytest.approx(sum(one.repairs for one in singles))
    assert reasons(found.rows) == {"not_rated": 1}


def test_in_a_network_a_bridge_follows_its_group_or_else_all_bridges(folder, tmp_path, quick):
    model = fit_deterioration(folder / "histories.csv", by="material", data=quick).model
    (tmp_path / "n.csv").write_text("bridge,age,rating,material\na,9,B,steel\nb,9,B,timber\n")
    found = forecast_inventory(model, tmp_path / "n.csv")
    singles = [forecast_rating(model, "B", age=9, group=group) for group in ("Steel", None)]
    assert found.counts == pytest.approx(sum(one.distribution for one in singles))
    assert "pooled" in codes(found)


def test_one_element_file_is_fitted_at_an_assumed_age_and_says_so(tmp_path):
    record = "<EN>12</EN><CS1>20</CS1><CS2>50</CS2><CS3>20</CS3><CS4>10</CS4></FHWAED>"
    records = (f"<FHWAED><STATE>1</STATE><STRUCNUM>{n}</STRUCNUM>{record}" for n in range(500))
    file = tmp_path / "elements.xml"
    file.write_text(f"<FHWAELEMENT>{''.join(records)}</FHWAELEMENT>")
    found = fit_deterioration(file, tmp_path / "model.json")
    assert found.model.leave[:, 0] == pytest.approx([1 - 0.2 ** (1 / 41)], rel=0.02)
    assert "assumed_age" in codes(found)
    assert "assumed to be 41 years" in forecast_rating(tmp_path / "model.json", "CS1").source.en


def test_elements_take_ages_from_nbi_or_changes_from_a_second_year(folder, tmp_path, quick):
    elements = folder / "elements_2024.xml"
    with pytest.raises(InputError, match="NBI file"):
        fit_deterioration(elements, method="curve")
    found = fit_deterioration([elements, folder / "nbi_2024.txt"], component="215")
    assert (found.bridges, found.model.scale.name) == (12, "element")
    assert reasons(found.rows) == {"no_elements": 48, "other_element": 12}

    files = [tmp_path / "2018.xml", tmp_path / "2020.xml"]
    for file, good in zip(files, (100, 81), strict=True):
        record = f"<EN>12</EN><CS1>{good}</CS1><CS2>{100 - good}</CS2></FHWAED>"
        records = (f"<FHWAED><STATE>1</STATE><STRUCNUM>{n}</STRUCNUM>{record}" for n in range(500))
        file.write_text(f"<FHWAELEMENT>{''.join(records)}</FHWAELEMENT>")
    model = fit_deterioration(files, data=quick).model
    assert model.leave[0, 0] == pytest.approx(0.1, abs=0.005)  # 0.81 = 0.9²
    assert forecast_inventory(model, files, years=0).counts[0] == pytest.approx([405, 95, 0, 0])


def test_on_oregon_the_default_beats_no_change_by_15_percent(shared):
    found = backtest_deterioration(shared / "data" / "history" / "oregon_decks.csv", until=2012)
    assert (found.final.year, found.selection.by) == (2022, "years")
    assert found.final.skill["model"] >= 0.15
    assert found.unseen_skill >= 0.15
    assert found.final.skill["plain_chain"] == pytest.approx(0.13, abs=0.02)
    assert found.final.scores["model"].coverage >= 0.8


def test_two_nbi_years_become_histories(shared):
    found = fit_deterioration([shared / "data" / "nbi" / f"DC{year}.txt" for year in (19, 22)])
    assert (found.basis, found.bridges, found.rows.read) == ("histories", 238, 492)


@pytest.mark.parametrize(
    ("name", "by"), [("nbi/MD22.txt", "material"), ("korea/standard_2019.xls", "type")]
)
def test_real_snapshots_fit_by_group_and_never_stand_still(shared, name, by):
    found = fit_deterioration(shared / "data" / name, by=by)
    assert sum(group.bridges for group in found.groups) == found.rows.used
    assert min(group.leave.min() for group in found.model.groups.values()) >= 0.01 - 1e-12


def test_on_ontario_both_futures_beat_their_counted_chains(shared, quick):
    file = shared / "data" / "history" / "ontario_2020.csv"
    found = backtest_deterioration(file, until=2010, at=2020, data=quick)
    assert "index" in found.selection.choice.parts
    assert found.with_repairs.gain["plain_chain"] >= 0
    assert found.final.gain["plain_chain"] >= 0.1


def test_with_usual_upkeep_the_shipped_model_gives_koreas_grades_by_age(shared):
    ages, states = korean_grades(shared / "data")
    assert distances(load_model("default", DataFolders()), ages, states)[0] <= 0.1


def test_a_network_forecasts_the_models_own_component_and_names_the_unrated(tmp_path):
    rows = (
        "bridge,built,year,deck,superstructure,substructure\na,1990,2020,8,5,7\nb,1990,2020,N,6,6\n"
    )
    (tmp_path / "n.csv").write_text(rows)
    model = replace(load_model("nbi", DataFolders()), component="deck")
    found = forecast_inventory(model, tmp_path / "n.csv", each=True, scale="nbi")
    assert ([(one.id, one.rating) for one in found.each], found.unrated) == ([("a", "8")], ("b",))
    assert "own_component" in codes(found)
