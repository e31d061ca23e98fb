"""Bounds on what a file may ask for, well above real use. Files may come from strangers."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from .errors import StormsheetError

FILE_BYTES = 50_000_000
PROJECT_BYTES = 150_000_000
FILE_ROWS = 100_000
FILE_COLUMNS = 200
FILE_CELLS = 1_000_000
XLSX_BYTES = 30_000_000
XLSX_PARTS = 2_000
XLSX_SHARED = 200_000
PIXELS = 60_000_000
FAULTS = 50
LISTED = 500
SHEETS = 2_000
YAML_BYTES = 2_000_000
YAML_DEPTH = 40
YAML_VALUES = 100_000
FORMULA_CHARACTERS = 2_000
FORMULA_DEPTH = 40
TEXT_CHARACTERS = 20_000
LARGEST_NUMBER = 1e15
ROWS = 1_000_000
SHEET_DEPTH = 16
STEPS = 1_000
STORMS = 1_000
RUNS = 10_000
CELLS = 45_000_000
SHEET_WORK = 600_000_000
WORK = 6_000_000_000

# Work is counted in cells of whole-array arithmetic; these are the costs of slower things in that measure.
LOOP_COST = 40
CELL_COST = 1_000
STEP_COST = 2_500
SHEET_COST = 20_000


@dataclass(slots=True)
class Meter:
    """What a run has spent, and whether the garbage collector was on before it."""

    collecting: bool = False
    work: float = 0.0
    allowed: float = 0.0
    cells: int = 0


_meter = ContextVar[Meter | None]("meter", default=None)
running = _meter.get


@contextmanager
def metered(earlier: Meter | None = None) -> Iterator[None]:
    """Give one run a fresh allowance of work and memory, or what is left of an `earlier` one."""
    # Nearly all that a run makes lives on in its record, so searching it all for garbage meanwhile would be wasted.
    collecting = gc.isenabled()
    outer = _meter.set(meter := earlier or Meter(collecting))
    gc.disable()
    meter.allowed = min(WORK, meter.work + SHEET_WORK)
    try:
        yield
    finally:
        _meter.reset(outer)
        if collecting:
            gc.enable()


def begin_sheet() -> None:
    """Give one sheet of a project, under one storm, its share. A runaway stops long before the run's work is spent."""
    if meter := _meter.get():
        meter.allowed = min(WORK, meter.work + SHEET_WORK)
        # The collector has to look once at what the last sheet made, which is quickest while that is fresh in memory.
        if meter.collecting and gc.get_count()[0] > 100:
            gc.collect(0)


@contextmanager
def scratch() -> Iterator[None]:
    """Cells made inside are thrown away, as in the trials of a solve."""
    meter = _meter.get() or Meter()
    cells = meter.cells
    try:
        yield
    finally:
        meter.cells = cells


def spend(work: float, cells: int = 0) -> None:
    """Count work about to be done, and cells about to be kept."""
    if (meter := _meter.get()) is None:
        return
    meter.work += work
    meter.cells += cells
    if meter.work > meter.allowed or (cells and meter.cells > CELLS):
        whole = meter.cells > CELLS or meter.work > WORK
        raise StormsheetError(
            f"The computation is larger than the limit for one {'run' if whole else 'sheet'}.",
            "Use a longer time step, or split the storms or sheets among several projects.",
        )


def is_spent() -> bool:
    """Whether a sheet or the run has used up its allowance."""
    return (meter := _meter.get()) is not None and (meter.work > meter.allowed or meter.cells > CELLS)


def row_count(count: float) -> int:
    """A number of rows about to be made, if it is within the limit."""
    if not count <= ROWS:
        raise StormsheetError(
            f"This would take {count:,.0f} rows or time steps; the limit is {ROWS:,}.", "Use a longer step."
        )
    spend(count)
    return int(count)
