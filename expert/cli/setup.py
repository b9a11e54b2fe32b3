"""The commands `doctor` and `demo`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from expert.base.messages import message
from expert.cli.common import DataOption, JsonOption, Lang, LangOption, echo, show, wording

if TYPE_CHECKING:
    from expert.api.demo import DemoFiles
    from expert.api.doctor import MachineCheck

app = typer.Typer(no_args_is_help=True)


@app.command()
def doctor(
    lang: LangOption = Lang.en, data: DataOption = None, as_json: JsonOption = False
) -> None:
    """Say what this machine lacks, and how to get it. Exits with 1 if it is not ready."""
    from expert.api.doctor import check_machine

    def for_people(checkup: "MachineCheck") -> None:
        say = wording(lang, None)
        echo(f"bridge-expert {checkup.version}, Python {checkup.python}", style="bold")
        for one in checkup.requirements:
            state = "present" if one.present else "missing" if one.needed else "optional"
            echo(
                say(f"doctor.{state}", purpose=one.purpose),
                style="red" if state == "missing" else None,
            )
            if one.remedy:
                echo(f"    {say(one.remedy)}")
        echo(say("doctor.ready" if checkup.ready else "doctor.not_ready"), style="bold")

    found = check_machine(data=data)
    show(found, for_people, as_json=as_json, lang=lang)
    if not found.ready:
        raise typer.Exit(1)


@app.command()
def demo(
    folder: Annotated[
        Path, typer.Argument(metavar="DIR", help="A new or empty folder to write to.")
    ] = Path("demo"),
    lang: LangOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Write the manual, the example bridges, their reports and a filled workbench."""
    from expert.api.demo import write_demo

    def wrote(file: Path) -> None:
        echo(message("diagnosis.wrote", file=file))

    def for_people(result: "DemoFiles") -> None:
        echo(message("diagnosis.open_workbench", folder=result.database.parent))

    show(write_demo(folder, progress=None if as_json else wrote), for_people, as_json=as_json)
