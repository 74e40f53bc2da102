"""The cells of one row, by the roles of their columns."""

import math
import re
from dataclasses import dataclass

from torsion_core.errors import InputError
from torsion_core.files.tables.cells import SheetCell, SheetRow
from torsion_core.files.tables.columns import SheetColumn
from torsion_core.files.tables.numbers import NumberReader
from torsion_core.files.tables.vocabulary import SOLID_WORDS, role_label
from torsion_core.units.quantity import Quantity, Sign, require_range

_ADDED_UP = r"length|stiffness|disc_inertia|(?:start_)?(?:torque|power)"


@dataclass(frozen=True, eq=False)
class Values:
    row: SheetRow
    columns: dict[str, list[SheetColumn]]
    numbers: NumberReader

    def filled(self, *roles: str) -> list[tuple[SheetColumn, SheetCell]]:
        found = []
        for column in (column for role in roles for column in self.columns.get(role, ())):
            cell = self.row.cells.get(column.index)
            if cell and cell.problem:
                raise InputError(column.place(self.row), cell.problem)
            if cell and not _means_none(cell, column.role):
                found.append((column, cell))
        return found

    def place(self, *roles: str) -> str:
        """The cell of the first of `roles` that is filled, or else that has a column."""
        columns = [column for role in roles for column in self.columns.get(role, ())]
        columns.sort(key=lambda column: not column.entries([self.row]))
        return columns[0].place(self.row) if columns else self.row.place

    def error(self, problem: str, *roles: str) -> InputError:
        return InputError(self.place(*roles), problem)

    def text(self, role: str) -> str:
        found = self.filled(role)
        for column, cell in found[1:]:
            if cell.text != found[0][1].text:
                raise self._given_twice(column, found[0][0])
        return found[0][1].text if found else ""

    def quantity(self, role: str) -> Quantity | None:
        found: list[Quantity] = []
        for column, cell in (filled := self.filled(role)):
            if cell.is_merged and re.fullmatch(_ADDED_UP, role):
                raise self.error("is merged with the cell above. Give each row a value.", role)
            found.append(self.numbers.read(self.row, column, cell))
            # The same dimension in a second unit has been rounded.
            slack = 1e-9 if found[-1].unit == found[0].unit else 1e-3
            if not math.isclose(found[-1].si, found[0].si, rel_tol=slack):
                raise self._given_twice(column, filled[0][0])
        return found[0] if found else None

    def nonzero(self, role: str, sign: Sign = "zero or more") -> Quantity | None:
        found = self.quantity(role)
        try:
            return found if found and require_range(found, "", sign) else None
        except InputError as error:
            raise self.error(error.problem, role) from None

    def quantities(self, *roles: str) -> dict[str, str]:
        return {role: str(found) for role in roles if (found := self.quantity(role))}

    def _given_twice(self, column: SheetColumn, first: SheetColumn) -> InputError:
        again = f"gives the {role_label(column.role)} again, and differs from {first.key}"
        return InputError(column.place(self.row), f"{again}. Rename or delete one of the two.")


def _means_none(cell: SheetCell, role: str) -> bool:
    if cell.is_placeholder:
        return role not in ("name", "custom_material")
    return ("inner" in role or role.endswith("wall")) and cell.text.casefold() in SOLID_WORDS
