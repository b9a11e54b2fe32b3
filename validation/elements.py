"""The element rules against real inspectors' ratings.

The data are not part of the project, so the counts are kept in elements.json beside this file.
`python -m validation.elements FOLDER` measures them again, from FHWA's `nbi/2015OR_ElementData.xml`
and `nbi/OR22.txt` and Portland's `snbi/` tables in that folder. It needs scikit-learn.
"""

import json
import sys
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from expert.base.arrays import FloatArray, IntArray
from expert.files.datafolders import DataFolders
from expert.fuzzy.formats.rulefile import read_rules
from expert.inspection.elements import rating
from expert.inspection.elements.catalogue import read_element_rules
from expert.inventory.readers.detect import read_inventory
from expert.tuning.fit.elements import fit_elements, paired, screening
from expert.tuning.fit.grading import weighted_kappa
from validation.rows import Row, Section

RESULTS = Path(__file__).with_suffix(".json")
START = Path(__file__).resolve().parents[1] / "examples/rules/element_rating.yaml"
DESIGN_FOLDS = 3


def shipped_values() -> dict[str, Any]:
    """Return what a fit writes, by which the results are tied to the shipped files."""
    rules = read_element_rules(DataFolders())
    return {
        "cells": " ".join(rule.results[0].term for rule in rules.rating.rules),
        "severe": rules.severe.evaluate({"severe": [1, 5, 20, 50]})
        .outputs["rating"]
        .round(2)
        .tolist(),
        "calibration": dict(rules.catalogue.calibration),
    }


def _baseline(answers: FloatArray, given: IntArray, splits: Any) -> dict[str, float]:
    """Give a score the rules' treatment: spread as the ratings are, with 9% false alarms."""
    spread = given.mean() + (answers - answers.mean()) * given.std() / answers.std()
    flagged, poor = np.zeros(len(given), bool), given <= 4
    for learn, rows in splits:
        flagged[rows] = answers[rows] < np.quantile(answers[learn][~poor[learn]], 0.09)
    return {
        "kappa": weighted_kappa(rating.whole(spread), given),
        "caught": float(flagged[poor].mean()),
        "false_alarms": float(flagged[~poor].mean()),
    }


def _baselines(pairs: pl.DataFrame, shares: pl.DataFrame, splits: Any) -> dict[str, Any]:
    from sklearn.ensemble import HistGradientBoostingRegressor
    from sklearn.isotonic import IsotonicRegression

    slabs = shares.filter(pl.col("element").is_in([38, 54, 65]))
    parts = pl.concat([shares, slabs.with_columns(family=pl.lit("superstructure"))])
    means = parts.group_by("id", part="family").agg(pl.col("^state\\d$").mean())
    rows = pairs.join(means, ["id", "part"], "left", maintain_order="left")
    health = rows.select(pl.col("state0") + pl.col("state1") * 2 / 3 + pl.col("state2") / 3)
    inputs = rows.select(
        "^state\\d$", *rating.SHARES, "wear", "timber", pl.col("part").rank("dense")
    )
    models = {
        "health": (IsotonicRegression(out_of_bounds="clip"), health.to_numpy()[:, 0]),
        "boosting": (HistGradientBoostingRegressor(max_depth=4, random_state=0), inputs.to_numpy()),
    }
    given, found = rows["inspector"].to_numpy().astype(np.intp), {}
    for name, (model, x) in models.items():
        answers = np.zeros(len(given))
        for learn, held_out in splits:
            answers[held_out] = model.fit(x[learn], given[learn]).predict(x[held_out])
        found[name] = _baseline(answers, given, splits)
    return found


def measure(folder: Path) -> dict[str, Any]:
    """Fit the starting rules again, and compare the shipped ones with the inspectors."""
    data, names = DataFolders(), ("nbi/2015OR_ElementData.xml", "nbi/OR22.txt")
    elements, rated, *portland = (
        read_inventory(folder / name, data)
        for name in (*names, "snbi/elements.csv", "snbi/primary.csv")
    )
    rules = read_element_rules(data)
    start = replace(rules, rating=read_rules(START))
    found = fit_elements(elements, rated, start, parts=("consequents",))
    pairs = paired(elements, rated)
    assert elements.shares is not None
    ours = elements.records.select("condition", key=pl.col("number").str.strip_chars_start("0"))
    theirs = rated.records.select(own="condition", key=pl.col("number").str.strip_chars_start("0"))
    sound = ours.join(theirs, "key").filter(pl.col("own") != "P")
    return {
        "shipped": shipped_values(),
        "refitted": " ".join(rule.results[0].term for rule in found.rules.base.rules),
        "bridges": found.bridges,
        "held_out": asdict(found.screening),
        "folds": [asdict(fold) for fold in found.by_fold],
        "start": screening(rating.rated(pairs, start), 4).kappa,
        "portland": asdict(screening(paired(*portland), 4)) | {"caught": None},
        "baselines": _baselines(pairs, elements.shares, found.rules.splits),
        "sound_bridges": [sound.height, int((sound["condition"] == "P").sum())],
    }


def kappa_of(confusion: Any) -> float:
    """Return the quadratic weighted kappa of a table of counts."""
    counts = np.array(confusion)
    rows, columns = np.indices(counts.shape).reshape(2, -1)
    return weighted_kappa(np.repeat(rows, counts.ravel()), np.repeat(columns, counts.ravel()))


def _table(rows: list[list[Any]]) -> str:
    lines: list[list[Any]] = [rows[0], ["---"] * len(rows[0]), *rows[1:]]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def sections() -> list[Section]:
    results = json.loads(RESULTS.read_text(encoding="utf-8"))
    seen, base, portland = results["held_out"], results["baselines"], results["portland"]
    counts, used = np.array(seen["confusion"]), range(8, 1, -1)
    confusion = _table([["Inspector ↓, rules →", *used], *([n, *counts[n, used]] for n in used)])
    kappa, holds = kappa_of(counts), results["shipped"]["calibration"]["holds"]
    later = kappa_of(sum(np.array(fold["confusion"]) for fold in results["folds"][DESIGN_FOLDS:]))
    methods = {
        "The fitted rules": seen,
        "A health index, with fitted thresholds": base["health"],
        "Gradient boosting on the same quantities": base["boosting"],
    }
    beside = _table(
        [
            ["Method", "Weighted kappa", "Poor components caught", "Others flagged"],
            *(
                [name, f"{m['kappa']:.3f}", f"{m['caught']:.0%}", f"{m['false_alarms']:.1%}"]
                for name, m in methods.items()
            ),
        ]
    )
    kappas = [fold["kappa"] for fold in results["folds"]]
    sound, called_poor = results["sound_bridges"]
    rated_poor, bridges = counts[:5, :5].sum(), results["bridges"]
    text = f"""
The [element rules](us.md#fit-the-rules-to-your-inspectors) were fitted to {seen["components"]:,}
ratings of components, on {bridges:,} bridges. The results are cross-validated in five groups of
counties (folds). So each count comes from a fit that did not see that county.

{confusion}

Two other methods were tested on the same folds. Each was set to flag 9% of the components that are
not poor. Before fitting, the rules have a kappa of {results["start"]:.3f}.

{beside}

- **The ratings are seven years later than the quantities.** Repairs and ageing explain part of the
  scatter. Portland has both in one record, for {portland["components"]} components of 12 bridges.
  There the rules are {portland["bias"]:+.2f} above the inspectors on average, and the range holds
  {portland["range_holds"]:.0%} of the ratings.
- **Only {seen["poor"]} components are poor,** so the share caught is uncertain by about 11 points.
  The rules rate {rated_poor} of them poor. The others that are caught get a question. A component
  with no alert and no question can still be poor.
- The form of the rules was chosen on three folds. The other two give a kappa of {later:.3f}.
  Single folds range from {min(kappas):.2f} to {max(kappas):.2f}.
- Of {sound:,} bridges that the inspectors call good or fair, the rules call {called_poor} poor.
- This is one state. Inspectors also differ from each other: in FHWA-RD-01-020, only 68% of 49
  inspectors' ratings were within one point of their average.

In the next table, "Published" holds the product's own goals.
"""
    caught, others, held = seen["caught"], seen["false_alarms"], seen["range_holds"]
    current = (
        results["shipped"] == shipped_values()
        and results["refitted"] == results["shipped"]["cells"]
    )
    rows = (
        Row("Quadratic weighted kappa", "at least 0.60", f"{kappa:.3f}", kappa >= 0.6),
        Row(
            "Poor components with an alert or a question",
            "at least 60%",
            f"{caught:.0%}",
            caught >= 0.6,
        ),
        Row("Other components with one", "at most 10%", f"{others:.1%}", others <= 0.1),
        Row(
            "Ratings within the range",
            f"{holds:.0%}",
            f"{held:.1%}",
            abs(held - holds) <= 0.03,
            "within 3 points",
        ),
        Row("The shipped rules are those measured", "yes", "yes" if current else "no", current),
    )
    source = (
        "FHWA, element data of Oregon (2015) and National Bridge Inventory (2022), public domain"
    )
    return [Section("Element rules against inspectors' ratings", source, text, rows)]


if __name__ == "__main__":
    lines = (
        f"{json.dumps(key)}: {json.dumps(value)}"
        for key, value in measure(Path(sys.argv[1])).items()
    )
    RESULTS.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
