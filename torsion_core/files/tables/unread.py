"""Find what was entered and not read, which keeps the verdict from green."""

import re
from itertools import pairwise

from torsion_core.errors import describe_field, quoted
from torsion_core.files.tables.cells import SheetRow
from torsion_core.files.tables.columns import SheetColumn, having
from torsion_core.files.tables.headings import FACTOR, plain_words
from torsion_core.files.tables.vocabulary import (
    LINE_ROLES,
    PART_WORDS,
    PROPERTY_ROLES,
    TORQUE_ROLES,
)
from torsion_core.units.spellings import FLYWHEEL_EFFECT

# Headings, as plain words that each end in a space.
_NUMBERING = re.compile(
    rf"(?:(?:{'|'.join(PART_WORDS)}|s no|no|nr|n °|number|row|line|index|pos|position|station|node"
    r"|from|to|lfd|unnamed 0) )*|column \w+ no heading "
)
_HARMLESS = re.compile(
    r"(?:(?:unit|total|segment) )?(?:(?:part|item|material|serial|teile?|sach) ?(?:no|nr|number"
    r"|nummer|code)|p n|id|drawing|dwg|zeichnung\w*|article|artikel\w*|rev|revision|date|datum|cost"
    r"|price|preis|kosten|prix|precio|mass|masse|masa|weight|gewicht|poids|peso) "
    r"(?:(?:no|nr|number|in|kg|g|t|lbs?|lbm|eur|usd|gbp|chf|inr|cny|jpy) )*"
)
# Entries: a size or a load amid words, and words for what a plain bar does not have.
_FIGURE = r"""(?:[=~≈<>Ø⌀×]|\bx|^[mst]|sch\.?) ?\d|\d ?(?:x|mm|"|n.?m|kw|hp)"""
_HOLLOW = r"hollow|\bbored?\b|tub[eou]|\bpipe|hohl|rohr|creux|huec[oa]|\d ?[x×] ?\d|schedule|gauge"
_CUT = r"key(?:ed|way|seat|s?\b)|spline|square|hexagon|passfeder|keilwelle|clavette|cannel|chavet"
_NOTCHED = r"groove|undercut|hole|drilled|thread|slot|flats|taper|nut\b|bohrung|einstich|gorge"
# And for what a plain spring or disc is not: geared, branched, held, or one of several.
_NOT_IN_LINE = (
    r"\bratio\b|\d ?: ?\d|branch|connect(?:s|ed) to|to ground|grounded"
    r"|^\d+ ?[x×] [a-z]|[a-z] \(?(?:[x×] ?\d+|\d+ ?[x×])\)?$"
)


def mark_unread(
    columns: list[SheetColumn], shapes: list[tuple[SheetRow, str]], notes: list[SheetRow]
) -> None:
    """Give a `doubt` to each column that could change the verdict. A coupling has no shape."""
    rows = [row for row, _ in shapes]
    for column in columns:
        lost = [row for row, shape in shapes if _is_lost(column, row, shape)]
        # A row with no length or diameter may still hold a keyway, a disc or a load.
        if column.is_optional or column.role in ("", "inertia", *TORQUE_ROLES):
            lost += [row for row in notes if any(x.starts_as_number for x in column.entries([row]))]
        if column.is_chosen or (not column.role and _is_harmless(column, rows)):
            column.doubt = ""
        elif lost and not column.doubt:
            cell = lost[0].cells.get(column.index)
            cause = f"{quoted(cell.text)} was not used" if cell else "is empty, so taken as 0"
            column.doubt = f"{describe_field(column.place(lost[0]))}: {cause}."


def doubt_plain_bars(columns: list[SheetColumn], remarks: list[SheetRow]) -> None:
    """For a shaft of solid segments only, whose title may say otherwise."""
    if word := re.search(r"(?i)hollow|hohl\w*|creux|keyway", _text_of(remarks)):
        for column in (one for one in having(columns, "outer_diameter") if not one.is_chosen):
            column.doubt = f"A remark says {quoted(word[0])}, but every segment is a plain bar."


def doubt_scale(columns: list[SheetColumn], remarks: list[SheetRow]) -> None:
    """For a mass-elastic table, whose title or footnote may give a factor or say GD²."""
    said, headings = _text_of(remarks), " ".join(column.heading for column in columns)
    for sign, roles in ((FACTOR, LINE_ROLES.values()), (FLYWHEEL_EFFECT, ["disc_inertia"])):
        unheeded = [word[0] for word in sign.finditer(said) if word[0] not in headings]
        for column in having(columns, *roles):
            if unheeded and not column.is_chosen:
                cause = f"{quoted(column.heading)} was read without it"
                column.doubt = f"A remark says {quoted(unheeded[0])}, but {cause}."


def _text_of(remarks: list[SheetRow]) -> str:
    return " ".join(cell.text[:200] for row in remarks for cell in row.cells.values())


def _is_lost(column: SheetColumn, row: SheetRow, shape: str) -> bool:
    """Whether the cell is an unread figure, or names a feature that the segment does not have."""
    if (cell := row.cells.get(column.index)) is None:
        return column.role.startswith("carried")  # taken for zero, but it may mean "as above"
    is_none = cell.is_placeholder or cell.is_zero or re.fullmatch("(?i)no?|nein|false", cell.text)
    if is_none or column.role not in ("", "name", "material"):
        return not is_none and column.role in PROPERTY_ROLES and not shape
    text, signs = cell.text[:500], {"solid": [_HOLLOW, _CUT], "hollow": [_CUT]}.get(shape, [])
    if not column.role:
        if cell.starts_as_number or cell.problem or re.search(_FIGURE, text, re.IGNORECASE):
            return True
        text, signs = f"{column.heading} {text}", signs and [*signs, _NOTCHED]
    signs += [] if shape else [_NOT_IN_LINE]
    return any(re.search(sign, text, re.IGNORECASE) for sign in signs)


def _is_harmless(column: SheetColumn, rows: list[SheetRow]) -> bool:
    """Rows count 1, 2, 3 or 10, 20, 30, unlike a "No." that says how many there are of each."""
    words = "".join(f"{word} " for word in plain_words(column.heading.replace("ß", "x")))  # Maße
    texts = [re.sub(r"[.,]0?$", "", cell.text) for cell in column.entries(rows)]
    numbers = [int(text) for text in texts if text.isdecimal() and len(text) < 9]
    steps = {after - before for before, after in pairwise(numbers)}
    counts = len(numbers) == len(rows) and (steps in ({1}, {10}) or numbers in ([0], [1]))
    return bool(_HARMLESS.fullmatch(words) or (counts and _NUMBERING.fullmatch(words)))
