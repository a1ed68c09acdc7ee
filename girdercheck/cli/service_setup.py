"""What the commands that open the store share."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from girdercheck.cli import output

if TYPE_CHECKING:
    from worker.settings import Settings

DataFolder = Annotated[
    Path | None,
    typer.Option(
        metavar="DIR",
        help="The folder of the embedded store and broker.  [default: girdercheck-data]",
    ),
]


@contextmanager
def configured(data: Path | None) -> Iterator["Settings"]:
    from worker.logs import configure_logs
    from worker.refusals import Refusal
    from worker.settings import SetupError, load_settings

    try:
        settings = load_settings(data)
        configure_logs(settings.log_level)
        yield settings
    except (SetupError, Refusal) as error:
        output.stop(error)
