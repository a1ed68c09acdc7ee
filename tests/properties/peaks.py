"""Each check's greatest ratio, on the product's stations and on far denser ones."""

from unittest import mock

import numpy as np

import girdercheck
from bridge.analysis.stations import Stations, place_stations
from rules.engine.outcome import NOT_CHECKED

DENSE_PARTS = 1000
WORTH_COMPARING = 0.3


def dense_stations(line):
    """The product's stations, and DENSE_PARTS more in every span."""
    own = place_stations(line)
    share = (np.arange(DENSE_PARTS) + 0.37) / DENSE_PARTS
    extra = (line.supports[:-1, None] + np.diff(line.supports)[:, None] * share).ravel()
    extra = extra[~np.isin(extra, own.x)]
    x, side = np.concatenate([own.x, extra]), np.pad(own.side, (0, len(extra)))
    search = np.concatenate([own.search, np.ones(len(extra), dtype=bool)])
    order = np.lexsort((side, x))
    return Stations(x[order], side[order], search[order])


def greatest_ratios(model):
    """For each check, and each sign or detail, on each length of constant plates in a span."""
    greatest = {}
    (result,) = girdercheck.check(model, "lrfd-1998").results
    edges = result.girders[0].line.edges
    for finding in result.findings:
        rows, ratio = finding.rows, finding.outcome.ratio
        piece = rows.stations.interval(edges)
        # A length that is partly unchecked cannot pass, whatever its peak.
        unchecked = np.isin(piece, piece[finding.codes == NOT_CHECKED])
        judged = finding.outcome.asked & ~np.isnan(ratio) & ~unchecked
        for series, number in set(zip(rows.series[judged], piece[judged], strict=True)):
            key = finding.check.id, rows.girder, int(series), int(number)
            greatest[key] = ratio[judged & (rows.series == series) & (piece == number)].max()
    return greatest


def shortfalls(model):
    """By how much each greatest ratio falls short of that on dense stations."""
    # Without traffic, a fatigue ratio just below 1 borders on one that is not checked.
    model = model | {"traffic": {"adtt_single_lane": 1000}}
    found = greatest_ratios(model)
    with mock.patch("checker.evaluation.place_stations", dense_stations):
        dense = greatest_ratios(model)
    return {
        key: 1 - found.get(key, 0) / ratio
        for key, ratio in dense.items()
        if WORTH_COMPARING < ratio < np.inf
    }
