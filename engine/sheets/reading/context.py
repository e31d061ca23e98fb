"""What a sheet draws on besides its inputs, and the kinds of rows that reading them gives."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ... import limits
from ...catalog.contents import Citation
from ...catalog.editions import Catalog
from ...files.raw import Map
from ...files.store import InputFiles, Memory
from ...values import Rows
from ..evaluating.known import Known
from .scalars import NO_DATUM, Datum


@dataclass(frozen=True)
class Setting:
    """What a sheet draws on besides its inputs. `known` keeps inner sheets for reuse, by call and arguments."""

    catalog: Catalog
    files: InputFiles = field(default_factory=lambda: InputFiles(Memory()))
    datum: Datum = NO_DATUM
    known: Known | None = None
    meter: limits.Meter | None = field(default_factory=limits.running)


@dataclass(eq=False)
class Items(Rows):
    """Rows of `name` and `kind`. The rest of each item stays raw until the rule of its kind reads it."""

    items: Sequence[Map] = ()


@dataclass(eq=False)
class Published(Rows):
    """A table that the user chose by name."""

    citation: Citation | None = None
