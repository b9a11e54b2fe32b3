"""A record's channels side by side, cut into octaves.

Each octave has a rate of its own, at which its modes take three to seven samples a cycle. So a
mode at 0.1 Hz is identified as well as one at 100 Hz, and no strong mode crowds out a weak one.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from importlib import import_module

import numpy as np
import scipy
from numpy.typing import NDArray

from expert.base.arrays import FloatArray
from expert.base.deferring import deferring
from expert.monitoring.record import Channel, without_spikes

__all__ = ["Band", "Samples", "frames", "octaves", "side_by_side"]

Samples = NDArray[np.float32]
"""A row for each channel. Single precision halves the memory, and is finer than any sensor."""

_LOW, _HIGH, _TOP = 0.15, 0.3, 0.47  # of a band's rate; the first band goes up to the last
_LEAST_CYCLES = 8
_MOST_ROWS = 6  # more channels are replaced by their principal components
_HISS = 3e-6  # of a channel's range: drowns the rounding errors of a record that has no noise
_FRAME = 32
_CHUNK = 2**20  # samples that are transformed at once


def frames(values: Samples, size: int) -> Iterator[NDArray[np.complex64]]:
    """Yield the spectra of half-overlapping frames, some at a time, as (frames, bins, rows).

    The squares of the windows sum to one, so the ends of a record count as much as its middle.
    """
    hop, length = size // 2, values.shape[1]
    window = np.sin(np.pi * (np.arange(size) + 0.5) / size).astype(np.float32)
    for start in range(-hop, length, _CHUNK):
        count = min(_CHUNK, length - start + hop - 1) // hop
        part = np.zeros((len(values), (count + 1) * hop), dtype=np.float32)
        held = values[:, max(start, 0) : start + part.shape[1]]
        part[:, max(-start, 0) :][:, : held.shape[1]] = held
        view = np.lib.stride_tricks.sliding_window_view(part, size, axis=1)[:, ::hop]
        yield scipy.fft.rfft(view * window).transpose(1, 2, 0)


@dataclass(frozen=True)
class Band:
    """An octave. `sensors @ values` gives the channels, and each row's noise is of like size."""

    rate_hz: float
    low_hz: float
    high_hz: float
    values: Samples = field(repr=False)
    sensors: FloatArray = field(repr=False)

    @property
    def duration_s(self) -> float:
        return float(self.values.shape[1] / self.rate_hz)

    @cached_property
    def activity(self) -> FloatArray:
        """The power in each frame, with all frequencies counting alike. Its mean is one."""
        near = slice(int(0.11 * _FRAME), int(0.42 * _FRAME))
        parts = [(np.abs(some[:, near]) ** 2).sum(axis=2) for some in frames(self.values, _FRAME)]
        power = np.concatenate(parts)
        return np.asarray((power / (power.mean(axis=0) + 1e-30)).mean(axis=1), dtype=np.float64)

    @cached_property
    def effective_s(self) -> float:
        """The length of a steady record that would tell as much. An earthquake's is short."""
        return float(self.duration_s * min(1.0, 1.1 / (np.mean(self.activity**2) + 1e-30)))

    def rhythm_hz(self) -> float | None:
        """Return how often knocks come, if there are several at about even intervals."""
        loud = self.activity > 0.5 * np.quantile(self.activity, 0.95) + 2 * np.median(self.activity)
        starts = np.flatnonzero(np.diff(scipy.ndimage.binary_closing(loud).astype(int)) > 0)
        intervals = np.diff(starts)
        if len(intervals) < 4 or intervals.std() > 0.3 * intervals.mean():
            return None
        return float(2 * self.rate_hz / _FRAME / intervals.mean())

    def levelled(self) -> "Band":
        """Return the band with its loud moments turned down, so that no knock drowns the rest."""
        ceiling = 3 * np.median(self.activity[self.activity > 1e-12])
        power = scipy.ndimage.maximum_filter1d(np.maximum(self.activity / ceiling, 1), 3)
        gain = np.exp(-0.5 * scipy.ndimage.uniform_filter1d(np.log(power), 3))
        each = np.repeat(gain.astype(np.float32), _FRAME // 2)
        each = scipy.ndimage.uniform_filter1d(each, _FRAME // 2)[_FRAME // 4 :]
        return replace(self, values=self.values * each[: self.values.shape[1]])


def side_by_side(channels: Sequence[Channel]) -> tuple[Samples, float, list[int]]:
    """Return channels of one rate on one grid, the longest stretch in seconds, and their spikes.

    Time in which no channel has readings is left out. A channel's own gaps are zero.
    """
    rate = channels[0].rate_hz
    pieces = [(row, piece) for row, channel in enumerate(channels) for piece in channel.pieces]
    pieces.sort(key=lambda pair: pair[1].start_s)
    places, closed, filled = [], 0, [0] * len(channels)
    for row, piece in pieces:
        start = round(piece.start_s * rate) - closed
        closed += max(0, start - max(filled))
        places.append(max(min(start, max(filled)), filled[row]))  # a clock may step back
        filled[row] = places[-1] + len(piece.values)
    grid, spikes = np.zeros((len(channels), max(filled)), dtype=np.float32), [0] * len(channels)
    random = np.random.default_rng(0)
    for (row, piece), place in zip(pieces, places, strict=True):
        values, count = without_spikes(piece.values)
        spikes[row] += count
        # The piece starts and ends at zero, so that its offset and drift leave no step.
        ends = max(1, min(len(values) // 4, round(2 * rate)))
        first, last = values[:ends].mean(), values[-ends:].mean()
        faint = _HISS * np.ptp(values)
        for start in range(0, len(values), _CHUNK):
            part = values[start : start + _CHUNK]
            share = (np.arange(start, start + len(part)) - ends / 2) / max(len(values) - ends, 1)
            hiss = faint * random.standard_normal(len(part), dtype=np.float32)
            grid[row, place + start :][: len(part)] = part - first - (last - first) * share + hiss
    return grid, max((len(piece.values) for _, piece in pieces), default=0) / rate, spikes


def _band(rows: Samples, rate_hz: float, low_hz: float, high_hz: float) -> Band:
    """Return the band of `rows`, which are filtered in place to spare memory."""
    sections = scipy.signal.butter(4, 0.06, "highpass", fs=1, output="sos").astype(np.float32)
    scales = np.empty(len(rows))
    for index, row in enumerate(rows):
        rows[index] = scipy.signal.sosfilt(sections, row)
        rows[index] /= (size := max(np.abs(rows[index]).max(), 1e-30))
        spectrum = sum(
            (np.abs(some[:, 12:52, 0]) ** 2).sum(axis=0) for some in frames(rows[[index]], 128)
        )
        floor = np.sqrt(np.quantile(spectrum, 0.3) / (40 * len(row)) + 1e-14)
        rows[index] /= floor
        scales[index] = size * floor
    sensors = np.diag(scales)
    if len(rows) > _MOST_ROWS:
        leading = np.linalg.eigh(rows @ rows.T)[1][:, -_MOST_ROWS:]
        rows, sensors = leading.T @ rows, sensors @ leading
    return Band(rate_hz, low_hz, high_hz, rows, sensors)


def octaves(
    values: Samples, rate_hz: float, longest_s: float, band_hz: tuple[float, float]
) -> Iterator[Band]:
    """Yield the octaves that cover `band_hz`, highest first, while the record is long enough.

    `values` are used up.
    """
    with deferring("scipy.stats"):  # most of the import, for wavelets that are not used
        import_module("scipy.signal")
    lowest, top = max(band_hz[0], _LEAST_CYCLES / longest_s), _TOP
    smoothing = scipy.signal.firwin(65, 0.5, window=("kaiser", 8)).astype(np.float32)
    while top * rate_hz > lowest and values.shape[1] >= _FRAME:
        halved = scipy.signal.resample_poly(values, 1, 2, axis=1, window=smoothing)
        if _LOW * rate_hz < band_hz[1]:
            ends = max(_LOW * rate_hz, lowest), min(top * rate_hz, band_hz[1])
            yield _band(values, rate_hz, *ends)
        values = halved
        rate_hz, top = rate_hz / 2, _HIGH
