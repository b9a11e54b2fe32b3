"""Makes the shipped models `default` and `nbi`, and checks them against real records.

    python -m validation.shippedmodels DATA [--write]

DATA holds korea/standard_2019.csv and the histories that docs/deterioration.md names.
"""

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit, logit

from expert.base.text import Text
from expert.files.datafolders import DataFolders, fingerprint
from expert.inventory.deterioration.evidence import usable_records
from expert.inventory.deterioration.histories import as_histories
from expert.inventory.readers.detect import read_inventory
from expert.markov.fit.histories import Histories
from expert.markov.fit.historyfit import HistoryFitter
from expert.markov.fit.scores import counted_chain, ranked_probability
from expert.markov.following import follow
from expert.markov.model import MarkovModel, Repairs
from expert.markov.modelfile import FOLDER, load_model, read_fit_settings, read_scales, write_markov
from expert.markov.settings import Choice

DATA = DataFolders()
KOREA = "korea/standard_2019.csv"
MARYLAND, OREGON = "history/maryland_steel.csv", "history/oregon_decks.csv"
ONTARIO = "history/ontario_2020.csv"
ON_NBI = {
    "Maryland decks": (MARYLAND, "deck"),
    "Maryland superstructures": (MARYLAND, "superstructure"),
    "Maryland substructures": (MARYLAND, "substructure"),
    "Oregon decks": (OREGON, None),
}

# The letter of each state, with A as 0. NBI 9 and 8 are A, 7 is B, 6 and 5 are C, 4 is D.
# An index of 80 or more is A, 70 to 80 is B, 60 to 70 is C, and less is D.
LETTERS = {"nbi": (0, 0, 1, 2, 2, 3, 4, 4, 4, 4), "index": (0, 0, 1, 2, 3)}
STARTS = (1, 3, 11, 21, 31, 41, 51, 61)
SMOOTH = Choice(smoothing=30, error_years=0, half_life=None)
# Of each adjustment, in logs: the fall from A at three ages, each repair, and their trend with age.
PRIOR_SD = np.array([1, 1, 1, 1, 1, 1, 1, 0.25])
ABROAD_SD = 0.4  # of the log of a rate: by about this much the owners below differ from each other
AGE_CLASSES = (0, 6, 11, 16, 21, 26, 31, 41, 51)

SOURCES = {
    "default": Text(
        en="The rates of decline from B, C and D are those of about 3,300 bridges in Maryland, "
        "Oregon and Ontario. A US rating (NBI) of 7 and Ontario's condition index of 70 to 80 "
        "count as B; ratings of 6 and 5 and an index of 60 to 70 count as C. The repairs, and the "
        "decline from A, were adjusted to give the grades by age in Korea's national bridge "
        "inventory (2019). No Korean histories were available to test it, and the Korean grades "
        "are of whole bridges, not of members.",
        ko="B·C·D 등급의 하락 확률은 미국 메릴랜드·오리건주와 캐나다 온타리오주 "
        "교량 약 3,300개소의 등급 이력에서 추정함(NBI 7과 지수 70~80은 "
        "B, NBI 6·5와 지수 60~70은 C로 대응). 보수 확률과 A 등급의 "
        "하락 확률은 전국교량표준데이터(2019)의 공용연수별 등급 분포에 맞추어 "
        "보정함. 국내 등급 이력으로는 검증하지 못했으며, 국내 등급은 부재가 아닌 "
        "교량 전체의 등급임.",
    ),
    "nbi": Text(
        en="Falls and repairs were learnt from the yearly NBI ratings of the decks, "
        "superstructures and substructures of 697 steel bridges in Maryland (1995 to 2021), and of "
        "146 decks in Oregon (1984 to 2022). These are long-lived bridges, and hardly any was "
        "rated 9, or 3 and below. Other owners' bridges may decline faster.",
        ko="미국 메릴랜드주 강교 697개소의 "
        "바닥판·상부구조·하부구조(1995~2021년)와 오리건주 바닥판 "
        "146개소(1984~2022년)의 연도별 NBI 등급에서 하락과 보수 확률을 "
        "추정함. 오래 존속한 교량만의 자료이며 9등급과 3등급 이하의 사례는 거의 "
        "없음. 다른 관리주체의 교량은 더 빨리 저하될 수 있음.",
    ),
}


def histories(folder: Path, file: str, component: str | None, *, letters: bool) -> Histories:
    """Return a file's histories of state and age alone, on its own scale or as `letters`."""
    inventory = usable_records(read_inventory(folder / file, DATA), component=component).inventory
    own = as_histories(inventory.records, inventory.scale)
    state = np.array(LETTERS[inventory.scale.name])[own.state] if letters else own.state
    return Histories(own.bridge, own.year, own.age, state)


def pooled_model(sets: list[Histories], scale: str) -> MarkovModel:
    """Return the plain chain, with its repairs, of several sets of histories together."""
    firsts = np.cumsum([0, *(own.bridge.max() + 1 for own in sets)])
    bridge = np.concatenate([own.bridge + first for own, first in zip(sets, firsts, strict=False)])
    rest = (np.concatenate([getattr(own, n) for own in sets]) for n in ("year", "age", "state"))
    records, settings = Histories(bridge, *rest), read_fit_settings(DATA)
    return HistoryFitter(records, read_scales(DATA)[scale], STARTS, settings, SMOOTH).model()


def korean_grades(folder: Path) -> tuple[np.ndarray, np.ndarray]:
    """Return the age and the state of each Korean bridge that has both."""
    records = usable_records(
        read_inventory(folder / KOREA, DATA), histories=False
    ).inventory.records
    return records["age"].to_numpy(), (5 - records["rating"].to_numpy()).astype(int)


def _by_age(model: MarkovModel, ages: np.ndarray) -> np.ndarray:
    return model.distributions(np.eye(5)[0], 0, int(ages.max()) + 1, "usual")[ages.clip(1)]


def adjusted(model: MarkovModel, ages: np.ndarray, states: np.ndarray) -> MarkovModel:
    """Return the model with its repairs, and its fall from A, scaled to give these grades by age.

    Grades by age cannot tell a slow fall from frequent repair, so the other falls are left alone.
    """
    repairs, floors = model.usual_repairs(), read_fit_settings(DATA).floors.on(model.scale)
    band = np.arange(len(STARTS))

    def scaled(offsets: np.ndarray) -> MarkovModel:
        from_a, by_state, by_band = np.split(offsets, [3, 7])
        odds = (
            logit(repairs.chances[:, 1:]) + by_state + by_band * (band[:, None] / band.mean() - 1)
        )
        faster = model.hastened(np.outer(from_a[band.clip(max=2)], np.eye(5)[0])).at_least(floors)
        return replace(faster, repairs=Repairs(np.insert(expit(odds), 0, 0, 1), repairs.restores))

    def loss(offsets: np.ndarray) -> float:
        chances = _by_age(scaled(offsets), ages)[np.arange(len(ages)), states]
        return ((offsets / PRIOR_SD) ** 2).sum() / 2 - np.log(chances + 1e-9).sum()

    found = scaled(minimize(loss, np.zeros(8), method="Powell").x)
    # The American counts say little of Korean bridges, so an update soon outweighs them.
    evidence = np.full_like(found.evidence, read_fit_settings(DATA).curve_worth)
    last = int(np.quantile(ages, 0.99))
    return replace(found, doubt=np.full(4, ABROAD_SD), evidence=evidence, last_age=last)


def distances(model: MarkovModel, ages: np.ndarray, states: np.ndarray) -> tuple[float, float]:
    """Return the total-variation distance by classes of age: its mean by bridges, and its most."""
    surplus, classes = _by_age(model, ages) - np.eye(5)[states], np.digitize(ages, AGE_CLASSES)
    each = [np.abs(surplus[classes == c].mean(axis=0)).sum() / 2 for c in np.unique(classes)]
    return float(np.average(each, weights=np.unique_counts(classes).counts)), float(max(each))


def paces(model: MarkovModel, records: Histories) -> list[tuple[float, float]]:
    """Return the falls a year from A, B and C: as seen between repairs, and by the model."""
    first = np.flatnonzero(records.follows & ~records.rises & (records.rated_age[:-1] >= 0))
    years, before = np.diff(records.year)[first], records.state[first]
    leave = model.leave[np.searchsorted(model.starts, records.rated_age[first] + 1, "right") - 1]
    fell = records.state[first + 1] > before
    expected = 1 - (1 - leave[np.arange(len(first)), before.clip(max=3)]) ** years
    return [
        (fell[own].sum() / years[own].sum(), expected[own].sum() / years[own].sum())
        for own in (before == state for state in range(3))
    ]


def usual_scores(model: MarkovModel, records: Histories, until: int) -> tuple[float, float]:
    """Return the model's ten-year score on all bridges, and that of their own counted chain."""
    known, cases = records.until(until), records.outcomes(records.year <= until, until + 10)
    cases = cases.where(cases.years == 10)
    ahead = np.concatenate([one.distribution[-1] for one in follow(model, known, 10, "usual")])
    counted = counted_chain(known, cases, model.scale.size, rises=True)
    return tuple(ranked_probability(f, cases).mean() for f in (ahead[cases.bridge], counted))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--write", action="store_true", help="Replace the shipped files.")
    asked = parser.parse_args()
    named = {"Maryland": (MARYLAND, None), "Oregon": (OREGON, None), "Ontario": (ONTARIO, None)}
    # A Korean grade is of the whole bridge, so Maryland goes by its lowest rating.
    lettered = {name: histories(asked.data, *of, letters=True) for name, of in named.items()}
    rated = {name: histories(asked.data, *of, letters=False) for name, of in ON_NBI.items()}
    american = pooled_model(list(lettered.values()), "korean")
    ages, states = korean_grades(asked.data)
    if asked.write:
        models = {
            "default": (adjusted(american, ages, states), (MARYLAND, OREGON, ONTARIO, KOREA)),
            "nbi": (pooled_model(list(rated.values()), "nbi"), (MARYLAND, OREGON)),
        }
        for name, (model, files) in models.items():
            inputs = [fingerprint(asked.data / file, Path(file).name) for file in files]
            path = Path(__file__).parents[1] / FOLDER / "models" / f"{name}.json"
            write_markov(replace(model, name=name, source=SOURCES[name]), path, inputs)

    default = load_model("default", DATA)
    print(
        f"Distance from {len(ages):,} Korean grades, mean and most:",
        distances(default, ages, states),
    )
    half = np.random.default_rng(0).random(len(ages)) < 0.5
    unseen = distances(adjusted(american, ages[half], states[half]), ages[~half], states[~half])
    print("The same, adjusted to half of them and tried on the others:", unseen)
    for name, records in lettered.items():
        print(
            name, *(f"seen {seen:.3f}, model {own:.3f};" for seen, own in paces(default, records))
        )
    maryland = pooled_model([own.until(2011) for n, own in rated.items() if "Mary" in n], "nbi")
    oregon = pooled_model([rated["Oregon decks"].until(2011)], "nbi")
    print(
        "Fitted to Maryland, tried on Oregon:", usual_scores(maryland, rated["Oregon decks"], 2011)
    )
    print(
        "Fitted to Oregon, tried on Maryland:", usual_scores(oregon, rated["Maryland decks"], 2011)
    )


if __name__ == "__main__":
    main()
