"""Markov deterioration (Oh and Kim 2004) and repair cycles (Kim and Kim 2008)."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from expert.api.deterioration import (
    fit_deterioration,
    forecast_rating,
    section_prior,
)
from expert.api.repairs import repair_cycles
from expert.files.datafolders import DataFolders
from expert.inventory.deterioration.evidence import as_snapshot, usable_records
from expert.inventory.readers.detect import read_inventory
from expert.markov.fit.curvefit import fit_curve
from expert.markov.fit.likelihood import predict, total_variation
from expert.markov.model import MarkovModel
from expert.markov.modelfile import load_model
from validation.rows import Row, Section

EXAMPLES = Path(__file__).resolve().parents[1] / "examples" / "deterioration"
COUNTS = EXAMPLES / "slab_counts.csv"

# Worked out apart from the product, from the paper's matrices, at ages 5, 10, and so on.
MEANS = {
    ("Table 2", "oh-kim-project"): (
        4.995, 4.873, 4.670, 4.436, 4.084, 3.708, 3.320, 2.927, 2.535, 2.151,
    ),
    ("Table 5", "oh-kim-inspections"): (4.436, 4.140, 3.950, 3.811, 3.655, 3.414),
}  # fmt: skip

MARKOV_TEXT = """\
The paper prints its matrices and counts, but shows its curves only as drawings. A *recomputed*
figure was worked out from its tables, without the product. Means agree within 0.001.

Eq. 4 fits only the mean rating. So Table 5 matches the mean of Table 4, but gives no chance to some
ratings that were seen. For this reason the product fits by maximum likelihood by default.

None of the paper's matrices gives the example of section 5.1. The paper does not state its section
or its section model. So the last row uses the product's own model on
`examples/deterioration/slab.yaml`, without tuning. It would agree within half a grade.
"""

CYCLES_TEXT = """\
The paper simulates 10,000 lives of a steel girder over 30 years. The product computes the same
process exactly. A figure agrees within three standard errors of the paper's sample, or a standard
deviation within 5%. An interval agrees if its width is within 10%. Table 8 records real bridges,
and agrees within two years.

The later repairs differ for two reasons. Table 6 has repairs in years when the rating is 5, which
the paper's own rule forbids. Also, its intervals divide by all 10,000 lives, and not by those that
had the repair.
"""


def _listed(values: object, digits: int = 3) -> str:
    return ", ".join(f"{value:.{digits}f}" for value in np.atleast_1d(values))


def _near(figure: str, published: object, ours: object, limit: float, remark: str = "") -> Row:
    agrees = bool(np.abs(np.subtract(published, ours)).max() <= limit)
    return Row(figure, _listed(published), _listed(ours), agrees, remark)


def _curve_rows(data: DataFolders) -> Iterator[Row]:
    for (table, name), means in MEANS.items():
        model, last = load_model(name, data), 5 * len(means)
        curve = model.mean_curve(last)
        yield _near(
            f"{table}, mean rating at 5 to {last} years", means, curve[5::5], 1e-3, "recomputed"
        )
        bands = fit_curve(np.arange(last + 1), curve, model.scale, model.starts, np.zeros(4))
        refit = MarkovModel(name, model.source, model.scale, model.starts, bands, model.evidence)
        gap = np.abs(refit.mean_curve(last) - curve).max()
        yield _near(
            f"Largest error of eq. 4 on the curve of: {table}",
            0,
            gap,
            0.03,
            "in sample; within 0.03",
        )
    for (table, name), recomputed in zip(MEANS, (3.098, 3.359), strict=True):
        mean = forecast_rating(name, 3.5, age=10, years=5).mean[-1]
        figure = f"Rating 3.5 at age 10, five years later: by {table}"
        yield _near(figure, recomputed, mean, 1e-3, "recomputed")
        if table == "Table 2":
            yield _near("The same, in section 5.1", 2.9, mean, 0.05)


def _count_rows(data: DataFolders) -> Iterator[Row]:
    table5 = load_model("oh-kim-inspections", data)
    counts = usable_records(read_inventory(COUNTS, data)).inventory
    seen = as_snapshot(counts.records, counts.scale)
    chances = predict(table5.bands, table5.starts, seen)[np.arange(len(seen.after)), seen.after]
    impossible = round(seen.weight[chances == 0].sum())
    figure = f"Of Table 4's {seen.total:,.0f} ratings, those impossible by Table 5"
    yield Row(figure, "431", str(impossible), impossible == 431, "recomputed")
    distance = total_variation(table5.bands, table5.starts, seen)
    yield _near(
        "Total-variation distance of Table 5 from Table 4", 0.153, distance, 1e-3, "in sample"
    )
    fitted = fit_deterioration(COUNTS).distance
    remark = "recomputed without smoothing or floors; at most 0.07 agrees"
    yield Row(
        "The same, of a maximum-likelihood fit",
        "0.052",
        f"{fitted:.3f}",
        fitted <= 0.07,
        f"in sample; {remark}",
    )
    ours = section_prior(EXAMPLES / "slab.yaml", years=50).performance.rating[10::10]
    published = MEANS["Table 2", "oh-kim-project"][1::2]
    yield _near("Project-level rating at 10 to 50 years", published, ours, 0.5, "another section")


def _cycle_rows() -> Iterator[Row]:
    found = repair_cycles("steel_girder", years=30, simulate=10_000)
    paper = {
        "1st": (9984, 13.90, 5.81, (13.79, 14.02)),
        "2nd": (6640, 25.50, 3.78, (25.42, 25.57)),
        "3rd": (275, 27.96, 3.91, (27.88, 28.04)),
    }
    both = zip(paper.items(), found.repairs, found.simulation.repairs, strict=True)
    for (nth, (count, mean, sd, (low, high))), exact, sampled in both:
        share, chance = count / 10_000, exact.probability
        error = 3 * np.sqrt(share * (1 - share) / 10_000)
        yield Row(
            f"{nth} repair: probability",
            f"{share:.2%}",
            f"{chance:.3%}",
            bool(abs(share - chance) <= error),
        )
        agrees = bool(abs(mean - exact.mean_year) <= 3 * sd / np.sqrt(count))
        yield Row(f"{nth} repair: mean year", f"{mean:.2f}", f"{exact.mean_year:.3f}", agrees)
        agrees = abs(exact.sd_year / sd - 1) <= 0.05
        yield Row(f"{nth} repair: s.d.", f"{sd:.2f}", f"{exact.sd_year:.3f}", agrees)
        first, last = sampled.mean_interval
        agrees = abs((last - first) / (high - low) - 1) <= 0.1
        figure = f"{nth} repair: simulated 95% interval"
        yield Row(figure, f"{low:.2f} to {high:.2f}", f"{first:.2f} to {last:.2f}", agrees)
    ratings = found.ratings[[1, 5, 10, 15]]
    yield _near("Table 5, rating at 1, 5, 10, 15 years", (4.86, 4.40, 4.00, 3.70), ratings, 0.005)
    years = [repair.mean_year for repair in found.repairs[:2]]
    for row in found.recorded:
        means = np.add(row.repair, row.strengthening) / 2
        yield _near(f"Table 8, years of two repairs: {row.label.en}", means, years, 2)


def sections() -> list[Section]:
    data = DataFolders()
    return [
        Section(
            "Markov deterioration",
            "Oh and Kim (2004), *Probabilistic Prediction of Structural Performance for Rational "
            "Bridge Management Policy*",
            MARKOV_TEXT,
            (*_curve_rows(data), *_count_rows(data)),
        ),
        Section(
            "Repair cycles",
            "Kim and Kim (2008), *A Study on the Estimation of Probabilistic Repair · "
            "Reinforcement Cycles from Rating Curve of Steel Girder Bridges*",
            CYCLES_TEXT,
            tuple(_cycle_rows()),
        ),
    ]
