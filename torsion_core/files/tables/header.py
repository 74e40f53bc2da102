"""Find the header among titles and comments, and join a header of several rows."""

import re
from collections.abc import Collection
from typing import NamedTuple

from torsion_core.errors import InputError
from torsion_core.files.tables.cells import MAX_COLUMNS, SheetCell, SheetRow
from torsion_core.files.tables.headings import FACTOR, concepts_in, is_scaled_unit, read_heading
from torsion_core.files.tables.vocabulary import OUTER_ROLES

SEARCHED_ROWS = 100
_MOST_HEADER_ROWS = 3
_SECTIONS = {*OUTER_ROLES, "shape"}
_NO_UNIT = re.compile(r"[\[(]?\s*(?:[-–—/]*|text|units?:?|n/a)\s*[\])]?", re.IGNORECASE)
COMMENT = re.compile(r"#|//|%|--\s|!\s|;")


class Header(NamedTuple):
    rows: list[SheetRow]
    headings: dict[int, str]
    above: list[SheetRow]
    below: list[SheetRow]


def header_score(rows: list[SheetRow]) -> tuple[int, int]:
    """How many known headings the best header has; and the width of the likeliest unknown one."""
    unknown = _by_layout(rows)
    return max(map(_score, rows), default=0), len(rows[unknown[0]].cells) if unknown else 0


def is_mass_elastic(roles: Collection[str]) -> bool:
    """Inertias and the stiffnesses between them, with no lengths."""
    return _line_parts(roles) == {"inertia", "stiffness"} and not _has_lengths(roles)


def missing_column(roles: Collection[str]) -> str:
    """What a table with these columns lacks, if anything."""
    if _has_lengths(roles):
        return "" if {*roles} & {*_SECTIONS, "stiffness"} else "outer diameter"
    if is_mass_elastic(roles):
        return ""
    if not (parts := _line_parts(roles)) or {*roles} & {"material", "shear_modulus"}:
        return "length"
    return "stiffness" if "inertia" in parts else "inertia"


def _line_parts(roles: Collection[str]) -> set[str]:
    return {role.rpartition("_")[2] for role in roles} & {"inertia", "stiffness"}


def _has_lengths(roles: Collection[str]) -> bool:
    """Beside inertias and stiffnesses alone, "From" and "To" number the stations."""
    is_line = len(_line_parts(roles)) == 2 and not {*roles} & _SECTIONS
    return "length" in roles or ("end_position" in roles and not is_line)


def find_header(rows: list[SheetRow]) -> Header:
    top = rows[:SEARCHED_ROWS]
    found = [index for index, row in enumerate(top) if _score(row)] or _by_layout(top)
    if not found:
        raise no_header(top)
    # A comment may list the columns too. It is the header only if figures come before another.
    start = found[0]
    for later in found[1:]:
        is_comment = COMMENT.match(rows[start].first_cell.text)
        is_title = _score(rows[later]) > _score(rows[start]) and not _continues(rows[later], False)
        if (is_comment or is_title) and not any(map(_has_figures, rows[start + 1 : later])):
            start = later
    stop = start + 1
    while stop < min(len(rows), start + _MOST_HEADER_ROWS):
        if not (_continues(rows[stop]) or is_rule(rows[stop])):
            break
        stop += 1
    headings = _headings([row for row in rows[start:stop] if not is_rule(row)], rows[:start])
    return Header(rows[start:stop], headings, rows[:start], rows[stop:])


def names_columns(row: SheetRow) -> bool:
    """Whether it has several cells and a heading among them, though perhaps not those needed."""
    return len(row.cells) > 1 and bool(_roles(row))


def is_rule(row: SheetRow) -> bool:
    """A line drawn with dashes, as under a Markdown header."""
    return all(re.fullmatch(r"[-=_:+|─━═┼ ]+", cell.text) for cell in row.cells.values())


def no_header(rows: list[SheetRow]) -> InputError:
    if not rows:
        return InputError("file", "is empty. Enter a row of headings and a row for each segment.")
    if _runs_downwards(rows):
        cure = "Give each segment a row: copy the table and paste it transposed."
        return InputError("file", f"has its headings down the side. {cure}")
    cure = "The columns need headings such as “Length (mm)” and “Outer diameter (mm)”."
    return InputError("file", f"has no row of headings, or is not a table. {cure}")


def _runs_downwards(rows: list[SheetRow]) -> bool:
    side = SheetRow(0, dict(enumerate(row.first_cell for row in rows[:SEARCHED_ROWS])))
    return bool(_score(side)) and any(map(_has_figures, rows))


def _by_layout(rows: list[SheetRow]) -> list[int]:
    """Where no heading is known: the widest row of words with figures just below it."""
    found = [at for at, row in enumerate(rows) if len(row.cells) > 1 and not _has_figures(row, 1)]
    found = [at for at in found if any(map(_has_figures, rows[at : at + 1 + _MOST_HEADER_ROWS]))]
    return [] if _runs_downwards(rows) else sorted(found, key=lambda at: -len(rows[at].cells))[:1]


def _roles(row: SheetRow) -> list[str]:
    cells = row.cells.values() if len(row.cells) <= MAX_COLUMNS else ()
    texts = (cell.text for cell in cells if not cell.starts_as_number)
    return [role for text in texts if (role := read_heading(text).role)]


def _score(row: SheetRow) -> int:
    return 0 if missing_column(roles := _roles(row)) else len(roles)


def _has_figures(row: SheetRow, least: int = 2) -> bool:
    return sum(cell.starts_as_number for cell in row.cells.values()) >= least


def _continues(row: SheetRow, by_words: bool = True) -> bool:
    """Whether `row` holds units, or symbols and words that complete the headings above."""
    own = (cell.text for cell in row.cells.values() if not cell.is_merged)
    texts = [text.lstrip("# ") for text in own if not _NO_UNIT.fullmatch(text)]
    if row.problem or any(map(_is_figure, texts)):
        return False
    units = sum(map(is_scaled_unit, texts))
    # Other columns have units that mean nothing here, such as kg or €.
    if units > 1 and by_words:
        return True
    words = sum(bool(read_heading(text).role) for text in texts) if by_words else 0
    return (units > 0 or words > 1) and 2 * (units + words) >= len(texts)


def _is_figure(text: str) -> bool:
    """1E+06 is a figure, and 10^6 a factor."""
    is_heading = is_scaled_unit(text) and not re.fullmatch(r"[\d.]+[eE][-+]?\d+.*", text)
    return SheetCell(text).starts_as_number and not is_heading


def _headings(rows: list[SheetRow], above: list[SheetRow]) -> dict[int, str]:
    top = rows[0]
    headings = {index: cell.text for index, cell in top.cells.items()}
    if above and above[-1].number == top.number - 1:
        for index, text in headings.items():
            headings[index] = f"{_group(text, index, above[-1])} {text}".strip()
            over = above[-1].cells.get(index)
            is_open = over and (FACTOR.search(over.text) or not read_heading(headings[index]).unit)
            if over and is_open and is_scaled_unit(over.text):
                headings[index] += f" ({over.text.strip('[]()')})"
    for row in rows[1:]:
        for index, cell in row.cells.items():
            text, so_far = cell.text.lstrip("# "), headings.get(index, "")
            if cell.is_merged or _NO_UNIT.fullmatch(text) or _adds_nothing(so_far, text):
                continue
            addition = f"({text})" if is_scaled_unit(text) and text[0] not in "[(" else text
            headings[index] = f"{so_far or _group(text, index, top)} {addition}".strip()
    return {index: " ".join(headings[index].split()) for index in sorted(headings)}


def _adds_nothing(heading: str, text: str) -> bool:
    meaning = read_heading(heading)
    is_text_column = meaning.role in ("name", "part", "description", "material", "shape")
    return is_text_column or text == heading or text.strip("[]()") == meaning.unit


def _group(text: str, index: int, row: SheetRow) -> str:
    """The "Diameter" or "Radius" in `row` that spans a bare "outer" or "inner" beneath it."""
    if concepts_in(text) not in ({"outer"}, {"inner"}):
        return ""
    over = row.cells.get(index) or row.cells.get(index - 1)
    is_group = over and read_heading(over.text).role in OUTER_ROLES
    return over.text if over and is_group else ""
