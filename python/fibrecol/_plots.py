"""The report's figures, and how a notebook shows them."""

import base64
import html
from collections.abc import Iterable
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path

from . import _native


@dataclass(frozen=True)
class Plot:
    """One figure of the report. A notebook shows it."""

    name: str
    caption: str
    svg: str = field(repr=False)

    def save(self, path: str | PathLike[str]) -> None:
        """Writes it as an SVG file."""
        Path(path).write_text(self.svg, encoding="utf-8")

    def _repr_svg_(self) -> str:
        return self.svg


def plots_of(results: _native.Results, place: int | None) -> dict[str, Plot]:
    return {name: Plot(name, caption, svg) for name, caption, svg in results.plots(place)}


def page(text: str, plots: Iterable[Plot]) -> str:
    """Text and figures as HTML. Each figure is an image, so that the ids in two cannot clash."""
    parts = [f'<pre style="white-space: pre-wrap">{html.escape(text)}</pre>']
    for plot in plots:
        data = base64.b64encode(plot.svg.encode()).decode()
        caption = html.escape(plot.caption)
        parts.append(f'<img src="data:image/svg+xml;base64,{data}" alt="{caption}">')
    return "\n".join(parts)
