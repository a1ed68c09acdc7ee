"""An SVG drawing, measured in points from the top left."""

from collections.abc import Iterable
from xml.etree import ElementTree

from checker.report.user_text import printable

WIDTH = 500
INK = "#1a1a1a"
FAINT = "#d4d4d4"
STEEL = "#4a5560"
CONCRETE = "#e4e2dc"
FONT_SIZE = 8.5


class Canvas:
    def __init__(self, height: float, title: str) -> None:
        self._root = ElementTree.Element(
            "svg",
            {
                "xmlns": "http://www.w3.org/2000/svg",
                "viewBox": f"0 0 {WIDTH} {height:.0f}",
                "role": "img",
                "aria-label": printable(title),
                "font-family": "Libertinus Serif, Georgia, serif",
                "font-size": str(FONT_SIZE),
            },
        )

    def _add(self, tag: str, **attributes: float | str) -> ElementTree.Element:
        return ElementTree.SubElement(
            self._root,
            tag,
            {
                name.replace("_", "-"): value if isinstance(value, str) else f"{value:.2f}"
                for name, value in attributes.items()
                if value != ""
            },
        )

    def line(
        self,
        points: Iterable[tuple[float, float]],
        colour: str = INK,
        width: float = 0.6,
        dash: str = "",
        fill: str = "none",
    ) -> None:
        path = " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
        self._add(
            "polyline",
            points=path,
            stroke=colour,
            stroke_width=width,
            stroke_dasharray=dash,
            fill=fill,
        )

    def box(
        self, x: float, y: float, width: float, height: float, fill: str, outline: str = ""
    ) -> None:
        self._add(
            "rect",
            x=x,
            y=y,
            width=width,
            height=height,
            fill=fill,
            stroke=outline,
            stroke_width=0.5,
        )

    def dot(self, x: float, y: float, fill: str = INK) -> None:
        self._add("circle", cx=x, cy=y, r=2.6, fill=fill, stroke=INK, stroke_width=0.7)

    def cross(self, x: float, y: float, colour: str = INK, width: float = 0.8) -> None:
        for slope in (-3, 3):
            self.line([(x - 3, y - slope), (x + 3, y + slope)], colour, width)

    def text(
        self, x: float, y: float, text: str, anchor: str = "middle", turn: bool = False
    ) -> None:
        rotation = f"rotate(-90 {x:.2f} {y:.2f})" if turn else ""
        element = self._add("text", x=x, y=y, text_anchor=anchor, fill=INK, transform=rotation)
        element.text = printable(text)

    def svg(self) -> str:
        return ElementTree.tostring(self._root, encoding="unicode")
