"""The chain by record, against enumeration and against histories drawn from a known truth."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from scipy.special import logit

from expert.files.datafolders import DataFolders
from expert.markov.fit.histories import Histories
from expert.markov.fit.historyfit import HistoryFitter
from expert.markov.fit.selection import learner_for, select
from expert.markov.fit.upkeep import doubt_of
from expert.markov.following import follow
from expert.markov.modelfile import read_fit_settings, read_scales
from expert.markov.records.chain import readings
from expert.markov.records.passes import Passes
from expert.markov.settings import Choice

DATA = DataFolders()
SETTINGS, LETTERS, INDEX = read_fit_settings(DATA), *map(read_scales(DATA).get, ("korean", "index"))
FALL, REPAIR = 0.08, np.array([0, 0, 0.05, 0.3, 0.5])


def drawn(bridges=1200, years=16, fall=FALL, slip=0.0, seed=0):
    """Each year a bridge is repaired to A or else may fall. A rating is one off by `slip`."""
    random = np.random.default_rng(seed)
    true = [random.integers(0, 4, bridges)]
    for _ in range(years - 1):
        now = true[-1]
        later = np.minimum(now + (random.random(bridges) < fall), 4)
        true.append(np.where(random.random(bridges) < REPAIR[now], 0, later))
    error = random.choice([-1, 0, 1], (years, bridges), p=[slip / 2, 1 - slip, slip / 2])
    bridge, year = np.indices((bridges, years)).reshape(2, -1)
    age = year + random.integers(10, 60, bridges)[bridge]
    return Histories(bridge, year + 2000, age, (true + error).clip(0, 4).T.ravel())


def fitter(records, *parts, scale=LETTERS):
    choice = Choice(smoothing=1000, error_years=0, half_life=None, parts=parts)
    return HistoryFitter(records, scale, (1,), SETTINGS, choice)


def last_year(model, records, years, upkeep):
    return np.concatenate([one.distribution[-1] for one in follow(model, records, years, upkeep)])


def test_the_passes_agree_with_a_sum_over_every_path():
    learner = learner_for(drawn(60, 6, slip=0.2), LETTERS, SETTINGS, index=False)
    chain = learner.fit(
        Choice(smoothing=9, error_years=0, half_life=None, parts=("scatter",)), 4
    ).chain
    years, rated = np.array([0, 1, 3, 4]), np.array([1, 2, 2, 0])
    panel = replace(learner.panel, records=Histories(0 * years, years, years + 20, rated))
    passes = Passes(chain, panel, panel.design(chain), panel.level)
    steps = []
    for repair, lift, fall in zip(*passes.chances, strict=True):
        made = repair, (1 - repair) * lift, (1 - repair) * (1 - lift) * fall
        moves = sum(own[:, None] * move.to for own, move in zip(made, chain.moves, strict=True))
        steps.append(moves + np.diag(1 - moves.sum(axis=1)))
    scatter = chain.scatter
    read = readings(chain.levels.gaps, scatter.sharpness, 0, scatter.stray)
    total, counts = 0.0, np.zeros((5, 5))
    for path in product(range(5), repeat=5):
        chance = chain.levels.shares[path[0]] * read[path[0], rated[0]]
        chance *= np.prod([step[path[t], path[t + 1]] for t, step in enumerate(steps)])
        for year, now, before in zip(years[1:], rated[1:], rated, strict=False):
            chance *= scatter.fresh * read[path[year], now] + (1 - scatter.fresh) * (now == before)
        total += chance
        np.add.at(counts, (path[:-1], path[1:]), chance)
    assert passes.log_likelihood == pytest.approx(np.log(total))
    assert passes.transitions(np.zeros(4, int), 1, np.ones(4))[0] == pytest.approx(counts / total)


@pytest.mark.parametrize("every", [1, 2])
def test_falls_and_repairs_are_recovered(every):
    records = drawn(3000)
    model = fitter(records.where(records.year % every == 0)).model()
    assert model.leave[0] == pytest.approx(FALL, rel=0.2)
    assert model.repairs.chances[0] == pytest.approx(REPAIR, rel=0.15, abs=0.003)
    assert model.repairs.restores[2:, 0].min() > 0.85


def test_scatter_is_neither_decay_nor_repair():
    records = drawn(slip=0.2)
    naive, hidden = fitter(records), fitter(records, "scatter")
    assert naive.model().leave[0, :3].mean() > 2 * FALL
    assert hidden.model().leave[0, :3].mean() == pytest.approx(FALL, rel=0.15)
    assert hidden.model().repairs.chances[0, 1] < 0.02
    assert hidden.scatter().misplaced == pytest.approx(
        np.mean(records.state != drawn().state), abs=0.02
    )


@pytest.mark.parametrize("slip", [0, 0.2])
def test_cross_validation_keeps_the_hidden_state_only_where_there_is_one(slip):
    chosen = select(drawn(400, slip=slip), LETTERS, SETTINGS).choice
    assert ("scatter" in chosen.parts) == bool(slip)


def test_a_harsh_inspector_is_found():
    records, random = drawn(600, slip=0.1), np.random.default_rng(1)
    who = random.choice(["Kim", "Lee", "Park", "Choi"], len(records.year))
    harsher = (who == "Lee") & (random.random(len(who)) < 0.6)
    rated = replace(records, state=np.minimum(records.state + harsher, 4), inspector=who)
    *others, lee = fitter(rated, "scatter").scatter().inspectors
    assert lee.name == "Lee"
    assert [lee.bias - one.bias for one in others] == pytest.approx([-0.58] * 3, abs=0.1)


def test_a_trait_sets_the_pace_and_its_lack_counts_as_usual():
    steel = np.arange(2000) % 2 == 1
    records = drawn(2000, fall=np.where(steel, 0.16, 0.04))
    records = replace(records, labels={"material": np.where(steel, "steel", "rc")[records.bridge]})
    model = fitter(records, "traits").model()
    effects = model.by_record.moves[-1].effects
    expected = logit(0.16) - logit(0.04)
    assert effects["material: steel"] - effects["material: rc"] == pytest.approx(expected, abs=0.15)
    three = Histories(np.arange(3), *np.full((3, 3), [[2020], [30], [0]]))
    stays = last_year(
        model, replace(three, labels={"material": np.array(["rc", "", "steel"])}), 5, "none"
    )[:, 0]
    assert stays[[0, 2]] == pytest.approx([0.96**5, 0.84**5], abs=0.06)
    assert stays[0] > stays[1] > stays[2]


def test_a_record_of_falls_foretells_more_where_bridges_differ():
    records = drawn(2000, 20, fall=np.where(np.arange(2000) % 2, 0.25, 0.02))
    model = fitter(records, "own_record", "time_in_state").model()
    bridge, year = np.indices((2, 10)).reshape(2, -1)
    two = Histories(bridge, year, year + 20, np.r_[[2] * 10, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2])
    steady, falling = last_year(model, two, 5, "none")[:, 3:].sum(axis=1)
    assert falling > 2 * steady


@pytest.mark.parametrize("parts", [("time_in_state",), ("scatter", "own_record")])
def test_with_no_upkeep_no_rating_ever_improves(parts):
    records = drawn(300, slip=0.3)
    model = fitter(records, *parts).model()
    none, usual = (next(follow(model, records, 20, upkeep)) for upkeep in ("none", "usual"))
    assert none.distribution[0].argmax(axis=1).tolist() == records.state[records.latest].tolist()
    assert usual.distribution.sum(axis=2) == pytest.approx(1)
    assert (np.diff(none.distribution.cumsum(axis=2), axis=0) <= 1e-12).all()
    assert not none.repairs.any() and usual.repairs[-1].all()


def test_an_index_tells_the_top_of_a_band_from_its_foot():
    random, (bridge, year) = np.random.default_rng(0), np.indices((500, 8)).reshape(2, -1)
    index = random.uniform(62, 100, 500)[bridge] - year
    records = Histories(bridge, year, year + 20, INDEX.states_of_index(index), index)
    model = fitter(records, "index", scale=INDEX).model()
    two = Histories(np.arange(2), *np.full((3, 2), [[2020], [24], [2]]), np.array([79.0, 70.5]))
    top, foot = last_year(model, two, 3, "none")[:, 2]
    assert top > 0.9 and foot < 0.2


def test_a_late_rating_of_a_rebuilding_is_a_repair_of_the_old_bridge():
    ages, states = np.array([50, 51, 0, 1, 2, 3]), np.array([3, 3, 3, 3, 0, 0])
    records = Histories(np.zeros(6, int), np.arange(2000, 2006), ages, states)
    assert records.rated_age.tolist() == [50, 51, 52, 53, 2, 3]
    assert records.renewed.tolist() == [False, False, False, True, False]
    assert records.where(slice(2, None)).rated_age.tolist() == [-1, -1, 2, 3]


def rebuilt_late(bridges=400):
    """A poor bridge is rebuilt on paper in 2005, and half of those left are rated A each year."""
    bridge, year = np.indices((bridges, 12)).reshape(2, -1)
    rated = 5 + np.random.default_rng(0).geometric(0.5, bridges).clip(max=4)[bridge]
    own = bridge % 2 == 0
    age = np.where(own & (year >= 5), year - 5, year + 40)
    return Histories(bridge, year + 2000, age, np.where(own & (year >= rated), 0, 3))


def test_a_stated_rebuilding_foretells_its_new_rating_with_usual_upkeep_alone():
    model = fitter(rebuilt_late(), "time_in_state").model()
    just, old = (Histories(*np.array([[0], [2020], [age], [3]])) for age in (0, 45))
    assert last_year(model, just, 1, "usual")[0, 0] == pytest.approx(0.53, abs=0.1)
    assert last_year(model, just, 5, "usual")[0, 0] > 0.85
    assert last_year(model, old, 1, "usual")[0, 0] < 0.2
    assert not last_year(model, just, 5, "none")[0, :3].any()


def test_a_building_that_was_still_to_come_is_not_known():
    records = Histories(
        *np.array(
            [
                [0, 1],
                [2009, 2009],
                [-1, -1],
                [3, 3],
            ]
        ),
        delay=np.array([1, 5]),
    )
    assert records.until(2010).years_to_works == pytest.approx([1, np.nan], nan_ok=True)


def test_a_rise_of_one_state_is_a_late_rating_only_if_none_came_before():
    ages, years = np.array([50, 0, 1, 2, 3]), np.arange(2000, 2005)
    late, prompt = (
        Histories(0 * ages, years, ages, np.array(s)) for s in ([2, 2, 2, 1, 1], [3, 1, 1, 0, 0])
    )
    assert late.rated_age.tolist() == [50, 51, 52, 2, 3]
    assert prompt.rated_age.tolist() == ages.tolist()


def test_a_long_poor_bridge_is_repaired_as_often_though_fresh_falls_are_taken_back():
    random, state = np.random.default_rng(0), np.full(3000, 2)
    grid, fell = [state], np.zeros(3000, bool)
    for _ in range(19):
        repair, back, fall = random.random((3, 3000)) < [[0.15], [0.5], [0.1]]
        later = np.where(fell & back, state - 1, np.minimum(state + fall, 3))
        later = np.where(repair & (state == 3), 0, later)
        state, fell = later, later > state
        grid.append(state)
    bridge, year = np.indices((3000, 20)).reshape(2, -1)
    records = Histories(bridge, year, year + 30, np.transpose(grid).ravel())
    model, years = fitter(records, "time_in_state").model(), np.arange(9)
    poor = Histories(0 * years, years, years + 35, np.r_[2, [3] * 8])
    assert last_year(model, poor, 1, "usual")[0, 0] == pytest.approx(0.15, abs=0.03)
    assert records.share_taken_back(1) == pytest.approx(0.47, abs=0.04)


def test_with_no_upkeep_a_worse_last_rating_never_has_the_better_future():
    records = drawn(400, slip=0.1, fall=np.where(np.arange(400) % 2, 0.2, 0.02))
    model, state = fitter(records, "own_record", "time_in_state").model(), records.state.copy()
    state[records.latest] = np.minimum(state[records.latest] + 1, 4)
    own, worse, usual = (
        next(follow(model, one, 30, upkeep)).distribution.cumsum(axis=2)
        for one, upkeep in (
            (records, "none"),
            (replace(records, state=state), "none"),
            (records, "usual"),
        )
    )
    assert (worse - own).max() < 0.01 and (own - usual).max() < 0.01


@pytest.mark.parametrize(("slip", "errors"), [(0, False), (0.005, True), (0.3, False)])
def test_falls_are_levelled_only_where_a_few_are_taken_back(slip, errors):
    assert drawn(3000, slip=slip).shows_errors(2) == errors


def test_prompt_repairs_of_one_state_are_no_errors():
    random, states = np.random.default_rng(0), [np.zeros(600, int)]
    for _ in range(30):
        now, (fall, repair) = states[-1], random.random((2, 600))
        repaired = repair < np.array([0, 0, 0.1, 0.5, 0.6])[now]
        states.append(np.where(repaired, now - 1, np.minimum(now + (fall < 0.1), 4)))
    bridge, year = np.indices((600, 31)).reshape(2, -1)
    records = Histories(bridge, year, year, np.transpose(states).ravel()).where(year % 2 == 0)
    assert select(records, LETTERS, SETTINGS).choice.error_years == 0


def test_patches_of_an_index_are_no_part_of_the_future_with_no_upkeep():
    random, grid = np.random.default_rng(0), [np.linspace(62, 95, 500)]
    for _ in range(15):
        patch = (grid[-1] < 70) * (random.random(500) < 0.3) * random.uniform(3, 6, 500)
        grid.append(grid[-1] - random.uniform(0.6, 1.6, 500) + patch)
    (bridge, year), index = np.indices((500, 16)).reshape(2, -1), np.transpose(grid).ravel()
    records = Histories(bridge, year, year + 20, INDEX.states_of_index(index), index)
    model = fitter(records, "index", scale=INDEX).model()
    one = Histories(*np.array([[0], [2020], [30], [3]]), np.array([63.0]))
    assert (
        last_year(model, one, 10, "none")[0, 4]
        > 0.75
        > 0.4
        > last_year(model, one, 10, "usual")[0, 4]
    )


def test_a_sudden_poor_rating_is_believed_whatever_the_scatter():
    model, (bridge, year) = (
        fitter(drawn(slip=0.2), "scatter").model(),
        np.indices((2, 4)).reshape(2, -1),
    )
    two = Histories(bridge, year, year + 30, np.array([0, 0, 0, 3, 3, 3, 3, 3]))
    sudden, steady = last_year(model, two, 10, "none")[:, 4]
    assert sudden > 0.8 * steady


def test_an_inspector_of_the_poor_bridges_has_no_bias():
    records = drawn(400, slip=0.1)
    who = np.where(records.state >= 3, "Senior", np.where(records.year % 2, "Kim", "Park"))
    found = fitter(replace(records, inspector=who), "scatter").scatter()
    assert {one.name for one in found.inspectors} == {"Kim", "Park"}


def test_doubt_is_that_of_a_count_and_grows_where_periods_differ():
    def periods(*falls):
        return np.array([[[1000 - n, n], [0, 1000]] for n in falls], float)

    assert doubt_of(periods(33, 33, 33)) == pytest.approx([0.1])
    assert doubt_of(periods(100, 400)) > 0.5


@pytest.mark.parametrize(("slip", "detected"), [(0, False), (0.1, True)])
def test_scatter_is_reported_only_where_there_is_some(slip, detected):
    found = fitter(drawn(500, slip=slip)).scatter()
    assert (found.detected, found.sd > 0, found.used) == (detected, detected, False)
