"""Records as instruments and phones save them. Each holds the same signal."""

import datetime
import gzip
import sys
import zipfile

import h5py
import nptdms
import numpy as np
import pytest
import pyuff
import scipy.io

from expert.base.errors import InputError
from expert.monitoring.readers.reader import Request, read_all
from expert.monitoring.settings import RecordSettings

G = 9.80665
TIME = np.arange(800) / 100
NOISE = np.random.default_rng(0).normal(0, 0.01, (8, 800))
SIGNAL = np.round(np.sin(2 * np.pi * 3.3 * TIME) * np.exp(-0.2 * TIME) / 2 + NOISE[0], 5)
OTHER = np.round(NOISE[1], 5)


def read(*paths, log=None, **request):
    settings = RecordSettings(longest_filled_gap=5)
    return list(read_all(paths, Request("vibration", **request), settings, log))


def holds_the_signal(path, name=None, scale=1.0, offset=0.0, count=1, **request):
    (record,) = read(path, **request)
    channel = record.channels[0]
    assert (len(record.channels), channel.name) == (count, name or channel.name)
    assert channel.rate_hz == pytest.approx(100, rel=1e-4)
    assert channel.pieces[0].values == pytest.approx((SIGNAL + offset) * scale, abs=2e-4 * scale)
    return record


def table(path, head, *columns, sep=",", end=""):
    rows = (sep.join(map(str, row)) + end for row in zip(*columns, strict=True))
    path.write_text("\n".join([*head, *rows]) + "\n", encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("variables", "name", "count"),
    [
        ({"t": TIME, "acc": SIGNAL, "modes": np.arange(20.0) % 3}, "acc", 1),
        ({"Fs": 100, "y": np.c_[SIGNAL, OTHER]}, "y1", 2),
        (
            {"dt": 0.01, "data": np.array([SIGNAL, OTHER]), "labels": ["deck Z", "deck Y"]},
            "deck Z",
            1,
        ),
        ({"test": {"setup": {"sample_rate": 100}, "acc": SIGNAL, "temp": 0 * TIME}}, "test.acc", 1),
        ({"m": np.c_[TIME, SIGNAL]}, None, 1),
        ({"Data1_time_AI_1": TIME, "Data1_AI_1": SIGNAL}, "Data1_AI_1", 1),
    ],
    ids=range(6),
)
@pytest.mark.parametrize("compressed", [False, True])
def test_matlab(tmp_path, variables, name, count, compressed):
    scipy.io.savemat(tmp_path / "r.mat", variables, do_compression=compressed)
    holds_the_signal(tmp_path / "r.mat", name, count=count)


def test_matlab_4_and_7_3(tmp_path):
    scipy.io.savemat(tmp_path / "old.mat", {"t": TIME, "a": SIGNAL}, format="4")
    holds_the_signal(tmp_path / "old.mat")
    with h5py.File(tmp_path / "new.mat", "w", userblock_size=512) as file:
        file["run/acc"], file["run/fs"] = SIGNAL[None], [[100.0]]
        file["run/unit"] = np.array([[ord("g")]], dtype=np.uint16)
        file["run/unit"].attrs["MATLAB_class"] = np.bytes_("char")
    with (tmp_path / "new.mat").open("r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file")
    holds_the_signal(tmp_path / "new.mat", "run.acc", G)


def test_numpy(tmp_path):
    np.save(tmp_path / "a.npy", np.c_[SIGNAL, OTHER].astype(np.float32))
    holds_the_signal(tmp_path / "a.npy", "ch1", count=2, rate_hz=100)
    with pytest.raises(InputError, match="Give the sampling rate"):
        read(tmp_path / "a.npy")
    np.savez_compressed(tmp_path / "b.npz", acc=SIGNAL, fs=100)
    holds_the_signal(tmp_path / "b.npz")
    np.save(tmp_path / "c.npy", np.rec.fromarrays([TIME, SIGNAL], names="time,az"))
    holds_the_signal(tmp_path / "c.npy", "az")
    np.save(tmp_path / "d.npy", np.zeros((3, 2, 100)))
    assert [len(r.channels) for r in read(tmp_path / "d.npy", rate_hz=100)] == [2, 2, 2]
    (tmp_path / "e.gz").write_bytes(gzip.compress((tmp_path / "c.npy").read_bytes()))
    holds_the_signal(tmp_path / "e.gz")


def test_pickled_objects_are_not_loaded(tmp_path):
    np.save(tmp_path / "a.npy", np.array([{"acc": SIGNAL}]))
    with pytest.raises(InputError, match="cannot be read as NumPy"):
        read(tmp_path / "a.npy")


def write_tdms(path):
    start = np.datetime64("2025-04-03T10:00:00")
    stated = {"wf_increment": 0.01, "unit_string": "g", "wf_start_time": start}
    with nptdms.TdmsWriter(str(path)) as writer:
        for part in (slice(0, 300), slice(300, None)):
            warmth = {"unit_string": "°C", "wf_increment": 0.01}
            channels = [("AI 0", SIGNAL[part], stated), ("AI 1", 0 * TIME[part] + 21, warmth)]
            writer.write_segment([nptdms.ChannelObject("Run", *one) for one in channels])
    return path


def test_tdms(tmp_path):
    record = holds_the_signal(write_tdms(tmp_path / "r.tdms"), "AI 0", G)
    assert (record.date, record.temperature_c) == (datetime.datetime(2025, 4, 3, 10), 21)


@pytest.mark.parametrize("binary", [0, 1])
def test_uff(tmp_path, binary):
    common = {"type": 58, "binary": binary, "func_type": 1, "ref_node": 0, "ref_dir": 0, "x": TIME}
    common |= {"abscissa_spacing": 1, "abscissa_spec_data_type": 17, "ordinate_spec_data_type": 12}
    common |= {"orddenom_spec_data_type": 0, "ordinate_axis_units_lab": "m/s^2", "rsp_node": 7}
    sets = [common | {"rsp_dir": 2, "data": OTHER}, common | {"rsp_dir": 3, "data": SIGNAL}]
    pyuff.UFF(str(tmp_path / "r.uff")).write_sets(sets, mode="add")
    holds_the_signal(tmp_path / "r.uff", "7Z")


@pytest.mark.parametrize("times", ["One", "No", "Multi"])
@pytest.mark.parametrize(("sep", "mark"), [("\t", "."), ("\t", ","), (",", ".")])
def test_lvm(tmp_path, times, sep, mark):
    def row(*cells):
        return sep.join(str(cell).replace(".", mark) for cell in cells)

    def pair(first, one, two, between=""):
        return row(first, one, between, two) if times == "Multi" else row(first, one, two)

    lines = ["LabVIEW Measurement" + sep, row("X_Columns", times), "***End_of_Header***", sep]
    for part in (range(400), range(400, 800)):
        lines += [row("Channels", 2), pair("Date", "2025/04/03", "2025/04/03")]
        lines += [pair("Y_Unit_Label", "g", "Volts"), pair("Delta_X", 0.01, 0.01)]
        lines += [
            "***End_of_Header***",
            pair("X_Value", "Deck", "Supply", "X_Value") + sep + "Comment",
        ]
        for n in part:
            lines.append(pair("" if times == "No" else TIME[n], f"{SIGNAL[n]:.5f}", 5.0, TIME[n]))
    (tmp_path / "r.lvm").write_text("\r\n".join(lines))
    assert holds_the_signal(tmp_path / "r.lvm", "Deck", G).date == datetime.datetime(2025, 4, 3)


def v2(number, direction, place, values):
    cells = [f"{100 * value:10.6f}" for value in values]  # so wide that they touch
    block = "\n".join("".join(cells[at : at + 8]) for at in range(0, len(cells), 8))
    return (
        "Corrected accelerogram   1\n1 Start time:  6/23/19, 03:52 GMT\nStation No. 1\n"
        f"Chan {number:2}:  {direction}      Location: {place}\n    6  100    6   18\n"
        f"  800 points of accel data equally spaced at  .010 sec, in cm/sec2. (8f10.6)\n{block}\n"
        f"  800 points of veloc data equally spaced at  .010 sec, in cm/sec.  (8f10.6)\n{block}\n"
        "/&  ----------  End of data  ----------\n"
    )


def test_csmip_in_one_file_in_many_and_in_an_archive(tmp_path):
    parts = {2: ("Up", "Bent: Column at Grnd Level", OTHER), 6: ("Up", "Deck: Middle", SIGNAL)}
    texts = {n: v2(n, *part) for n, part in (parts | {7: ("Tran", "Deck", OTHER)}).items()}
    (tmp_path / "all.v2").write_text("".join(texts.values()))
    with zipfile.ZipFile(tmp_path / "r.zip", "w") as archive:
        for number, text in texts.items():
            (tmp_path / f"CHAN00{number}.V2").write_text(text)
            archive.writestr(f"CHAN00{number}.V2", text)
            archive.writestr(f"CHAN00{number}.V3", "Response spectra")
    for name in ("all.v2", "r.zip"):
        assert holds_the_signal(tmp_path / name, "Chan 6 Up").date.year == 2019
    holds_the_signal(tmp_path / "r.zip", "Chan 6 Up", channels=["6"])
    (record,) = read(*sorted(tmp_path.glob("CHAN*")))
    assert [channel.name for channel in record.channels] == ["Chan 6 Up"]
    (tmp_path / "cut.v2").write_text(texts[6][:3000])
    with pytest.raises(InputError, match="has 800 samples"):
        read(tmp_path / "cut.v2")


NANOSECONDS = [1_767_620_467 * 10**9 + n * 10**7 for n in range(800)]
UPRIGHT, SIZE = np.round(SIGNAL + G, 5), np.abs(SIGNAL + G)


@pytest.mark.parametrize(
    ("head", "columns", "name", "scale", "offset"),
    [
        (
            '"Time (s)","Acceleration x (m/s^2)","Acceleration y (m/s^2)",'
            '"Acceleration z (m/s^2)","Absolute acceleration (m/s^2)"',
            (TIME, OTHER, UPRIGHT, OTHER, SIZE),
            "Acceleration y",
            1,
            G,
        ),
        ("time,seconds_elapsed,z,y,x", (NANOSECONDS, TIME, SIGNAL, OTHER, OTHER), "z", 1, 0),
        ("time,gFx,gFy,gFz,TgF", (TIME, UPRIGHT / G, OTHER, OTHER, SIZE / G), "gFx", 1 / G, G),
        ("time,ax,ay,az,wx,wy,wz", (TIME, OTHER, OTHER, SIGNAL, *NOISE[:3]), "az", 1, 0),
        (
            "loggingSample(N),accelerometerTimestamp_sinceReboot(s),locationSpeed(m/s),"
            "accelerometerAccelerationX(G),accelerometerAccelerationZ(G),gyroRotationZ(rad/s)",
            (range(800), TIME + 50, OTHER, OTHER, UPRIGHT / G, OTHER),
            "accelerometerAccelerationZ",
            1,
            G,
        ),
        (
            "t_us,ax,ay,az",
            (range(0, 8 * 10**6, 10**4), UPRIGHT * 1670, OTHER, OTHER),
            "ax",
            1670,
            G,
        ),
        ("t,ch1 [g],ch2 [g]", (TIME, OTHER, UPRIGHT / G), "ch2", 1, G),
    ],
    ids=["phyphox", "logger", "toolbox", "gyroscope", "sensorlog", "counts", "unnamed"],
)
@pytest.mark.parametrize("end", ["", ","])
def test_phones_and_the_axis_that_carries_gravity(
    tmp_path, head, columns, name, scale, offset, end
):
    holds_the_signal(table(tmp_path / "r.csv", [head], *columns, end=end), name, scale, offset)


def test_each_sensor_has_its_own_vertical_and_an_offset_is_not_gravity(tmp_path):
    head = "t,A_x [g],A_z [g],B_x [g],B_z [g]"
    (record,) = read(table(tmp_path / "a.csv", [head], TIME, OTHER + 1, OTHER, OTHER, OTHER))
    assert [channel.name for channel in record.channels] == ["A_x", "B_z"]
    (record,) = read(table(tmp_path / "b.csv", ["t,s1,s2"], TIME, OTHER + 3.7, OTHER))
    assert len(record.channels) == 2


def test_a_phones_archive_gives_its_accelerometer_alone(tmp_path):
    file = table(tmp_path / "r.csv", ["time,z,y,x"], NANOSECONDS, SIGNAL, OTHER, OTHER)
    with zipfile.ZipFile(tmp_path / "r.zip", "w") as archive:
        for name in ("Accelerometer", "Gyroscope"):
            archive.write(file, f"{name}.csv")
        archive.writestr("Metadata.csv", "version,device\n3,phone")
    assert holds_the_signal(tmp_path / "r.zip", "z").date.year == 2026


@pytest.mark.parametrize("width", [3, 5, 8, 10])
@pytest.mark.parametrize(
    ("head", "form", "sep"),
    [
        ([], "{:10.5f}", ""),
        ([], "{}", ","),
        (["Title", "NPTS=  800, DT=   .0100 SEC"], "{:15.7E}", ""),
        (["one two three four five six seven eight"], "{:.5f}", " "),
        ([], "{: .4E}", ""),
    ],
    ids=range(5),
)
def test_samples_wrapped_over_lines_are_one_channel(tmp_path, width, head, form, sep):
    cells = [form.format(value) for value in SIGNAL]
    lines = (sep.join(cells[at : at + width]) for at in range(0, len(cells), width))
    (tmp_path / "r.txt").write_text("\n".join([*head, *lines]))
    record = holds_the_signal(tmp_path / "r.txt", rate_hz=None if "Title" in head else 100)
    assert record.notes[0].code == "records.unwrapped"


def test_wrapped_samples_that_nothing_proves_are_asked_about(tmp_path):
    pairs = table(tmp_path / "a.txt", [], SIGNAL[::2], SIGNAL[1::2], sep=" ")
    led = table(tmp_path / "b.txt", [], TIME[::5], *SIGNAL.reshape(-1, 5).T, sep=" ")
    for path in (pairs, led):
        with pytest.raises(InputError, match="may be one channel wrapped over lines"):
            read(path, rate_hz=100)


@pytest.mark.parametrize("gains", [[1, 1], [1, 1, 1, 1], [1, 0.5, -1], [1, 0, 0, 0, 0, 0]])
def test_channels_side_by_side_are_not_taken_for_wrapped_samples(tmp_path, gains):
    others = (gain * SIGNAL + noise for gain, noise in zip(gains[1:], NOISE[1:], strict=False))
    path = table(tmp_path / "r.txt", [], SIGNAL, *others, sep=" ")
    holds_the_signal(path, count=len(gains), rate_hz=100)


@pytest.mark.parametrize(
    "content",
    [
        np.random.default_rng(0).bytes(5000),
        SIGNAL.tobytes(),
        (SIGNAL * 200 + 120).astype("<i2").tobytes(),
        b"RIFF\x24\x08\0\0WAVEfmt \x10\0\0\0" + bytes(range(256)) * 9,
    ],
    ids=range(4),
)
def test_a_binary_file_of_an_unknown_kind_is_called_that(tmp_path, content):
    (tmp_path / "r.dat").write_bytes(content)
    with pytest.raises(InputError, match="binary file of an unknown kind"):
        read(tmp_path / "r.dat")


def test_a_missing_reader_names_its_extra_and_a_damaged_file_its_kind(tmp_path, monkeypatch):
    scipy.io.savemat(tmp_path / "r.mat", {"t": TIME, "acc": SIGNAL})
    (tmp_path / "r.mat").write_bytes((tmp_path / "r.mat").read_bytes()[:9000])
    with pytest.raises(InputError, match="cannot be read as MATLAB"):
        read(tmp_path / "r.mat")
    path = write_tdms(tmp_path / "r.tdms")
    monkeypatch.setitem(sys.modules, "nptdms", None)
    with pytest.raises(InputError, match=r"bridge-expert\[records]"):
        read(path)


def test_dates_and_temperatures_come_from_the_name_the_file_or_a_log(tmp_path):
    first = table(tmp_path / "a_2024-05-03.csv", ["t,acc,Temp [°F]"], TIME, SIGNAL, 0 * TIME + 68)
    second = table(tmp_path / "b.csv", ["t,acc"], TIME, SIGNAL)
    (log := tmp_path / "log.csv").write_text("file,date,temperature\nb,2025-01-02,-3\n")
    found = [(r.date.date().isoformat(), r.temperature_c) for r in read(first, second, log=log)]
    assert found == [("2024-05-03", 20), ("2025-01-02", -3)]
    with pytest.raises(InputError, match=r"row 2.*'b' is not among the records"):
        read(first, log=log)
