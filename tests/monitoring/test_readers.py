import bz2
import datetime
import gzip
import lzma
import zipfile

import numpy as np
import pytest
import xlsxwriter
from hypothesis import example, given
from hypothesis import strategies as st

from expert.base.errors import InputError
from expert.monitoring.readers import stream
from expert.monitoring.readers.reader import Request, read_records
from expert.monitoring.settings import RecordSettings

VALUES = np.round(np.sin(np.arange(300) * 0.7) * 2, 4)
START = datetime.datetime(2026, 3, 1, 23, 59, 58)
G = 9.80665


def text(head, line):
    stamps = (START + datetime.timedelta(milliseconds=10 * n) for n in range(300))
    rows = (
        line.format(n=n, t=n / 100, ms=10 * n, a=a, d=d)
        for n, (a, d) in enumerate(zip(VALUES, stamps, strict=True))
    )
    return "".join(f"{row}\n" for row in [*head, *rows])


PLAIN = text(["time,acc"], "{t},{a}")


def read(folder, content, purpose="vibration", **request):
    path = folder / "record.dat"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return list(
        read_records(path, Request(purpose, **request), RecordSettings(longest_filled_gap=5))
    )


def assert_is_the_signal(record, scale=1.0):
    (channel,) = record.channels
    (piece,) = channel.pieces
    assert channel.rate_hz == pytest.approx(100)
    assert piece.values == pytest.approx(VALUES * scale)
    assert record.notes == ()


@pytest.mark.parametrize(
    ("head", "line", "scale"),
    [
        ([], "{t},{a}", 1),
        ([], "  {t:10.3f}   {a:.6e} ", 1),
        (["# site 4, north girder", "", "% gain 10"], "{t}\t{a}", 1),
        (["# time (s)  acc (g)"], "{t} {a}", G),
        (["# columns: time [s], acc [gal]"], "{t} {a}", 0.01),
        (["time_s,acc_g"], "{t},{a},", G),
        (["t,a"], "{t}, {a}", 1),
        (["Logger 7", "Date:,2026-03-01", "Time,Ch1", "ms,mg"], "{ms},{a}", G / 1000),
        (["시간(s),가속도(m/s²),온도(℃)"], "{t},{a},21.5", 1),
        (["No,Time [s],Ax [g],Az [g],Strain [um/m]"], "{n},{t},0.1,{a},5", G),
        (
            ['"TOA5","x"', '"TIMESTAMP","RECORD","Acc"', '"TS","RN","g"', '"","","Smp"'],
            '"{d}",{n},{a}',
            G,
        ),
        (["timestamp acc[g]"], "{d:%Y-%m-%d %H:%M:%S.%f} {a}", G),
        (["date;time;acc"], "{d:%d.%m.%Y;%H:%M:%S,%f};{a}", 1),
        ([], "{d:%Y-%m-%dT%H:%M:%S.%f}+09:00,{a}", 1),
        ([], "{d:%m/%d/%Y %I:%M:%S.%f %p},{a}", 1),
        ([], "{d:%Y/%m/%d %H:%M:%S},{a}", 1),
        ([], "{d:%H:%M:%S.%f},{a},OK", 1),
        (["# Sampling rate: 100 Hz"], "{a}", 1),
        (["# fs=100", "acc"], "{a}", 1),
        (["Delta_X\t0.01", "sample\tacc"], "{n}\t{a}", 1),
        (["Sample interval (ms): 10"], "{a}", 1),
    ],
)
def test_layouts(tmp_path, head, line, scale):
    assert_is_the_signal(*read(tmp_path, text(head, line)), scale)


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.replace(",", ";").replace(".", ","),
        PLAIN.replace(",", " ").replace(".", ","),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        text([], '"{t}";"{a}"').replace(".", ",").replace(";", ","),
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("utf-16"),
        PLAIN.replace("acc", "가속도").encode("cp949"),
        gzip.compress(PLAIN.encode()),
        bz2.compress(PLAIN.encode()),
        lzma.compress(PLAIN.encode()),
    ],
    ids=range(11),
)
def test_locales_encodings_and_packing(tmp_path, content):
    assert_is_the_signal(*read(tmp_path, content))


def test_an_archive_gives_each_of_its_records(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        for name in ("day/2.csv", "day/1.csv", "README.txt", "__MACOSX/._1.csv"):
            archive.writestr(name, PLAIN)
    records = read(tmp_path, (tmp_path / "a.zip").read_bytes())
    assert [r.name for r in records] == ["record.dat [day/1.csv]", "record.dat [day/2.csv]"]


def test_a_spreadsheet(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["time", *(np.arange(300) / 100)])
        sheet.write_column(0, 1, ["acc", *VALUES])
    assert_is_the_signal(*read(tmp_path, (tmp_path / "a.xlsx").read_bytes()))


def test_faults_are_counted_on_the_right_line_across_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(stream, "_BLOCK", 512)
    lines = PLAIN.splitlines()
    lines[100], lines[120], lines[200] = "0.99,NaN", "1.19,-9999", "logger restarted"
    del lines[250:270]
    (record,) = read(tmp_path, "\n".join(lines))
    notes = {remark.code: remark.values for remark in record.notes}
    assert (notes["records.unread"]["count"], notes["records.unread"]["line"]) == (1, 201)
    assert [notes[f"records.{code}"]["count"] for code in ("missing", "filled", "gaps")] == [
        2,
        1,
        1,
    ]
    assert [len(piece.values) for piece in record.channels[0].pieces] == [249, 31]


def test_a_faulty_first_sample_is_not_taken_for_the_header(tmp_path):
    (record,) = read(tmp_path, PLAIN.replace("acc\n0.0,0.0", "acc [g]\n0.0,#DIV/0!"))
    assert (record.channels[0].kind, record.notes[0].values["count"]) == ("acceleration", 1)


def test_a_stated_rate_that_the_stamps_contradict_is_reported(tmp_path):
    (record,) = read(tmp_path, "# rate: 200 Hz\n" + PLAIN)
    assert (record.channels[0].rate_hz, record.notes[0].code) == (100, "records.two_rates")


def test_channels_by_name_or_number_and_a_given_rate_and_unit(tmp_path):
    content = text(["S1,S2"], "7,{a}")
    for channel in ("s2", "2"):
        (record,) = read(tmp_path, content, "strain", channels=[channel], rate_hz=100, unit="µε")
        assert_is_the_signal(record, 1e-6)


@pytest.mark.parametrize(
    ("content", "request_", "message"),
    [
        ("", {}, "no rows of numbers"),
        ("just\nsome\nwords\n", {}, "no rows of numbers"),
        (text([], "{a}"), {}, "no column of times. Give the sampling rate"),
        (text([], "{n},{a}"), {}, "no column of times"),
        (text([], "{ms},{a}"), {}, "unit that is not stated"),
        (PLAIN, {"channels": ["ac"]}, "no channel 'ac'. Did you mean 'acc'"),
        (PLAIN, {"purpose": "strain"}, "column acc: has no unit of strain"),
        (PLAIN[:60], {}, "has only"),
        (gzip.compress(PLAIN.encode())[:200], {}, "cannot be read"),
        (b"PK\x03\x04 broken", {}, "is a damaged"),
    ],
    ids=range(10),
)
def test_refusals_name_the_file_and_the_mend(tmp_path, content, request_, message):
    with pytest.raises(InputError, match=rf"record\.dat.*{message}"):
        read(tmp_path, content, **request_)


@given(
    st.integers(0, len(PLAIN)),
    st.text(',;\t "#:.-0123456789eaT\n', max_size=30),
    st.integers(0, 4000),
)
@example(0, "", len(PLAIN))
def test_a_mangled_file_is_read_or_refused(tmp_path, place, junk, cut):
    try:
        (record,) = read(tmp_path, PLAIN[:place] + junk + PLAIN[place + cut :])
    except InputError as error:
        assert "record.dat" in str(error)
    else:
        values = [piece.values for channel in record.channels for piece in channel.pieces]
        assert values and all(np.isfinite(piece).all() for piece in values)
