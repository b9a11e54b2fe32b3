import math

import pytest

from expert.api.trees import analyse_tree, analyse_trees
from expert.base.errors import InputError

TIME, YEARS = "<system-mission-time/>", '<system-mission-time unit="years"/>'


def number(value):
    return f'<float value="{value}"/>'


def use(name, unit=""):
    return f'<parameter name="{name}" unit="{unit}"/>' if unit else f'<parameter name="{name}"/>'


def model(folder, expression, name="t.xml"):
    parameters = {
        "yearly": ("years-1", number(0.01)),
        "hourly": ("hours-1", number(0.01 / 8760)),
        "fits": ("fit", number(1e7 / 8760)),
        "twice": ("years-1", f"<mul>{use('yearly')}{number(2)}</mul>"),
        "life": ("years", number(100)),
        "two": ("years", number(2)),
        "bare": ("float", number(0.01)),
    }
    defined = "".join(
        f'<define-parameter name="{key}" unit="{unit}">{value}</define-parameter>'
        for key, (unit, value) in parameters.items()
    )
    (folder / name).write_text(
        '<opsa-mef><define-fault-tree name="t"><define-gate name="top"><basic-event name="e"/>'
        f'</define-gate><define-basic-event name="e">{expression}</define-basic-event>{defined}'
        "</define-fault-tree></opsa-mef>"
    )
    return folder / name


@pytest.mark.parametrize(
    ("expression", "hazard"),
    [
        (f"<exponential>{use('yearly', 'years-1')}{YEARS}</exponential>", 0.02),
        (f"<exponential>{use('yearly')}{TIME}</exponential>", 0.02),
        (f"<exponential>{use('hourly')}{YEARS}</exponential>", 0.02),
        (f"<exponential>{use('hourly')}{use('two')}</exponential>", 0.02),
        (f"<exponential>{use('fits')}{number(8760)}</exponential>", 0.01),
        (f"<exponential>{use('twice')}{TIME}</exponential>", 0.04),
        (f"<exponential>{use('bare', 'years-1')}{TIME}</exponential>", 0.02),
        (f"<exponential><add>{use('yearly')}{use('hourly')}</add>{TIME}</exponential>", 0.04),
        (f"<exponential><div>{number(1)}{use('life')}</div>{TIME}</exponential>", 0.02),
        (f"<Weibull>{use('life')}{number(2)}{number(0)}{TIME}</Weibull>", 0.02**2),
        (f"<sub>{number(1)}<exp><neg><mul>{use('yearly')}{YEARS}</mul></neg></exp></sub>", 0.02),
    ],
)
def test_times_and_rates_in_any_unit(tmp_path, expression, hazard):
    found = analyse_tree(model(tmp_path, expression), mission_time=2 * 8760)
    assert found.probability == pytest.approx(-math.expm1(-hazard))


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        (f"<exponential>{use('yearly')}{number(1)}</exponential>", "could be in years or in hours"),
        (f"<exponential>{number(0.01)}{YEARS}</exponential>", "could be in years or in hours"),
        (f"<exponential>{use('two')}{use('yearly')}</exponential>", "where it takes a rate"),
        (f"<exponential>{use('yearly', 'hours-1')}{TIME}</exponential>", "differs from the unit"),
        (f"<exponential>{use('bare', 'days-1')}{TIME}</exponential>", "unknown unit 'days-1'"),
        (use("yearly"), "not a probability"),
    ],
)
def test_units_in_doubt_are_refused(tmp_path, expression, cause):
    with pytest.raises(InputError, match=cause):
        analyse_tree(model(tmp_path, expression))


def test_several_files_are_several_trees_unless_one_needs_another(tmp_path):
    files = [model(tmp_path, number(p), f"{p}.xml") for p in (0.1, 0.2)]
    (tmp_path / "own.yaml").write_text("gates: {g: {gate: or, inputs: [a]}}\nevents: {a: 0.3}")
    found = analyse_trees([*files, tmp_path / "own.yaml"]).trees
    assert [one.analysis.probability for one in found] == pytest.approx([0.1, 0.2, 0.3])
    (tmp_path / "above.xml").write_text(
        '<opsa-mef><define-fault-tree name="u"><define-gate name="above"><not><gate name="top"/>'
        "</not></define-gate></define-fault-tree></opsa-mef>"
    )
    (whole,) = analyse_trees([files[0], tmp_path / "above.xml"]).trees
    assert whole.analysis.probability == pytest.approx(0.9)


def test_the_faults_of_every_file_are_named(tmp_path):
    files = [model(tmp_path, number(p), f"{p}.xml") for p in (2, 0.5, 3)]
    with pytest.raises(InputError, match=r"(?s)2\.xml.*3\.xml"):
        analyse_trees(files)
