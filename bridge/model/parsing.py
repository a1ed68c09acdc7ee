"""Numbers, values with units and plate sizes, from text."""

import math
import re
from dataclasses import dataclass

from bridge.algebra import ROUND_OFF
from bridge.units import Quantity, System

_UNSIGNED = r"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)"
_WITH_UNIT = re.compile(
    rf"(?P<number>[+-]?{_UNSIGNED}(?:[eE][+-]?[0-9]+)?)\s*(?P<unit>[A-Za-z°'\"]\S*)?"
)
_FEET_AND_INCHES = re.compile(rf"(?P<feet>[0-9]+)'\s*(?:-\s*)?(?P<inches>{_UNSIGNED})\"")
_LONGEST = 80


def quoted(value: object) -> str:
    """A user's value, short enough for a message."""
    if isinstance(value, dict | list):
        return "a list" if isinstance(value, list) else "a group of keys"
    text = str(value)
    return repr(text if len(text) <= 40 else text[:37] + "...")


def parse_value(given: object, quantity: Quantity, unit: str) -> float:
    """Read a value and return it in `unit`, which is also the unit of a bare number."""
    if isinstance(given, bool) or not isinstance(given, int | float | str):
        got = "nothing" if given is None else quoted(given)
        raise ValueError(f"expected a number, got {got}")
    text = str(given).strip()
    if len(text) > _LONGEST:
        raise ValueError(f"expected a number, got {quoted(given)}")
    if (match := _FEET_AND_INCHES.fullmatch(text)) and "ft" in quantity.sizes:
        if float(match["inches"]) >= 12:
            raise ValueError(f"the inches in {quoted(given)} must be less than 12")
        return (12 * float(match["feet"]) + float(match["inches"])) / quantity.sizes[unit]
    match = _WITH_UNIT.fullmatch(text)
    if not match or not math.isfinite(number := float(match["number"])):
        raise ValueError(f"expected a finite number, got {quoted(given)}")
    if match["unit"]:
        return number * (quantity.size_of(match["unit"]) / quantity.sizes[unit])
    return number


def split_plate(text: str) -> tuple[str, str]:
    """'16 x 1' as width and thickness. A unit after the thickness alone covers both."""
    parts = [part.strip() for part in re.split("[xX×]", text)]
    if len(parts) != 2 or not all(parts):
        raise ValueError(f"expected a plate as width x thickness, like 16 x 1, got {quoted(text)}")
    width, thickness = (_WITH_UNIT.fullmatch(part[:_LONGEST]) for part in parts)
    if width and thickness and thickness["unit"] and not width["unit"]:
        parts[0] += " " + thickness["unit"]
    return parts[0], parts[1]


@dataclass(frozen=True)
class Measure:
    """A quantity and the range, in kip and inch, outside which a value must be a slip."""

    quantity: Quantity
    low: float
    high: float

    def read(self, given: object, unit: str) -> float:
        value = parse_value(given, self.quantity, unit)
        size = self.quantity.sizes[unit]
        low, high = self.low / size, self.high / size
        if not low - ROUND_OFF * abs(low) <= value <= high + ROUND_OFF * abs(high):
            suffix = f" {unit}" if unit else ""
            raise ValueError(
                f"{value:g}{suffix} is outside the accepted range, {low:.4g} to {high:.4g}{suffix}"
            )
        return value

    def read_in(self, given: object, system: System) -> float:
        return self.read(given, self.quantity.unit(system))


SPAN = Measure(Quantity.DISTANCE, 5 * 12, 1000 * 12)
POSITION = Measure(Quantity.DISTANCE, 0, 20_000 * 12)
GIRDER_SPACING = Measure(Quantity.DISTANCE, 12, 40 * 12)
OVERHANG = Measure(Quantity.DISTANCE, 0, 20 * 12)
ROADWAY = Measure(Quantity.DISTANCE, 10 * 12, 300 * 12)
PLATE_WIDTH = Measure(Quantity.SIZE, 1, 240)
PLATE_THICKNESS = Measure(Quantity.SIZE, 0.05, 8)
SLAB_THICKNESS = Measure(Quantity.SIZE, 2, 24)
SLAB_WIDTH = Measure(Quantity.SIZE, 6, 480)
OFFSET = Measure(Quantity.SIZE, 0, 24)
BAR_AREA = Measure(Quantity.AREA, 0, 300)
YIELD_STRESS = Measure(Quantity.STRESS, 20, 130)
CONCRETE_STRENGTH = Measure(Quantity.STRESS, 1.5, 20)
MODULAR_RATIO = Measure(Quantity.NUMBER, 3, 20)
