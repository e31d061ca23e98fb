"""The Python interface: run a project or one sheet, and read or write the results."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from .catalog.library import open_library
from .errors import StormsheetError
from .files.raw import Map, Raw, packed
from .files.store import Folder, InputFiles
from .formula.dimensions import descend
from .names import suggest
from .project.details import Details
from .project.load import Project, open_project
from .project.result import Result
from .project.run import run_project
from .sheets.record import Sheet
from .units import convert
from .values import Absent, Row, Rows, Term, Value, is_scalar, part

if TYPE_CHECKING:
    from pandas import DataFrame

Location = str | PathLike[str]


@dataclass(frozen=True)
class Criterion:
    """How a criterion came out. `passed` is None if it was not checked; a margin is positive on the safe side."""

    label: str
    passed: bool | None
    provided: float | None
    required: float | None
    margin: float | None
    unit: str
    message: str


@dataclass(frozen=True, eq=False, repr=False)
class SheetResult:
    """One evaluated sheet of a `calculation`. Names may be dotted, to reach inner sheets and columns."""

    record: Sheet
    calculation: "Calculation"

    def __repr__(self) -> str:
        values = [f"{name}={self[name]!r}" for name in self.record.rule.summary if is_scalar(self[name])]
        return f"<{' '.join([self.record.rule.id, *values])}>"

    def __getitem__(self, name: str) -> Any:
        """A number, text or flag; a column as an array; rows, by column; an inner sheet; or None if it is absent."""
        self._term(name)
        value: Value = self.record
        for step in name.split("."):
            value = part(value, step)
        if isinstance(value, Sheet):
            return SheetResult(value, self.calculation)
        return None if isinstance(value, Absent) else value

    def __contains__(self, name: str) -> bool:
        try:
            return self[name] is not None
        except KeyError:
            return False

    def __iter__(self) -> Iterator[str]:
        """The names of the inputs and steps that are present."""
        entries = self.record.entries.values()
        return (entry.name for entry in entries if not entry.absent and entry.name in self.record.rule.public)

    def _term(self, name: str) -> Term:
        rule = self.record.rule
        whole = Term(rule.id, parts={key: step.term for key, step in rule.constants.items()} | {**rule.term.parts})
        try:
            return descend(whole, name.split("."))
        except StormsheetError as error:
            raise KeyError(str(error)) from None

    @property
    def values(self) -> dict[str, float | str | bool]:
        """Every input and result that is one value, unrounded."""
        return {name: self.record[name] for name in self if is_scalar(self.record[name])}

    def unit(self, name: str) -> str:
        """The unit of a value or a column; empty for a pure number."""
        return self._term(name).unit or ""

    def value(self, name: str, unit: str) -> Any:
        """A number or a column in another unit; None if it is absent."""
        found = self[name]
        if found is not None and type(found) is not float and getattr(found, "dtype", None) != np.float64:
            raise StormsheetError(f"'{name}' is not a number or a column of numbers, so it has no unit.")
        return None if found is None else convert(found, self.unit(name), unit)

    @property
    def tables(self) -> list[str]:
        """The names of the series and tables."""
        return [name for name in self if isinstance(self.record[name], Rows | Row | np.ndarray)]

    def table(self, name: str) -> "DataFrame":
        """A series or table. Absent cells are missing, and `attrs["units"]` has the unit of each column."""
        found, term = self[name], self._term(name)
        if isinstance(found, np.ndarray):
            return _frame({term.name: found}, {term.name: term})
        if isinstance(found, Row):
            found = found.rows.take(np.array([found.index]))
        if not isinstance(found, Rows):
            raise KeyError(f"'{name}' is not a series or table here. {suggest(name, self.tables)}".strip())
        plain = {key: column for key, column in term.columns.items() if key in found.columns and not column.parts}
        return _frame({key: found[key] for key in plain}, plain)

    @property
    def warnings(self) -> list[str]:
        return self.record.warnings

    @property
    def checks(self) -> dict[str, bool | None]:
        """Whether each criterion is met, those of inner sheets too; None if it was not checked."""
        return {name: verdict.passed for name, verdict in self.record.criteria.items()}

    @property
    def criteria(self) -> dict[str, Criterion]:
        """The same criteria, with their figures."""
        return {
            name: Criterion(term.label, v.passed, v.provided, v.required, v.margin, term.unit or "", v.message)
            for name, v in self.record.criteria.items()
            for term in [v.check.term]
        }

    @property
    def passed(self) -> bool:
        """Whether no criterion fails."""
        return self.record.passed


@dataclass(frozen=True, eq=False, repr=False)
class Calculation(Mapping[str, SheetResult]):
    """An evaluated project: its sheets by name, such as `pond` or `pond[10-yr]`."""

    record: Result

    def __repr__(self) -> str:
        return f"<Calculation of {', '.join(dict.fromkeys(run.name for run in self.record.runs))}>"

    def __getitem__(self, name: str) -> SheetResult:
        if name not in self.record.sheets:
            raise KeyError(f"There is no sheet '{name}'. {suggest(str(name), self.record.sheets)}")
        return SheetResult(self.record.sheets[name], self)

    def __iter__(self) -> Iterator[str]:
        return iter(self.record.sheets)

    def __len__(self) -> int:
        return len(self.record.sheets)

    @property
    def passed(self) -> bool:
        """Whether no criterion fails."""
        return self.record.passed

    @property
    def checks(self) -> dict[str, bool | None]:
        """Whether each criterion is met, as `sheet.name`; None if it was not checked."""
        return {f"{key}.{name}": passed for key, sheet in self.items() for name, passed in sheet.checks.items()}

    @property
    def warnings(self) -> list[str]:
        """The warnings of all sheets, each after its sheet's name."""
        return [f"{key}: {warning}" for key, sheet in self.items() for warning in sheet.warnings]

    @property
    def editions(self) -> dict[str, str]:
        """The edition of each table that the results rest on."""
        return self.record.editions

    def by_storm(self, name: str) -> "DataFrame":
        """The single values of a sheet that runs once a storm, in a row for each storm."""
        import pandas

        runs = [run for run in self.record.runs if run.name == name and run.storm is not None]
        if not runs:
            known = suggest(name, {run.name: None for run in self.record.runs if run.storm is not None})
            raise KeyError(f"No sheet '{name}' runs once a storm. {known}".strip())
        storms = pandas.Index([run.storm for run in runs], name="storm")
        frame = pandas.DataFrame([self[run.key].values for run in runs], index=storms)
        frame.attrs["units"] = {column: self[runs[0].key].unit(column) for column in frame}
        return frame

    def audit(self) -> "DataFrame":
        """A row for each table cell that the results rest on, each override and each chart reading, all as text."""
        import pandas

        from .audit.listing import audit_rows

        headings, *rows = audit_rows(self.record)
        return pandas.DataFrame(rows, columns=headings)

    def report(self, path: Location, detail: str | None = None) -> None:
        """Write a submittal (.pdf), linked page (.html) or workbook (.xlsx), in summary, standard or full detail."""
        from .outputs import write_report

        if not self.record.project.data and Path(path).suffix.lower() == ".pdf":
            cause = "A submittal holds its project file, and a sheet that was run alone has none."
            raise StormsheetError(cause, "Write .html or .xlsx, or put the sheet in a project file.")
        write_report(self.record, Path(path), detail)


def _frame(columns: Mapping[str, np.ndarray], terms: Mapping[str, Term]) -> "DataFrame":
    import pandas

    def cells(column: np.ndarray) -> "np.ndarray | list[Value | None]":
        return [None if isinstance(cell, Absent) else cell for cell in column] if column.dtype == object else column

    frame = pandas.DataFrame({name: cells(column) for name, column in columns.items()}, copy=True)
    frame.attrs["units"] = {name: terms[name].unit or "" for name in columns}
    return frame


def run(path: Location, library: Location | None = None) -> Calculation:
    """Run a project file. Bad input raises StormsheetError; a criterion that fails does not."""
    return Calculation(run_project(open_project(Path(path), [Path(library)] if library else [])))


def run_sheet(
    use: str, /, *, editions: Mapping[str, Raw] | None = None, library: Location | None = None, **inputs: "Raw | Path"
) -> SheetResult:
    """Run one sheet. Inputs are written as in a project file; rows may also be a DataFrame, and a file a Path."""
    given = {name: str(raw) if isinstance(raw, Path) else packed(raw) for name, raw in inputs.items()}
    sheets = Map({"sheet": Map({"use": use, **given})})
    opened = open_library(*([Path(library)] if library else []))
    project = Project("", b"", Details(), sheets, editions or {}, (), opened, InputFiles(Folder(Path())))
    return Calculation(run_project(project))["sheet"]
