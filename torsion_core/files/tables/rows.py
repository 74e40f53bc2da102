"""Tell segments from the comments, notes, totals and repeated headers between them."""

import math
import re
from collections.abc import Iterator

from torsion_core.errors import InputError, quoted
from torsion_core.files.tables.cells import Row, column_letter
from torsion_core.files.tables.columns import Column
from torsion_core.files.tables.header import COMMENT, Header, is_rule
from torsion_core.files.tables.options import CHOICES, TableOptions, TableQuestion
from torsion_core.files.tables.values import Values
from torsion_core.files.tables.vocabulary import ROLE_KINDS

TOTAL = re.compile(
    r"(?:grand |sub[- ]?|zwischen|sous[- ])?(?:totals?|totale|totaux|sum|summe|somme|overall)\b"
    r"|gesamt|insgesamt|longueur totale|[Σ∑]",
    re.IGNORECASE,
)
_ERROR_VALUE = re.compile(r"#+$|#[A-Z/0]+[!?]$|#N/?[AV]$")
_ROUNDED_SUM = 5e-3


def sort_rows(
    header: Header, columns: list[Column], options: TableOptions
) -> tuple[list[Row], dict[int, str]]:
    """The rows that may be segments, and for each other row the reason why it is not one."""
    skipped = {row.number: "title" for row in header.above}
    kept = []
    repeats = [_texts(row) for row in header.rows]
    last = max((row.number for row in header.below if _is_whole(row, columns)), default=0)
    for row in header.below:
        if _texts(row) in repeats:
            skipped[row.number] = "repeated header"
        elif reason := _reason_to_skip(row, columns, options, row.number > last):
            skipped[row.number] = reason
        else:
            kept.append(row)
    return kept, skipped


def require_aligned(rows: list[Row], header: Header, separator: str) -> None:
    """An unquoted separator inside a cell moves every later value to the wrong column."""
    expected = max(row.field_count for row in header.rows)
    usual = max(expected, min(row.field_count for row in rows))
    for row in rows:
        if row.problem:
            raise InputError(row.place, row.problem)
        beyond = [(index, cell) for index, cell in row.cells.items() if index >= expected > 0]
        cure = "Give it a heading, or put quotation marks round any cell that holds "
        cure += "a decimal comma." if separator == "," else "the separator."
        if beyond and not COMMENT.match(beyond[0][1].text):
            index, cell = beyond[0]
            raise InputError(
                f"{row.place}, column {column_letter(index)}",
                f"{quoted(cell.text)} stands beyond the last heading. {cure}",
            )
        if separator == "," and not beyond and row.field_count > usual:
            raise InputError(
                row.place,
                "has more commas than the header. Remove the spare ones, and write decimals "
                "with a point.",
            )


def find_sums(rows: list[Row], values: Values) -> Iterator[Row]:
    """The total rows that only their figures give away: unlabelled, or summed in every column."""
    lengths: list[float] = []
    diameters: list[float] = []
    for row in rows:
        length = values.quantity(row, "length")
        if length is None:
            continue
        diameter = values.quantity(row, "outer_diameter") or values.quantity(row, "outer_radius")
        is_labelled = _is_labelled_total(row)
        is_named = any(values.text(row, role) for role in ("material", "custom_material", "shape"))
        is_suspect = lengths and not is_named and (is_labelled or row is rows[-1])
        if is_suspect and _is_sum(length.si, lengths):
            is_bare = not any(one.gives_section and one.entries([row]) for one in values.columns)
            sums_all = diameter and len(diameters) > 1 and _is_sum(diameter.si, diameters)
            lacks_material = not values.text(row, "shear_modulus") and any(
                values.text(rows[0], role) for role in ("material", "shear_modulus")
            )
            is_anonymous = not values.text(row, "name")
            if is_labelled and (sums_all or lacks_material):
                yield row
                continue
            if is_anonymous and (is_bare or (sums_all and lacks_material)):
                yield row
                continue
            if is_labelled or (is_anonymous and sums_all and len(diameters) > 2):
                raise InputError(
                    values.place(row, "length"),
                    "is the sum of the lengths above, so this row could be a total or a segment. "
                    "Delete a total; give a segment a name that does not mean “total”.",
                )
        lengths.append(length.si)
        diameters += [diameter.si] if diameter else []


def _is_sum(value: float, parts: list[float]) -> bool:
    return math.isclose(value, sum(parts), rel_tol=_ROUNDED_SUM)


def _texts(row: Row) -> dict[int, str]:
    return {index: cell.text.casefold() for index, cell in row.cells.items()}


def _is_labelled_total(row: Row) -> bool:
    labels = [cell for cell in row.cells.values() if not cell.starts_as_number]
    return any(TOTAL.match(cell.text) for cell in labels[:1])


def _is_whole(row: Row, columns: list[Column]) -> bool:
    """Whether it has figures for both a length and a section."""
    figures = [
        column
        for column in columns
        if (cell := row.cells.get(column.index)) and (cell.starts_as_number or cell.problem)
    ]
    return any(column.gives_section for column in figures) and any(
        "length" in (column.role, column.resembles) for column in figures
    )


def _reason_to_skip(row: Row, columns: list[Column], options: TableOptions, is_footer: bool) -> str:
    first = row.first_cell
    is_marked = COMMENT.match(first.text) and not (
        first.is_literal or _ERROR_VALUE.match(first.text)
    )
    if _is_whole(row, columns):
        # "#1" is a name, but "# Body" may be a segment that was taken out.
        if not (is_marked and re.match(r"#+\s|//", first.text)):
            return ""
        if options.commented_rows is None:
            question = "This row starts as a comment but holds a segment. Skip it or read it?"
            raise TableQuestion(row.place, question, "commented_rows", CHOICES["commented_rows"])
        return "commented out" if options.commented_rows == "skip" else ""
    filled = [column for column in columns if column.entries([row])]
    if any(column.role == "outline" for column in filled):
        return ""
    if is_marked and not (re.match(r"#\d", first.text) and not _in_figures(row, columns)):
        return "comment"
    if is_rule(row) or all(cell.is_placeholder for cell in row.cells.values()):
        return "empty"
    vital = [
        row.cells[column.index]
        for column in filled
        if column.gives_section or "length" in (column.role, column.resembles)
    ]
    if _is_labelled_total(row):
        return "total"
    if len(row.cells) == 1:
        is_figure = re.fullmatch(r"[-+]?[\d.,]+ ?\S{0,4}", first.text) or first.problem
        is_read = any(column.role in ROLE_KINDS for column in filled)
        return "" if is_figure and is_read else "note"
    if row.problem and is_footer and sum(c.starts_as_number for c in row.cells.values()) < 2:
        return "note"
    has_figures = any(cell.starts_as_number or cell.problem for cell in vital)
    has_material = any(column.role in ("material", "shear_modulus") for column in filled)
    has_load = any(column.role in ("torque", "start_torque") for column in filled)
    if has_figures or has_material or has_load or len(vital) > (1 if is_footer else 0):
        return ""
    return "note"


def _in_figures(row: Row, columns: list[Column]) -> bool:
    """Whether the row starts in a column of numbers, where a "#" cannot begin a name."""
    start = next(iter(row.cells))
    return any(column.index == start and column.role in ROLE_KINDS for column in columns)
