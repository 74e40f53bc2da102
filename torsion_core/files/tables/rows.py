"""Tell segments from the comments, notes, totals and repeated headers between them."""

import re

from torsion_core.errors import InputError, quoted
from torsion_core.files.tables.cells import SheetRow, column_letter
from torsion_core.files.tables.columns import SheetColumn, having, is_a_line
from torsion_core.files.tables.header import COMMENT, Header, is_rule
from torsion_core.files.tables.options import TableOptions
from torsion_core.files.tables.totals import is_labelled_total
from torsion_core.files.tables.vocabulary import ROLE_KINDS, TORQUE_ROLES

_STATISTIC = re.compile(r"(?:average|avg|mean|min|minimum|max|maximum|count)\W*$", re.IGNORECASE)
_FOOTNOTE = re.compile(
    r"(?i)[^\d:]{2,30}:|(?:notes?|remarks?|source|date|rev|revision|version|page|author|speed|power"
    r"|(?:checked|drawn|approved|prepared|created|exported)(?: by| on)?)\W*$"
)
_PAGE_BREAK = re.compile(r"\b(?:page|seite|continued|cont'd|suite)\b", re.IGNORECASE)
_ERROR_VALUE = re.compile(r"#+$|#[A-Z/0]+[!?]$|#N/?[AV]$")
_NEAR = 5  # rows


def sort_rows(
    header: Header, columns: list[SheetColumn], options: TableOptions
) -> tuple[list[SheetRow], dict[int, str]]:
    """The rows that may be segments, and for each other row the reason why it is not one."""
    skipped = {row.number: "title" for row in header.above}
    kept: list[SheetRow] = []
    between: list[SheetRow] = []
    repeats = [_texts(row) for row in header.rows]
    labels = [columns[0], *having(columns, "name", "part", "id")]
    last = max((row.number for row in header.below if _is_whole(row, columns)), default=0)
    for index, row in enumerate(header.below):
        if _texts(row) in repeats:
            below = header.below[index:]
            following = [one for one in below[:_NEAR] if _is_whole(one, columns)][:1]
            # Another shaft or revision follows a remark, or starts with the first one's name.
            is_new = any(not (is_rule(x) or _PAGE_BREAK.search(x.first_cell.text)) for x in between)
            names = ((one.entries(kept[:1]), one.entries(following)) for one in labels)
            if kept and row.number < last and (is_new or any(a and a == b for a, b in names)):
                question = "A second table starts here. Skip it, or join it to the same shaft?"
                if options.choice("second_table", row.place, question) == "skip":
                    return kept, skipped | {one.number: "second table" for one in below}
            skipped[row.number] = "repeated header"
        elif reason := _reason_to_skip(row, columns, options, last):
            skipped[row.number] = reason
            between.append(row)
        else:
            kept.append(row)
            between = []
    return kept, skipped


def require_aligned(rows: list[SheetRow], header: Header, separator: str) -> None:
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
            problem = f"{quoted(cell.text)} stands beyond the last heading. {cure}"
            raise InputError(f"{row.place}, column {column_letter(index)}", problem)
        if separator == "," and not beyond and row.field_count > usual:
            cure = "Remove the spare ones, and write decimals with a point."
            raise InputError(row.place, f"has more commas than the header. {cure}")


def _texts(row: SheetRow) -> dict[int, str]:
    return {index: cell.text.casefold() for index, cell in row.cells.items()}


def _is_whole(row: SheetRow, columns: list[SheetColumn]) -> bool:
    """Whether it has figures for both a length and a section, or for an inertia or a spring."""
    numeric = {index for index, cell in row.cells.items() if cell.starts_as_number or cell.problem}
    figures = [column for column in columns if column.index in numeric]
    if is_a_line(columns):
        parts = having(figures, "disc_inertia", "stiffness")
        return len(parts) > (1 if _FOOTNOTE.match(row.first_cell.text) else 0)
    return any(one.gives_section for one in figures) and any(one.gives_length for one in figures)


def _reason_to_skip(
    row: SheetRow, columns: list[SheetColumn], options: TableOptions, last: int
) -> str:
    """`last` is the number of the last row that is clearly a segment."""
    first = row.first_cell
    is_text = first.is_literal or _ERROR_VALUE.match(first.text)
    is_marked = COMMENT.match(first.text) and not is_text
    # "#1" is a name, but "# Body" may be a segment that was taken out.
    in_figures = any(one.index == min(row.cells) and one.role in ROLE_KINDS for one in columns)
    if re.match(r"#\d", first.text) and not in_figures:
        is_marked = False
    materials = having(columns, "material", "shear_modulus", "stiffness")
    materials += having(columns, "disc_inertia") if is_a_line(columns) else []
    has_material = any(column.entries([row]) for column in materials)
    if all(cell.is_zero for cell in row.cells.values()):  # as formulas leave a form's spare rows
        return "empty"
    if _STATISTIC.match(first.text) and not has_material:
        return "total"
    is_segment = _is_whole(row, columns) and not (is_marked and materials and not has_material)
    if is_segment and is_marked:
        question = "This row starts as a comment but holds a segment. Skip it or read it?"
        if options.choice("commented_rows", row.place, question) == "skip":
            return "commented out"
    elif is_marked:
        return "comment"
    reason = "" if is_segment else _kind_of_remark(row, columns, last)
    if row.is_hidden and not reason:
        question = "This row is hidden in the workbook. Skip hidden rows or read them?"
        return "hidden" if options.choice("hidden_rows", row.place, question) == "skip" else ""
    return reason


def _kind_of_remark(row: SheetRow, columns: list[SheetColumn], last: int) -> str:
    """Empty where the row may be an unfinished segment, which must be refused and not skipped."""
    filled = [column for column in columns if not column.is_optional and column.entries([row])]
    if any(column.role == "outline" for column in filled):
        return ""
    if is_rule(row) or all(cell.is_placeholder for cell in row.cells.values()):
        return "empty"
    vital = [row.cells[one.index] for one in filled if one.gives_section or one.gives_length]
    first, is_footer = row.first_cell, row.number > last
    if is_labelled_total(row):
        return "total"
    if len(row.cells) == 1:
        _refuse_if_run_together(row)
        is_figure = re.fullmatch(r"[-+]?[\d.,]+ ?\S{0,4}", first.text) or first.problem
        is_read = any(column.role in ROLE_KINDS for column in filled)
        return "" if is_figure and is_read else "note"
    if row.problem and is_footer and sum(c.starts_as_number for c in row.cells.values()) < 2:
        return "note"
    has_material = any(column.role in ("material", "shear_modulus") for column in filled)
    has_load = any(one.role in TORQUE_ROLES or (one.is_chosen and one.unit) for one in filled)
    if is_footer and _FOOTNOTE.match(first.text) and not has_material:
        return "note"
    # A sentence may start in the length column, but a word after a name is a missing figure.
    is_sentence = all(cell is first or len(cell.text.split()) > 2 for cell in vital)
    is_sentence |= len(vital) == 1 and row.number > last + 1
    has_figures = any(cell.starts_as_number or cell.problem for cell in vital)
    return "" if has_figures or has_material or has_load or not is_sentence else "note"


def _refuse_if_run_together(row: SheetRow) -> None:
    """A segment in a single cell, typed with another separator or enclosed in quotation marks."""
    for separator in ";\t,|":
        parts = row.first_cell.text[:1000].split(separator)
        if sum(bool(re.fullmatch(r' *[\d.,]+ ?(?:mm|cm|m|in|")? *', part)) for part in parts) > 1:
            cure = "Separate its values as the headings are, or start it with # if it is a comment."
            raise InputError(row.place, f"holds a whole segment in one cell. {cure}")
