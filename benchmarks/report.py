"""The report's speed: against the assessment, its own size and WeasyPrint. And its memory.

The peer is WeasyPrint as it comes, so `expert.reporting.shortcuts` is off in the timings. The wait
that a user has, with it on, is in `commands`.

Run as `python -m benchmarks.report`.
"""

import csv
import os
import random
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from benchmarks.measure import ROOT, at_most, best_time, finish, run_process

SPANS = 20
_CHILD = "--timed-child"


def write_bridge(folder: Path, findings: int) -> Path:
    """Write a synthetic girder bridge with `findings` seeded findings, and return its folder."""
    draw = random.Random(findings)
    folder.mkdir()
    (folder / "bridge.yaml").write_text(
        f"{{name: Benchmark, synthetic: true, type: rc_girder, spans_m: {[30] * SPANS}, "
        "width_m: 12, built: 1990, inspected: 2025-05-01, sheet: findings.csv}"
    )
    with (folder / "findings.csv").open("w", newline="") as stream:
        sheet = csv.writer(stream)
        sheet.writerow(["member", "location", "defect", "severity", "extent", "exposure", "note"])
        for number in range(findings):
            member = draw.choice(["deck", "girder", "cross beam", "railing", "pier", "foundation"])
            letter = "P" if member in ("pier", "foundation") else "S"
            sheet.writerow(
                [
                    member,
                    f"{letter}{draw.randrange(1, SPANS)}",
                    draw.choice(["crack", "spalling", "leakage", "efflorescence"]),
                    draw.choice(["very mild", "mild", "mild..moderate", "moderate", "severe"]),
                    draw.choice(["isolated", "local", "moderate", "wide"]),
                    draw.choice(["sheltered", "moderate", "harsh"]),
                    f"Mark {number}" if number % 4 == 0 else "",
                ]
            )
    return folder


def write_large_bridge(folder: Path, findings: int = 1000, photos: int = 300) -> Path:
    """Write a synthetic measured survey with positions, and 12-megapixel photos of noise."""
    from PIL import Image

    draw = random.Random(findings)
    (folder / "photos").mkdir(parents=True)
    (folder / "bridge.yaml").write_text(
        f"{{name: Benchmark, synthetic: true, type: psc_girder, spans_m: {[30] * SPANS},"
        " girders: 5, width_m: 12, built: 1990, inspected: 2025-05-01, sheet: findings.csv,"
        " photos: photos}"
    )
    lines = ["member,location,number,defect,crack width,length,width,face,along,across"]
    for number in range(1, findings + 1):
        member, letter, face = draw.choice(
            [
                ("deck", "S", "underside"),
                (f"girder G{number % 5 + 1}", "S", "left"),
                ("pier", "P", "front"),
            ]
        )
        defect = draw.choice(["crack,0.2,1.5,", "spalling,,0.4,0.3", "efflorescence,,1,0.5"])
        place = f"{face},{draw.uniform(0, 12):.1f},{draw.uniform(0, 2):.1f}"
        lines.append(f"{member},{letter}{draw.randrange(1, SPANS)},{number},{defect},{place}")
    (folder / "findings.csv").write_text("\n".join(lines))
    noise = Image.frombytes("RGB", (400, 300), draw.randbytes(360_000)).resize((4000, 3000))
    for number in range(1, photos + 1):
        noise.paste((number % 256, number // 2, 0), (0, 0, 400, 400))  # so that no two are alike
        noise.save(folder / f"photos/{number}.jpg", quality=60)
    return folder


def memory(scratch: Path) -> list[bool]:
    """Measure the peak of a whole process, for each form and format."""
    folder, verdicts = write_large_bridge(scratch / "large"), []
    for form in ("standard", "statutory"):
        for suffix in ("pdf", "html", "docx", "hwpx", *(["dxf"] if form == "statutory" else [])):
            output = scratch / f"{form}.{suffix}"
            options = ["--form", form, "--lang", "ko", "-o", output]
            seconds, peak = run_process(
                [sys.executable, "-m", "expert", "diagnose", folder, *options]
            )
            print(f"{output.name}: {seconds:.0f} s, {output.stat().st_size / 1e6:.0f} MB")
            verdicts.append(
                at_most(f"GB for 1,000 findings and 300 photos, {output.name}", peak, 1.5)
            )
    return verdicts


def against_size(scratch: Path) -> list[bool]:
    """Time the reading and grading of a folder, and the PDF of its result, in a warm process."""
    from expert.api.bridge import assess
    from expert.files.wording import Wording
    from expert.reporting import shortcuts
    from expert.reporting.report import render_report

    shortcuts.CHECKED = ()
    folders = {count: write_bridge(scratch / str(count), count) for count in (100, 1000, 10_000)}
    grading = {count: best_time(lambda f=folder: assess(f)) for count, folder in folders.items()}
    printing = {}
    for count, repeat in ((100, 3), (1000, 1)):
        diagnosis = assess(folders[count])
        printing[count] = best_time(lambda d=diagnosis: render_report(d, Wording.load()), repeat)
    for count, seconds in grading.items():
        pdf = f", PDF {printing[count]:.1f} s" if count in printing else ""
        print(f"{count:,} findings: assessment {seconds:.3f} s{pdf}")
    return [
        at_most("assessment over PDF, 1,000 findings", grading[1000] / printing[1000], 0.1),
        at_most("assessment, 1,000 findings over 100", grading[1000] / grading[100], 12),
        at_most("assessment, 10,000 findings over 1,000", grading[10_000] / grading[1000], 12),
        at_most("PDF, 1,000 findings over 100", printing[1000] / printing[100], 12),
    ]


def against_weasyprint(scratch: Path, lang: str) -> bool:
    """Time the demo's whole process. Inside are WeasyPrint's import, fonts and typesetting."""
    record, runs = scratch / "inside.txt", []
    command = ["diagnose", ROOT / "examples/demo", "-o", scratch / "demo.pdf", "--lang", lang]
    # An installed package has its bytecode, so a checkout gets it too: the first run writes it.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    os.environ["PYTHONPYCACHEPREFIX"] = str(scratch / "bytecode")
    for _ in range(5):
        whole, _ = run_process([sys.executable, "-m", __spec__.name, _CHILD, record, *command])
        runs.append((whole, float(record.read_text())))
    whole, inside = min(runs)
    print(f"demo report ({lang}): {whole:.1f} s from start to exit, {inside:.1f} s in WeasyPrint")
    return at_most(f"time outside WeasyPrint over inside ({lang})", (whole - inside) / inside, 1)


def _timed_child(record: Path, arguments: list[str]) -> None:
    """Run the command line, and leave in `record` how long its calls to WeasyPrint took."""
    from expert.cli.app import main
    from expert.reporting import document, shortcuts

    shortcuts.CHECKED = ()
    spent = []

    def timed(function: Callable[..., object]) -> Callable[..., object]:
        def call(*values: object) -> object:
            start = time.perf_counter()
            result = function(*values)
            spent.append(time.perf_counter() - start)
            return result

        return call

    document.can_write_pdf = timed(document.can_write_pdf)
    document.html_to_pdf = timed(document.html_to_pdf)
    try:
        main(arguments)
    except SystemExit as end:
        record.write_text(str(sum(spent)))
        os._exit(end.code or 0)  # as the command ends


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        finish(
            *memory(scratch),  # first: a child's peak counts this process's memory too
            *(against_weasyprint(scratch, lang) for lang in ("en", "ko")),
            *against_size(scratch),
        )


if __name__ == "__main__":
    if sys.argv[1:2] == [_CHILD]:
        _timed_child(Path(sys.argv[2]), sys.argv[3:])
    else:
        main()
