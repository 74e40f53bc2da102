"""A segment table -> a stepped design, with an account of how it was understood."""

import re
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any

from torsion_core.design.base import FORMAT
from torsion_core.design.reader import read_design
from torsion_core.design.segments import MAX_ROWS
from torsion_core.errors import InputError, describe_field, quoted
from torsion_core.files.tables.cells import TOO_MANY_ROWS, SheetRow
from torsion_core.files.tables.columns import (
    SheetColumn,
    having,
    is_a_line,
    read_columns,
    settle_columns,
)
from torsion_core.files.tables.delimited import is_one_column, lines_of, read_delimited
from torsion_core.files.tables.header import Header, find_header, missing_column
from torsion_core.files.tables.numbers import NumberReader
from torsion_core.files.tables.options import TableOptions
from torsion_core.files.tables.rows import require_aligned, sort_rows
from torsion_core.files.tables.shaft import read_mass_elastic, read_shaft
from torsion_core.files.tables.totals import find_line_sums, find_sums
from torsion_core.files.tables.unread import doubt_plain_bars, doubt_scale, mark_unread
from torsion_core.files.tables.values import Values
from torsion_core.files.tables.workbook import SIGNATURES, read_workbook
from torsion_core.files.text import decode_text, encoding_notes, require_size

_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table)", re.IGNORECASE)
_EXAMPLE_UNITS = {"stiffness": "N·m/rad", "inertia": "kg·m²"}


@dataclass(frozen=True)
class SegmentTable:
    columns: list[SheetColumn]
    document: dict[str, Any]
    """A stepped design, or empty if there is an `error`."""
    skipped_rows: tuple[str, ...] = ()
    notes: list[str] = field(default_factory=list)
    error: InputError | None = None


def read_table(data: bytes | str, options: TableOptions) -> SegmentTable:
    """Read text or a workbook, told apart by content. A `str` is pasted cells.

    Bad input is returned, not raised, so that the columns found so far can be shown and changed.
    """
    columns: list[SheetColumn] = []
    try:
        data = data.encode(errors="replace") if isinstance(data, str) else data
        rows, separator = _read_rows(data, options)
        header = find_header(rows)
        columns = read_columns(header, options)
        table = _read(header, columns, separator, options)
        if not data.startswith(SIGNATURES):
            table.notes.extend(encoding_notes(data))
        return table
    except InputError as error:
        return SegmentTable(columns, {}, error=error.with_traceback(None))


def _read_rows(data: bytes, options: TableOptions) -> tuple[list[SheetRow], str]:
    require_size(data)
    if data.startswith(SIGNATURES):
        rows = read_workbook(data, options.sheet)
        return read_delimited(lines_of(rows)) if is_one_column(rows) else (rows, "")
    if _MARKUP.match(text := decode_text(data)):
        raise InputError("file", "is HTML or XML. Open it in a spreadsheet and save it as XLSX.")
    return read_delimited(text)


def _read(
    header: Header, columns: list[SheetColumn], separator: str, options: TableOptions
) -> SegmentTable:
    top = header.rows[0]
    _require_columns(columns, top)
    is_line = is_a_line(columns)
    rows, skipped = sort_rows(header, columns, options)
    if not rows:
        raise InputError(top.place, "no segments follow these headings. Add a row each.")
    require_aligned(rows, header, separator)
    settle_columns(columns, rows, options)
    for column in having(columns, "id"):
        question = f"Does {quoted(column.heading)} hold the bore (inner diameter) or an identifier?"
        options.choice("id_column", column.place(top), question)
    notes = [row for row in header.below if skipped.get(row.number) in ("note", "comment")]
    numbers = NumberReader(columns, rows, header.above + notes, separator, options)
    by_role = {column.role: having(columns, column.role) for column in columns}
    values = [Values(row, by_role, numbers) for row in rows]
    skipped |= {row.number: "total" for row in (find_line_sums if is_line else find_sums)(values)}
    values = [one for one in values if one.row.number not in skipped]
    if len(values) > MAX_ROWS:
        raise InputError("file", TOO_MANY_ROWS)
    document = _document(read_mass_elastic(values)) if is_line else _shaft(values, columns)
    shapes = [segment.get("section", {}).get("shape") for segment in document["segments"]]
    mark_unread(columns, list(zip_longest((one.row for one in values), shapes)), notes)
    if is_line:
        doubt_scale(columns, header.above + notes)
    elif {*shapes} == {"solid"}:
        doubt_plain_bars(columns, header.above + notes)
    if unread := [column.heading[:200] for column in columns if column.doubt]:
        document["unread_columns"] = unread
    reasons = tuple(f"row {number} ({reason})" for number, reason in sorted(skipped.items()))
    return SegmentTable(columns, document, reasons, list(numbers.notes.values()))


def _require_columns(columns: list[SheetColumn], top: SheetRow) -> None:
    if not (missing := missing_column([column.role for column in columns])):
        return
    seen = ", ".join(quoted(column.heading) for column in columns[:12])
    unit = _EXAMPLE_UNITS.get(missing, "mm")
    cure = f'Head one “{missing.capitalize()} ({unit})”, or name it: --column "HEADING={missing}".'
    if missing in _EXAMPLE_UNITS:
        cure += f" A factor that multiplies the figures goes before the unit: (10^3 {unit})."
    if re.search("(?i)flexib|complian|nachgieb", seen):
        cure = "A flexibility is not read. Add a column with the stiffness, which is 1 over it."
    raise InputError(top.place, f"there is no {missing} column among {seen}. {cure}")


def _document(parts: dict[str, Any]) -> dict[str, Any]:
    return {"format": FORMAT, "kind": "stepped"} | {key: one for key, one in parts.items() if one}


def _shaft(rows: list[Values], columns: list[SheetColumn]) -> dict[str, Any]:
    """A fault in a column that the shaft can do without leaves that column unread."""
    while True:
        try:
            return _validated(_document(read_shaft(rows)), rows)
        except InputError as error:
            spare = (one for one in columns if one.is_optional and one.role)
            column = next((one for one in spare if f", {one.key} " in error.field), None)
            if column is None:
                raise
            rows[0].columns[column.role].remove(column)
            cause = getattr(error, "question", error.problem)
            column.role, column.doubt = "", f"{describe_field(error.field)}: {cause}"


def _validated(document: dict[str, Any], rows: list[Values]) -> dict[str, Any]:
    """An error at `segments.2.section.inner_diameter` is moved to the cell that it came from."""
    try:
        read_design(document)
    except InputError as error:
        if not (match := re.fullmatch(r"segments\.(\d+)\.(.+)", error.field)):
            raise
        values, keys = rows[int(match[1])], match[2].split(".")
        key = {"diameter": "outer_diameter"}.get(keys[-1], keys[-1])
        roles = [key, key.replace("diameter", "radius")]
        if key == "inner_diameter":
            roles.append("wall")
        if keys[0] == "end_section":
            roles = [*(f"end_{role}" for role in roles), "end_outer_diameter", "end_outer_radius"]
        elif keys == ["material", "name"]:
            roles = ["custom_material", "material"]
        elif keys[0] == "section" and values.filled("outline"):
            roles = ["outline"]
        if (place := values.place(*roles)) == values.row.place:
            place += f", {describe_field(match[2]).lower()}"
        raise InputError(place, error.problem) from None
    return document
