"""Cell -> quantity: the decimal mark of the table, and the unit of each value."""

import math
import re
from dataclasses import replace

from torsion_core.errors import InputError, quoted
from torsion_core.files.tables.cells import SheetCell, SheetRow
from torsion_core.files.tables.columns import SheetColumn, having
from torsion_core.files.tables.headings import unit_in
from torsion_core.files.tables.options import UNIT_OPTIONS, TableOptions, TableQuestion
from torsion_core.files.tables.vocabulary import ROLE_KINDS
from torsion_core.units.kinds import DENSITY, LENGTH, MODULUS, SIZE, SPEED, STRESS, Kind
from torsion_core.units.notation import plain_quantity
from torsion_core.units.numbers import DecimalMark, doubtful_mark, split_digits, split_number
from torsion_core.units.quantity import Quantity, read_quantity, thousands_note
from torsion_core.units.spellings import INERTIA_LABEL, thousands_mark

_DIGITS = re.compile(r"[.,]?\d(?:[\d.,]|[ '’\u00a0\u2009\u202f](?=\d{3}))*(?<![.,])")
_USUAL = {
    LENGTH: (5e-3, 50), SIZE: (1e-4, 2), MODULUS: (1e9, 3e11), STRESS: (1e7, 5e9),
    DENSITY: (500, 25e3), SPEED: (1, 2e4),
}  # fmt: skip
"""In SI. Outside these a number with two readings is asked about, never corrected."""
_MARKS: dict[str, DecimalMark] = {".": ".", ",": ","}
_WIDEST_SHAFT = 20.0
"""Metres. A diameter of 1.125 in cannot mean 1,125 in."""
_ALL = r"dimensions?|dims\.?|units?|ma(?:ß|ss)e|einheit|cotes|unités?"
_STATED_UNIT = re.compile(
    rf"(?i)\b(?:(?:(?P<length>lengths?)|(?P<size>diameters?))(?: (?:{_ALL})|(?= in | are ))|{_ALL})"
    r"(?: are| sont)?(?: in| en| ?[:=])? +[(\[]?(?P<unit>[a-zµ]+)[)\]]?\s*(?:[.,;)]|$|unless|and)"
)


class NumberReader:
    def __init__(
        self, columns: list[SheetColumn], rows: list[SheetRow], remarks: list[SheetRow],
        separator: str, options: TableOptions,
    ) -> None:  # fmt: skip
        self.options = options
        self.notes: dict[SheetColumn, str] = {}
        self._stated_units = _stated_units(remarks, rows)
        typed = [
            (column, cell.text)
            for column in having(columns, *ROLE_KINDS)
            for cell in column.entries(rows)
            if not cell.is_stored_number and ("." in cell.text or "," in cell.text)
        ]
        needed = [(column, text) for column, text in typed if not column.is_optional]
        marks = set().union(*(self._proof(*pair) for pair in needed))
        marks = marks or set().union(*(self._proof(*pair) for pair in typed))
        self._proven = _MARKS[marks.pop()] if len(marks) == 1 else options.decimal_mark
        # Where commas separate the cells, points are decimal, unless some number holds a comma.
        self._has_points = separator == "," and not any("," in text for _, text in needed)

    def read(self, row: SheetRow, column: SheetColumn, cell: SheetCell) -> Quantity:
        kind, unit = ROLE_KINDS[column.role], self._unit(column)
        if column.unit_column and (entries := column.unit_column.entries([row])):
            unit = entries[0].text.strip("[]()")
        try:
            text = plain_quantity(_undressed(cell.text, column.role), kind, unit)
            digits, spelling = split_digits(text)
            if digits and not spelling and not split_number(text, "", ".")[0]:
                text += f" {next(iter(column.units_met), kind.si)}"  # zero is zero in any unit
            elif digits and not spelling and kind in UNIT_OPTIONS:
                question = f"{quoted(column.heading)} has no unit. What is {quoted(text)} in?"
                raise TableQuestion("", question, UNIT_OPTIONS[kind], kind.offered)
            elif digits and column.is_flywheel_effect:
                text += "" if INERTIA_LABEL.search(f"{cell.text} {spelling}") else " GD²"
            mark = "." if cell.is_stored_number else self._mark_for(column, cell, text)
            quantity = read_quantity(text, kind, "", decimal_mark=mark)
            _require_true_fraction(digits, quantity.unit)
        except TableQuestion as asked:
            question, place = asked.question, column.place(row)
            raise TableQuestion(place, question, asked.option, asked.choices) from None
        except InputError as error:
            raise InputError(column.place(row), error.problem) from None
        if column.factor != 1 and not split_digits(cell.text)[1]:
            quantity = replace(quantity, number=float(f"{quantity.number * column.factor:.14g}"))
        if quantity.number:
            column.units_met[quantity.unit] = None
        return quantity

    def _unit(self, column: SheetColumn) -> str | None:
        kind = ROLE_KINDS[column.role]
        return column.unit or self._stated_units.get(kind) or self.options.unit(kind)

    def _mark_for(self, column: SheetColumn, cell: SheetCell, text: str) -> DecimalMark | None:
        """Of 1,200 and 1.200: as the table proves, or by the custom of the unit, or as answered."""
        if not (seen := doubtful_mark(text)):
            return self._proven
        kind, mark, (digits, spelling) = ROLE_KINDS[column.role], self._proven, split_digits(text)
        if not mark:
            written = split_digits(cell.text)[1] or column.spelt_unit(kind) or spelling
            note = thousands_note(text, kind)
            if custom := thousands_mark(written, kind):
                mark = "." if custom == "," else ","
            elif seen == "." and (self._has_points or not note):
                mark = "."
                if note:
                    self.notes[column] = note
        if mark and not _is_unlikely(text, kind, mark):
            return mark
        small, large = split_number(digits, "", _MARKS[seen])[0], digits.replace(seen, "")
        question = f"{quoted(digits)} could mean {small:g} or {large}. Which is the decimal mark?"
        return _MARKS[self.options.choice("decimal_mark", "", question)]

    def _proof(self, column: SheetColumn, text: str) -> set[str]:
        """The decimal mark that this one number proves, if any."""
        digits = next(iter(_DIGITS.findall(text[:200])), "")
        marks, after = re.findall("[.,]", digits), text.partition(digits or text)[2]
        if len(marks) > 1:
            return {".", ","} - {marks[0]}
        if not doubtful_mark(digits) or re.match(r"[eE][-+]?\d", after):
            return set(marks)
        unit = ROLE_KINDS[column.role] is SIZE and unit_in(after or self._unit(column) or "", SIZE)
        is_too_wide = unit and int(re.sub("[.,]", "", digits)) * SIZE.factor(unit) > _WIDEST_SHAFT
        return set(marks) if is_too_wide else set()


def _is_unlikely(text: str, kind: Kind, mark: DecimalMark) -> bool:
    """Tables mix conventions: beside a length of 300,5 a modulus of 80,000 MPa is not 80."""
    ours = read_quantity(text, kind, "", decimal_mark=mark).si
    other = read_quantity(text, kind, "", decimal_mark="," if mark == "." else ".").si
    low, high = _USUAL.get(kind, (0, 0))
    return low <= other <= high and not low <= ours <= high


def _undressed(entry: str, role: str) -> str:
    """Without the R of a radius, and with a minus for a bookkeeper's brackets."""
    text = entry.removeprefix("'")
    if role == "fillet" or role.endswith("radius"):
        if text.startswith(tuple("Øø⌀∅")):
            raise InputError("", f"{quoted(entry)} is a diameter. Enter a radius here.")
        return re.sub("^[Rr]", "", text)
    return re.sub(r"^\((.*)\)$", r"-\1", text) if role.endswith(("torque", "power")) else text


def _require_true_fraction(digits: str, unit: str) -> None:
    """48/20 is an outer and an inner diameter, not 2.4."""
    if match := re.search(r"(\d+)/(\d+)", digits):
        above, below = int(match[1]), int(match[2])
        is_usual = unit == "in" or (above < below and math.gcd(above, below) == 1)
        if below not in (2, 3, 4, 8, 16, 32, 64) or not is_usual:
            problem = "could be a fraction or two values. Enter one decimal number."
            raise InputError("", f"{quoted(digits)} {problem}")


def _stated_units(remarks: list[SheetRow], segments: list[SheetRow]) -> dict[Kind, str | None]:
    """From "All dimensions in mm" or "Lengths in m, diameters in mm", where the remarks agree."""
    units: dict[Kind, str | None] = {}
    for row in remarks:
        line = " ".join(cell.text[:200] for cell in row.cells.values())
        has_exception = re.search(r"(?i)\b(?:except|but|außer|sauf)\b", line)
        for match in _STATED_UNIT.finditer(line):
            if not (unit := unit_in(match["unit"], LENGTH)):
                continue
            if segments[0].number < row.number < segments[-1].number:
                problem = "states a unit between the segments, so it could apply to all or to some."
                raise InputError(row.place, f"{problem} Put the units in the headings instead.")
            kinds = [LENGTH] if match["length"] else [SIZE] if match["size"] else [LENGTH, SIZE]
            for kind in kinds:
                units[kind] = unit if units.get(kind, unit) == unit and not has_exception else None
    return units
