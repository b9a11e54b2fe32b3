"""The reliability engine against public benchmark problems, and the paper's Table 1."""

import math
from dataclasses import dataclass

from expert.bridge.treereader import read_fuzziness
from expert.files.datafolders import DataFolders
from expert.reliability.analysis import Reliability, analyse
from expert.reliability.distributions import (
    Distribution,
    Gumbel,
    Lognormal,
    Normal,
    Uniform,
    Weibull,
)
from expert.reliability.expression import parse
from expert.reliability.problem import ReliabilityProblem
from validation.condition import PAPER
from validation.rows import Row, Section

PF_TOLERANCE = 0.05
BETA_TOLERANCE = 0.002


@dataclass(frozen=True)
class Benchmark:
    """A limit state in x1, x2, …, its published Pf, and its FORM index where that is known."""

    name: str
    formula: str
    variables: tuple[Distribution, ...]
    pf: float
    beta: float | None = None
    remark: str = ""

    @property
    def named(self) -> dict[str, Distribution]:
        return {f"x{n}": variable for n, variable in enumerate(self.variables, 1)}

    def solve(self) -> Reliability:
        return analyse(ReliabilityProblem(self.named, {self.name: parse(self.formula)}))


def _sum(term: str, first: int, last: int) -> str:
    return " + ".join(term.format(n) for n in range(first, last + 1))


_S = Normal(0, 1)

# fmt: off
BENCHMARKS = (
    Benchmark("Axial bar", "x1 - x2 / (100*pi)", (Lognormal(300, 30), Normal(75000, 5000)),
              2.91982e-2, 1.8810),
    Benchmark("R − S", "x1 - x2", (Normal(4, 1), Normal(2, 1)), 7.86496e-2, math.sqrt(2)),
    Benchmark("Four branches",
              "min(3 + 0.1*(x1 - x2)**2 - abs(x1 + x2)/sqrt(2), 7/sqrt(2) - abs(x1 - x2))",
              (_S, _S), 2.2228e-3, 3.0),
    Benchmark("RP8", "x1 + 2*x2 + 2*x3 + x4 - 5*x5 - 5*x6",
              (*[Lognormal(120, 12)] * 4, Lognormal(50, 10), Lognormal(40, 8)), 7.89793e-4, 3.2116),
    Benchmark("RP14", "x1 - 32/(pi*x2**3) * sqrt(x3**2*x4**2/16 + x5**2)",
              (Uniform.between(70, 80), Normal(39, 0.1), Gumbel(1500, 350), Normal(400, 0.1),
               Normal(250000, 35000)), 7.7285e-4),
    Benchmark("RP22", "2.5 - (x1 + x2)/sqrt(2) + 0.1*(x1 - x2)**2", (_S, _S), 4.20731e-3, 2.5),
    Benchmark("RP24", "2.5 - 0.2357*(x1 - x2) + 0.00463*(x1 + x2 - 20)**4",
              (Normal(10, 3),) * 2, 2.86e-3, 2.5),
    Benchmark("RP25", "max(x1**2 - 8*x2 + 16, -16*x1 + x2 + 32)", (_S, _S), 4.14857e-5,
              remark="a corner"),
    Benchmark("RP28", "x1*x2 - 146.14", (Normal(78064, 11710), Normal(0.0104, 0.00156)),
              1.45329e-7, 5.3331, "a saddle"),
    Benchmark("RP31", "2 - x2 + 256*x1**4", (_S, _S), 3.22668e-3, 2.0),
    Benchmark("RP33", "min(3*sqrt(3) - x1 - x2 - x3, 3 - x3)", (_S,) * 3, 2.57e-3, 3.0),
    Benchmark("RP35", "min(2 - x2 + exp(-0.1*x1**2) + (0.2*x1)**4, 4.5 - x1*x2)", (_S, _S),
              3.47895e-3, 3.0),
    Benchmark("RP38",
              "15.59e4 - x1*x2**3/(2*x3**3) * (x4**2 - 4*x5*x6*x7**2 + x4*(x6 + 4*x5 + 2*x6*x7))"
              " / (x4*x5*(x4 + x6 + 2*x6*x7))",
              tuple(Normal(m, m / 10) for m in (350, 50.8, 3.81, 173, 9.38, 33.1, 0.036)), 8.1e-3),
    Benchmark("RP53", "sin(5*x1/2) + 2 - (x1**2 + 4)*(x2 - 1)/20",
              (Normal(1.5, 1), Normal(2.5, 1)), 3.13e-2),
    Benchmark("RP54", f"{_sum('x{}', 1, 20)} - 8.951", (Weibull(1, 1),) * 20, 9.98e-4,
              remark="20 variables"),
    Benchmark("RP55", "min(0.2 + 0.6*(x1 - x2)**4 - abs(x1 - x2)/sqrt(2),"
              " 5/sqrt(2) - 2.2 - abs(x1 - x2))", (Uniform.between(-1, 1),) * 2, 0.560014),
    Benchmark("RP57", "min(max(3 - x1**2 + x2**3, 2 - x1 - 8*x2), (x1 + 3)**2 + (x2 + 3)**2 - 4)",
              (_S, _S), 2.84e-2),
    Benchmark("RP60",
              "min(x1 - x5, max(min(x2, x3, x4) - x5/2, x4 - x5, min(x2, x3) - x5))",
              (*(Lognormal(m, m / 10) for m in (2200, 2100, 2300, 2000)), Lognormal(1200, 480)),
              4.56e-2),
    Benchmark("RP63", f"0.1*({_sum('x{}**2', 2, 100)}) - 4.5 - x1", (_S,) * 100, 3.79e-4, -4.5,
              "100 variables; the medians fail"),
    Benchmark("RP75", "3 - x1*x2", (_S, _S), 9.8193e-3, math.sqrt(6), "no slope at the mean"),
    Benchmark("RP89", "min(8 - x1**2 - x2, 6 - x1/5 - x2)", (_S, _S), 5.43e-3, 2.7839,
              "two branches"),
    Benchmark("RP91",
              "min(0.847 + 0.96*x2 + 0.986*x3 - 0.216*x4 + 0.077*x2**2 + 0.11*x3**2 + 7/378*x4**2"
              " - x3*x2 - 0.106*x2*x4 - 0.11*x3*x4,"
              " 84000*x1/sqrt(x3**2 + x4**2 - x3*x4 + 3*x5**2) - 1, 84000*x1/abs(x4) - 1)",
              (Normal(0.07433, 0.005), Normal(0.1, 0.01), Normal(13, 60), Normal(4751, 48),
               Normal(-684, 11)), 6.97e-4),
    Benchmark("RP107", f"5*sqrt(10) - ({_sum('x{}', 1, 10)})", (_S,) * 10, 2.92e-7, 5.0,
              "exactly 2.867e-07"),
    Benchmark("RP110", "min(0.85 - 0.1*x1, 4 - x1, max(2.3 - x2, 0.5 - 0.1*x2))", (_S, _S),
              3.19e-5, 4.0, "rewritten with min and max"),
    Benchmark("RP111", "12.5 - abs(x1*x2)", (_S, _S), 7.65e-7, 5.0),
)
# fmt: on


def product_tail(limit: float) -> float:
    """Return P(|x1·x2| > limit) for standard normals, whose product has the density K0/π."""
    from scipy import integrate, special

    return float(2 / math.pi * integrate.quad(special.k0, limit, math.inf, epsabs=0)[0])


def _rows(case: Benchmark) -> list[Row]:
    result, remarks = case.solve(), [case.remark]
    if case.name == "RP111":
        remarks.append(f"the published figure is low: quadrature gives {product_tail(12.5):.3e}")
    if not result.agrees:
        remarks.append("warns")
    remark = "; ".join(filter(None, remarks))
    close = abs(result.pf / case.pf - 1) <= PF_TOLERANCE
    rows = [Row(f"{case.name}: Pf", f"{case.pf:.3e}", f"{result.pf:.3e}", close, remark)]
    if case.beta is not None:
        close = abs(result.form.beta - case.beta) <= BETA_TOLERANCE
        rows.append(Row(f"{case.name}: β", f"{case.beta:.4f}", f"{result.form.beta:.4f}", close))
    return rows


def _table_1() -> Section:
    table, rows = read_fuzziness(DataFolders()), []
    for k, published in ((3, 2), (5, 2.5), (10, 3), (11, 3.5)):
        m = table.of(1e-4 / k, 1e-4, 2e-4)
        rows.append(Row(f"Table 1, m at k: {k}", f"{published:g}", f"{m:g}", m == published))
    return Section(
        "Fuzziness of a fuzzy probability",
        PAPER,
        "The paper takes k as mean/lower or upper/mean. The product takes the greater. The paper "
        "has no example of a fuzzy-Bayes update, so that cannot be checked.",
        tuple(rows),
    )


def sections() -> list[Section]:
    benchmarks = Section(
        "Reliability benchmarks",
        "otbenchmark 0.2.1",
        f"Each problem is solved with default settings. Pf agrees within {PF_TOLERANCE:.0%}, and "
        f"FORM's β within {BETA_TOLERANCE}. Only Pf is published; the reference β comes from the "
        "problem's geometry or a separate optimisation. *Warns* means that the product warns that "
        "FORM disagrees with sampling. RP77 is left out, because it is discontinuous.",
        tuple(row for case in BENCHMARKS for row in _rows(case)),
    )
    return [benchmarks, _table_1()]
