"""Ambient vibration, traffic and earthquakes; the questions; the trend."""

import datetime
from dataclasses import replace

import numpy as np
import pytest

from expert.api.capacity import measure_frequency
from expert.monitoring.modal.frequency import find_frequency
from expert.monitoring.modal.subspace import assurance
from expert.monitoring.record import Channel, Piece, Record
from expert.monitoring.trend import TrendPoint, find_trend
from validation.field_records import WITH_MODES, WITHOUT, field_record, response

RATE, COUNT = 50.0, 30_000
START = datetime.datetime(2024, 1, 15)


def shaking(frequency, size=1.0, damping=0.015, seed=0):
    force = np.random.default_rng([seed, int(10 * frequency)]).normal(size=COUNT)
    values = response(force, frequency, damping, RATE)
    return size * values / values.std()


def record(*columns, name="r", **known):
    noise = np.random.default_rng(1).normal(0, 0.05, (len(columns), COUNT))
    pieces = ((Piece(0, column),) for column in columns + noise)
    channels = tuple(Channel(f"a{n}", "acceleration", RATE, p) for n, p in enumerate(pieces))
    return Record(name, channels, COUNT, **known)


def asked(found):
    return [question.code.removeprefix("records.ask_") for question in found.questions]


@pytest.mark.parametrize("kind", WITH_MODES)
def test_the_fundamental_of_each_kind_of_record(kind, signals):
    case = field_record(kind, 0)
    first = find_frequency([case.record], signals.modes).modes[0]
    assert first.frequency_hz == pytest.approx(case.frequencies_hz[0], rel=0.03)
    assert first.frequency_hz == pytest.approx(case.frequencies_hz[0], abs=4 * first.error_hz)


@pytest.mark.parametrize("kind", WITHOUT)
def test_what_holds_no_mode_gives_a_question(kind, signals):
    found = find_frequency([field_record(kind, 0).record], signals.modes, intact_hz=3)
    assert (found.frequency_hz, found.damage_factor, asked(found)) == (None, None, ["no_mode"])


def test_errors_are_honest_and_shapes_are_right(signals):
    scores, likeness = [], []
    for case in (field_record("ambient", seed) for seed in range(1, 25)):
        mode = find_frequency([case.record], signals.modes).modes[0]
        misses = mode.frequency_hz - case.frequencies_hz[0], mode.damping_ratio - case.damping[0]
        scores.append(np.divide(misses, [mode.error_hz, mode.damping_error]))
        likeness.append(assurance(np.array([[*mode.shape.values()]]), case.shapes[:1])[0, 0])
    assert np.sqrt(np.mean(np.square(scores), axis=0)) == pytest.approx([1, 1], abs=0.5)
    assert min(likeness) > 0.98


def test_bending_and_torsion_two_percent_apart_are_told_by_their_shapes(signals):
    bending, torsion = shaking(4.0), shaking(4.1, 1.5)
    modes = find_frequency([record(bending + torsion, bending - torsion)], signals.modes).modes
    assert [mode.frequency_hz for mode in modes] == pytest.approx([4.0, 4.1], rel=0.005)
    assert [np.prod([*mode.shape.values()]) > 0 for mode in modes] == [True, False]


@pytest.mark.parametrize("options", [{"intact_hz": 13}, {"intact_hz": 13, "band_hz": (8, 20)}])
def test_a_higher_mode_never_passes_for_a_sound_span(signals, options):
    found = find_frequency([record(shaking(3.9) + shaking(13.0, 4))], signals.modes, **options)
    assert (found.damage_factor, len(found.questions)) == (None, 1)
    assert found.doubted_hz == pytest.approx(3.9, rel=0.01)


def test_a_damaged_span_gets_its_factor_from_the_lowest_mode(signals):
    found = find_frequency([record(shaking(3.0) + shaking(4.1, 3))], signals.modes, intact_hz=4)
    assert found.damage_factor == pytest.approx(9 / 16, rel=0.015)


@pytest.mark.parametrize(
    ("lower", "why"),
    [
        (3 * np.sin(2 * np.pi * 2 * np.arange(COUNT) / RATE), "stronger"),
        (shaking(2, 6, damping=0.2), "stronger"),
        (shaking(2, 0.02), "faint"),
    ],
    ids=["tone", "hump", "faint"],
)
def test_a_doubtful_lower_peak_withholds_the_factor_until_a_band_rules_it_out(signals, lower, why):
    given = record(shaking(5.0, 0.5 if why == "stronger" else 1) + lower)
    found = find_frequency([given], signals.modes, intact_hz=5.5)
    assert (found.damage_factor, asked(found)) == (None, [why])
    assert found.doubted_hz == pytest.approx(2, rel=0.15)
    found = find_frequency([given], signals.modes, intact_hz=5.5, band_hz=(3, 8))
    assert found.damage_factor == pytest.approx((5 / 5.5) ** 2, rel=0.03)


def test_pieces_and_a_dead_channel_do_not_disturb(signals):
    whole = record(shaking(3.0), shaking(3.0))
    values = whole.channels[0].pieces[0].values
    pieces = tuple(
        Piece(3.0 * at / RATE, values[at : at + 3000] + at) for at in range(0, COUNT, 3000)
    )
    dead = replace(whole.channels[1], pieces=(Piece(0, np.zeros(COUNT)),))
    given = replace(whole, channels=(replace(whole.channels[0], pieces=pieces), dead))
    assert find_frequency([given], signals.modes).frequency_hz == pytest.approx(3, rel=0.005)


def test_after_a_drop_only_the_latest_records_count(signals):
    dates = (START + datetime.timedelta(30 * n) for n in range(8))
    records = [
        record(shaking(4.0 if n < 7 else 3.7, seed=n), name=str(n), date=date)
        for n, date in enumerate(dates)
    ]
    found = find_frequency(records[::-1], signals.modes, intact_hz=4.0)
    assert (found.trend.exceeds_scatter, found.trend.since) == (True, records[-1].date)
    assert found.damage_factor == pytest.approx((3.7 / 4) ** 2, rel=0.01)


def seasons(seed, loss=lambda n: 0, count=36):
    random, points = np.random.default_rng(seed), []
    for n in range(count):
        degrees = 10 - 14 * np.cos(2 * np.pi * n / 12) + random.normal(0, 3)
        share = 1 - 0.002 * degrees - 0.01 * min(degrees, 0) - loss(n) + random.normal(0, 0.004)
        points.append(
            TrendPoint(str(n), START + datetime.timedelta(30 * n), 4 * share, 0.01, degrees)
        )
    return points


def test_seasons_and_frost_are_no_drop(signals):
    trends = [find_trend(seasons(seed), signals.modes.trend) for seed in range(30)]
    assert sum(trend.exceeds_scatter for trend in trends) <= 1
    assert np.mean([trend.per_degree for trend in trends]) == pytest.approx(-0.002, rel=0.15)


def test_temperature_bares_a_drop_that_the_seasons_hide(signals):
    points = seasons(0, lambda n: 0.025 * (n >= 33))
    trend = find_trend(points, signals.modes.trend)
    assert (trend.exceeds_scatter, trend.since) == (True, points[33].date)
    assert trend.change == pytest.approx(-0.025, abs=0.008)
    blind = find_trend([replace(p, temperature_c=None) for p in points], signals.modes.trend)
    assert (blind.exceeds_scatter, blind.findings[1].code) == (
        False,
        "records.trend_no_temperature",
    )


def test_a_steady_fall_two_dates_and_one(signals):
    settings = signals.modes.trend
    trend = find_trend(seasons(1, lambda n: 0.002 * n), settings)
    assert (trend.exceeds_scatter, trend.gradually) == (True, True)
    first = TrendPoint("a", START, 4.0, 0.01, None)
    later = [TrendPoint("b", START + datetime.timedelta(400), f, 0.01, None) for f in (3.95, 3.6)]
    assert [find_trend([first, p], settings).exceeds_scatter for p in later] == [False, True]
    assert find_trend([first, first], settings) is None


@pytest.mark.parametrize(
    ("file", "channels", "hertz", "within"),
    [
        ("painter_street_2019.zip", "6", 3.3, 0.05),
        ("painter_street_2019.zip", (), 3.3, 0.05),
        ("suspension_bridge_simulated.mat", (), 0.205, 0.02),
    ],
)
def test_outside_records(shared, file, channels, hertz, within):
    found = measure_frequency(shared / "data/signals" / file, channels=channels)
    assert (found.frequency_hz, found.questions) == (pytest.approx(hertz, rel=within), ())


def test_frost_does_not_hide_a_drop_from_the_damage_factor(signals):
    records = [
        record(
            shaking(4 * (1 - 0.002 * (degrees - 10)) * (0.96 if n > 6 else 1), seed=n),
            date=START + datetime.timedelta(45 * n),
            temperature_c=degrees,
        )
        for n, degrees in enumerate([1, 12, 22, 26, 20, 3, 2, 2, 2])
    ]
    found = find_frequency(records, signals.modes, intact_hz=4.0)
    assert found.damage_factor == pytest.approx(0.96**2, abs=0.012)


def test_people_walking_are_not_taken_for_the_fundamental(signals):
    paces = sum(shaking(pace, damping=0.006) for pace in (1.6, 1.85, 2.1))
    found = find_frequency([record(paces + shaking(4.6))], signals.modes, intact_hz=3.5)
    assert (found.damage_factor, asked(found)) == (None, ["footsteps"])


@pytest.mark.parametrize("seed", range(3))
def test_the_rhythm_of_a_trains_axles_raises_no_question(signals, seed):
    random, time = np.random.default_rng(seed), np.arange(16_000) / 200
    axles = (np.arange(8)[:, None] * 22 + [0, 2.5, 15, 17.5]).ravel()
    places = np.clip((random.uniform(15, 40) * (time[:, None] - 5) - axles) / 25, 0, 1)
    values = response(np.sin(np.pi * places).sum(axis=1), 4.4, 0.02, 200)
    values += 0.03 * values.std() * random.normal(size=len(time))
    given = Record("r", (Channel("a", "acceleration", 200.0, (Piece(0, values),)),), len(time))
    found = find_frequency([given], signals.modes, intact_hz=5)
    assert found.damage_factor == pytest.approx((4.4 / 5) ** 2, rel=0.01)


def odd_record(seed):
    """Short, gappy, clipped, constant or huge channels, at any rate."""
    random = np.random.default_rng(seed)
    rate, channels = float(random.choice([0.2, 1, 7, 50, 3000])), []
    for number in range(random.choice([1, 2, 9])):
        pieces, start = [], 0.0
        for _ in range(random.choice([0, 1, 1, 1, 4])):
            steps = np.arange(random.choice([1, 2, 17, 40, 300, 2500]))
            tone = np.sin(steps * random.uniform(0, 3))
            values = [
                tone,
                tone > 0.99,
                0 * tone,
                tone * 0.99**steps,
                random.normal(size=len(steps)),
            ]
            pieces.append(
                Piece(start, values[random.integers(5)] * random.choice([1e-20, 1, 1e20]))
            )
            start += len(steps) * random.uniform(0.5, 3) / rate
        channels.append(Channel(f"a{number}", None, rate, tuple(pieces)))
    return Record("r", tuple(channels), 1)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(25))
def test_an_odd_record_gives_a_frequency_or_a_question(signals, seed):
    found = find_frequency([odd_record(seed)], signals.modes, intact_hz=1)
    assert bool(found.questions) == (found.damage_factor is None)
    assert found.questions or 0 < found.damage_factor <= 1
