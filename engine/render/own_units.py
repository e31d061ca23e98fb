"""The units that a project prints in, where they are not those that its rules compute in."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np

from .. import limits
from ..display import Converted
from ..errors import StormsheetError
from ..files.quantities import parse_quantity
from ..project.details import UNITS
from ..project.doubts import survey_of, typed_in
from ..project.load import Project
from ..sheets.expressions import is_formula
from ..sheets.record import Figure
from ..units import convert
from ..values import Rows, Term, as_column

_SMALLER = dict(UNITS.values())
# Longer times are clearer in hours, whatever was typed for the short ones.
MOST_HOURS_IN_MINUTES = 3


class Units:
    """What the project chose; failing that, what it typed."""

    def __init__(self, project: Project) -> None:
        typed: dict[str, set[str]] = {unit: set() for unit in _SMALLER}
        # A term holds a mapping, so it goes by its identity.
        self.by_input: dict[int, set[str]] = {}
        with limits.metered():
            for _, found in typed_in(project, survey_of(project)):
                own = found.spec.term.unit or ""
                for raw in found.raws if own in typed or own == "min" else ():
                    with suppress(StormsheetError):
                        if raw is not None and not is_formula(raw) and not isinstance(raw, list | dict):
                            unit = (isinstance(raw, str) and parse_quantity(raw).unit) or own
                            typed["hr" if own == "min" else own].add(unit)
                            self.by_input.setdefault(id(found.spec.term), set()).add(unit)
        self.chosen = {UNITS[kind][0]: unit != UNITS[kind][0] for kind, unit in project.details.units.items()}
        self.small = {
            "ac": typed["ac"] == {"ft2"},
            "ac-ft": typed["ac-ft"] == {"ft3"} if typed["ac-ft"] else "ft2" in typed["ac"],
            "hr": "min" in typed["hr"],
        }

    def of(self, term: Term, value: object) -> Term:
        """The term to print a value or a column by."""
        if term.unit not in _SMALLER and term.unit != "min":
            return term
        unit, typed = _SMALLER.get(term.unit, "hr"), self.by_input.get(id(term), ())
        cells = value.ravel().tolist() if isinstance(value, np.ndarray) else [value]
        largest = max((abs(cell) for cell in cells if isinstance(cell, float)), default=None)
        if term.unit == "min":
            long = (largest or 0) > 60 * MOST_HOURS_IN_MINUTES and "min" not in typed and not self.chosen.get("hr")
            return Converted(**{**vars(term), "unit": unit}, scale=1 / 60, computed_in="min") if long else term
        small = unit in typed if len(typed) == 1 else self.small[term.unit]
        if largest is None or not self.chosen.get(term.unit, small):
            return term
        whole = largest == 0 or (len(cells) == 1 and largest % 1 == 0)
        if unit == "min" and unit not in typed and (largest > MOST_HOURS_IN_MINUTES or whole):
            return term
        unit = "s" if unit == "min" and unit not in typed and largest * 60 < 1 else unit
        scale = convert(1.0, term.unit, unit)
        digits = 0 if term.unit != "hr" and largest * scale >= 100 else None
        return Converted(**{**vars(term), "unit": unit, "digits": digits}, scale=scale, computed_in=term.unit)

    def columns(self, terms: Mapping[str, Term], rows: Rows) -> dict[str, Term]:
        return {name: self.of(term, rows.columns.get(name)) for name, term in terms.items()}

    def figure(self, figure: Figure) -> Figure:
        """A chart with its axes in these units."""
        axes = dict(figure.chart.axes)
        for name, axis in axes.items():
            lines = [t.x if name == "x" else t.y for t in figure.traces if name in ("x", t.line.axis)]
            ends = as_column(float(np.abs(cells).max()) for cells in lines if cells is not None and len(cells))
            axes[name] = replace(axis, term=self.of(axis.term, ends))
        return replace(figure, chart=replace(figure.chart, axes=axes))
