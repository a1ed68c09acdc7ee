"""Measure the envelope grid and the peak search: `python -m tests.properties.accuracy [count]`."""

import sys
from collections import defaultdict
from unittest import mock

import numpy as np

import girdercheck
from bridge.analysis.vehicles import LiveLoad
from tests.properties.bridges import random_bridge
from tests.properties.peaks import shortfalls

FINER = 8


def grid_errors(model):
    """Each envelope's greatest change on a finer grid, over its greatest value."""
    coarse, own_step = girdercheck.analyze(model, "lrfd-1998"), LiveLoad.grid_step
    with mock.patch.object(LiveLoad, "grid_step", lambda *given: own_step(*given) / FINER):
        fine = girdercheck.analyze(model, "lrfd-1998")
    return {
        f"{group}.{name}": np.abs(np.subtract(coarse[group][name], values)).max() / greatest
        for group in ("per_lane", "fatigue_truck", "deflection_per_lane")
        for name, values in fine[group].items()
        if (greatest := np.abs(values).max())
    }


def main(bridges):
    for measure in (grid_errors, shortfalls):
        worst = defaultdict(lambda: (0.0, 0))
        for seed in range(bridges):
            for key, error in measure(random_bridge(seed)).items():
                name = key if isinstance(key, str) else key[0]
                worst[name] = max(worst[name], (error, seed))
        print(measure.__doc__)
        for name, (error, seed) in sorted(worst.items()):
            if error > 0:
                print(f"  {name:<34}{error:9.3%}   seed {seed}", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 100)
