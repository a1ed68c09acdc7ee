"""A sheet of rows, and where on the bridge or in the table each row is."""

from dataclasses import dataclass

import numpy as np

from bridge.algebra import Array
from bridge.analysis.stations import Stations
from rules.engine.sheet import Sheet


@dataclass(frozen=True, eq=False)
class Rows:
    sheet: Sheet
    # On a bridge, rows come in series, each in order of x: a sign of bending or a kind of detail.
    series: Array
    series_names: tuple[str, ...]
    stations: Stations | None = None
    span: Array | None = None
    girder: str | None = None
    ids: tuple[str, ...] | None = None
    are_details: bool = False


SIGNS = ("positive", "negative")


def take_stations(stations: Stations, index: Array) -> Stations:
    return Stations(stations.x[index], stations.side[index], stations.search[index])


def twice(values: Array) -> Array:
    """A value per station, for the positive rows and then the negative rows."""
    return np.concatenate([values, values])
