"""Rows of cells as a spreadsheet numbers them, whichever kind of file they came from."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from torsion_core.design.segments import MAX_ROWS
from torsion_core.errors import InputError

MAX_COLUMNS = 200
TOO_MANY_ROWS = f"has more rows than the limit of {MAX_ROWS:,} segments. Join or remove some."
_MAX_FILLED_ROWS = 3 * MAX_ROWS
_MAX_FILLED_CELLS = 250_000

_PLACEHOLDER = re.compile(r"[-–—−_/]{1,3}|n[/.]?a\.?|none|null|nil|nan", re.IGNORECASE)
_STARTS_AS_NUMBER = re.compile(r"[Øø⌀∅Rr(]?\s*[-+−–]?\s*[.,]?[\d½¼¾⅛⅜⅝⅞]")
# A formula, a comment sign, or what looks like rows swallowed by a stray quotation mark.
_MISTAKABLE = re.compile(r"['\s]*(?:[=+\-@＝＋－＠%;]|#(?!\d)|!\s|//)|(?=[^\n]*\n)[^,]*,")


class SheetCell(NamedTuple):
    text: str
    is_stored_number: bool = False
    """Held as a number by a workbook, so that its point is a decimal point."""
    is_literal: bool = False
    """Marked as text by a leading apostrophe."""
    is_merged: bool = False
    """A copy of the cell above, with which it is merged."""
    problem: str = ""
    """Why it cannot be used. It only matters in a column that is read."""

    @property
    def is_placeholder(self) -> bool:
        """A dash or "n/a", which people enter for "none"."""
        return bool(_PLACEHOLDER.fullmatch(self.text))

    @property
    def starts_as_number(self) -> bool:
        return bool(_STARTS_AS_NUMBER.match(self.text))

    @property
    def is_zero(self) -> bool:
        return not self.text.strip("0.,")

    @property
    def needs_apostrophe(self) -> bool:
        """Whether a spreadsheet, or this reader, could take it for something other than text."""
        return bool(_MISTAKABLE.match(self.text))


class SheetRow(NamedTuple):
    number: int
    cells: dict[int, SheetCell]
    """The filled cells from left to right, by column counted from 0."""
    field_count: int = 0
    """In a text file, the number of fields, filled or not."""
    problem: str = ""
    """Why its cells may be in the wrong columns."""
    is_hidden: bool = False

    @property
    def place(self) -> str:
        return f"row {self.number}"

    @property
    def first_cell(self) -> SheetCell:
        return next(iter(self.cells.values()))


def column_letter(index: int) -> str:
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)


def within_limits(rows: Iterable[SheetRow]) -> list[SheetRow]:
    """Stops at the first row too many, so that a huge table is refused without being read."""
    kept: list[SheetRow] = []
    cell_count, columns = 0, set[int]()
    for row in rows:
        kept.append(row)
        cell_count += len(row.cells)
        columns.update(row.cells)
        if len(kept) > _MAX_FILLED_ROWS:
            raise InputError("file", TOO_MANY_ROWS)
        if len(columns) > MAX_COLUMNS or cell_count > _MAX_FILLED_CELLS:
            raise InputError(row.place, "has too many columns. Keep only those of the segments.")
    return kept
