"""A run over many bridges: what is still to do, who does it, and where each report goes."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from expert.api.bulk import foldercontents
from expert.api.bulk.job import Failure, FinishedReport, Headline, Job, ReportChoice, Shipment
from expert.api.bulk.journal import Journal
from expert.api.bulk.sources import Source
from expert.base.errors import InputError
from expert.base.messages import message
from expert.base.version import VERSION
from expert.diagnosis.bridgefolder import bridge_file
from expert.files.atomic import write_file
from expert.files.datafolders import DataFolders
from expert.reporting.document import Format

__all__ = ["BridgeOutcome", "BulkRun", "Progress", "Run"]


@dataclass(frozen=True)
class BridgeOutcome:
    """What became of one bridge. `kept` means that an earlier run had the same input."""

    bridge: Path
    status: Literal["written", "kept", "failed"]
    report: Path | None = None
    headline: Headline | None = None
    error: Failure | None = None

    def as_json(self) -> dict[str, object]:
        shown = {name: value for name, value in vars(self).items() if name != "headline"}
        return shown | (vars(self.headline) if self.headline else {})


@dataclass(frozen=True)
class BulkRun:
    """The outcome of each bridge, in the order in which they were given."""

    folder: Path
    bridges: tuple[BridgeOutcome, ...]
    passed_over: tuple[Path, ...] = ()
    """Folders that lay among the bridges and hold no bridge.yaml."""

    @property
    def counts(self) -> dict[str, int]:
        """How many reports were `written` and `kept`, and how many bridges `failed`."""
        found = Counter(outcome.status for outcome in self.bridges)
        return {status: found[status] for status in ("written", "kept", "failed")}

    def as_json(self) -> dict[str, object]:
        return {"format_version": 1, **self.counts, **vars(self)}


Progress = Callable[[BridgeOutcome, int, int], None]
"""Is told each outcome, how many there are so far, and how many bridges in all."""


@dataclass
class Run:
    """One run. Only this process writes, so a worker's death cannot leave half a report."""

    sources: Sequence[Source]
    folder: Path
    choice: ReportChoice
    data: DataFolders
    progress: Progress | None = None
    _outcomes: dict[int, BridgeOutcome] = field(default_factory=dict)
    _inputs: dict[int, str] = field(default_factory=dict)

    def finish(self, *, workers: int, scheduler: str | None) -> BulkRun:
        """Make each report that is missing or out of date, and return every outcome."""
        from expert.api.bulk.cluster import run_on_cluster
        from expert.api.bulk.local import run_locally

        journal = Journal.open(self.folder)
        jobs = self._jobs(journal, packed=scheduler is not None)
        results = (
            run_locally(jobs, workers) if scheduler is None else run_on_cluster(jobs, scheduler)
        )
        with closing(results):
            for job, result in results:
                self._record(job.number, self._store(job.number, result, journal))
        return BulkRun(self.folder, tuple(self._outcomes[n] for n in range(len(self.sources))))

    def _report(self, number: int, form: Format) -> Path:
        return self.folder / f"{self.sources[number].stem}.{form}"

    def _record(self, number: int, outcome: BridgeOutcome) -> None:
        self._outcomes[number] = outcome
        if self.progress:
            self.progress(outcome, len(self._outcomes), len(self.sources))

    def _jobs(self, journal: Journal, *, packed: bool) -> Iterator[Job]:
        """Yield the jobs one by one, so that only those in flight are held in memory."""
        in_force = foldercontents.data_digest(self.data)
        own_data = (
            foldercontents.pack(foldercontents.own_data_files(self.data), self.data.roots[0])
            if packed
            else {}
        )
        for number, source in enumerate(self.sources):
            report, sent = self._report(number, self.choice.format), None
            try:
                file = bridge_file(source.path)
                files = foldercontents.bridge_files(file.parent)
                inputs = foldercontents.digest(
                    files, file.name, repr(self.choice), VERSION, in_force
                )
                headline = journal.finished(report, inputs)
                if packed and headline is None:
                    sent = Shipment(
                        foldercontents.pack(files, file.parent), own_data, VERSION, in_force
                    )
            except (InputError, OSError) as error:
                self._record(number, self._failed(number, Failure("input", str(error))))
                continue
            if headline is not None:
                self._record(number, BridgeOutcome(source.path, "kept", report, headline))
            else:
                self._inputs[number] = inputs
                yield Job(number, file, self.choice, self.data.override, sent)

    def _store(
        self, number: int, result: FinishedReport | Failure, journal: Journal
    ) -> BridgeOutcome:
        inputs = self._inputs.pop(number)
        if isinstance(result, Failure):
            return self._failed(number, result)
        try:
            report = write_file(self._report(number, result.format), result.content)
        except InputError as error:
            return self._failed(number, Failure("input", str(error)))
        journal.add(report, inputs, result.headline)
        return BridgeOutcome(self.sources[number].path, "written", report, result.headline)

    def _failed(self, number: int, failure: Failure) -> BridgeOutcome:
        """An earlier report is not deleted, since it may be signed. But it must not pass as new."""
        if (earlier := self._report(number, self.choice.format)).is_file():
            said = message("report.out_of_date", message=failure.message, earlier=earlier)
            failure = Failure(failure.kind, said)
        return BridgeOutcome(self.sources[number].path, "failed", error=failure)
