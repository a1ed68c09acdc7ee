"""Small bridge models for tests, and their sections by hand."""


def segment(to, top, bottom, web=(48, 0.5), fy=50):
    plates = {"top": top, "web": web, "bottom": bottom}
    return {"to": to, "fy": fy} | {name: f"{b} x {t}" for name, (b, t) in plates.items()}


def bridge(spans, segments=None, **parts):
    """One lane to the girder, so that results are per lane; prismatic unless told otherwise."""
    girder = {"segments": segments or [segment(sum(spans), (16, 1), (16, 1))]}
    return {
        "format": 1,
        "units": "US",
        "spans": spans,
        "distribution": {"moment": 1, "shear": 1},
        **parts,
        "girder": girder | parts.get("girder", {}),
    }


def rectangles(model, x, creep=None):
    """(width, height, underside) at x: the steel, and the slab at creep × n if creep is given."""
    here = next(s for s in model["girder"]["segments"] if x < s["to"])
    shapes, level = [], 0.0
    for name in ("bottom", "web", "top"):
        long, short = map(float, here[name].split(" x "))
        shapes.append((short, long, level) if name == "web" else (long, short, level))
        level += shapes[-1][1]
    if creep and (deck := model.get("deck")):
        width = deck["effective_width"] / (creep * deck["modular_ratio"])
        shapes.append((width, deck["thickness"], shapes[2][2] + deck["haunch"]))
    return shapes


def area_centroid_inertia(shapes):
    area, first, second = (
        sum(b * ((y + h) ** power - y**power) / power for b, h, y in shapes) for power in (1, 2, 3)
    )
    return area, first / area, second - first**2 / area


def station(analysis, x, side=None):
    """The number of the station at x; at a place with two, the one on this side."""
    places = zip(analysis["stations"], analysis["sides"], strict=True)
    return next(i for i, (at, s) in enumerate(places) if abs(at - x) < 1e-6 and side in (s, None))
