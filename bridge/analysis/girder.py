"""The unfactored effects on one girder, each stage on its own stiffness."""

from dataclasses import dataclass

from bridge.analysis.envelopes import Envelopes, envelopes
from bridge.analysis.static import Loaded, StaticEffects
from bridge.analysis.stations import Stations
from bridge.analysis.vehicles import LiveLoad
from bridge.girder_line import DEAD_LOADS, GirderLine
from bridge.sections import elastic
from bridge.sections.geometry import Sections


@dataclass(frozen=True)
class GirderEffects:
    dead: dict[str, StaticEffects]
    live: Envelopes  # for one lane


def analyse(
    line: GirderLine, stations: Stations, pieces: Sections, creep: float, live_load: LiveLoad
) -> GirderEffects:
    """The slab is taken as uncracked along the whole girder for stiffness."""
    long_term = line.beam(elastic.with_slab(pieces, creep).I)
    short_term = line.beam(elastic.with_slab(pieces).I)
    dead = {}
    for case in DEAD_LOADS:
        beam = line.steel_beam if case == "dc1" and not line.shored else long_term
        dead[case] = Loaded(beam, line.dead_load(case)).at(stations.x, stations.side)
    span = stations.interval(line.supports)
    # The steel's points of contraflexure depend on no rule set, so stations stand on them.
    return GirderEffects(dead, envelopes(short_term, span, stations.x, live_load, line.steel_beam))
