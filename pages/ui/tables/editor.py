"""A table that edits a list in the draft.

`st.data_editor` loses edits if its output is fed back in. So it keeps the rows it started with
and reports all edits since; only those that are new are written, each to its own cell. It starts
afresh when the list changes in a way that its cells would not show.
"""

import copy
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

import streamlit as st

from pages.ui import entry
from pages.ui.draft import Draft
from pages.ui.markup import literal, remark
from torsion_core import InputError
from torsion_core.design.base import Document
from torsion_core.design.document import Place
from torsion_core.errors import quoted

Cells = dict[str, str]
_NUMBER = "No."
_NO_EDITS: dict[str, Any] = {"edited_rows": {}, "added_rows": [], "deleted_rows": []}
_MOST_ROWS_IN_VIEW = 12
_MOST_READINGS = 4


@dataclass(frozen=True)
class Column:
    heading: str
    help: str
    read: Callable[[Document], str]
    write: Callable[[Draft, Place, str], None]
    """Takes the place of the row, and the text of the cell."""
    width: int = 90
    options: Sequence[str] = ()
    reading: Callable[[str], str | None] = lambda text: None
    """What a cell's text is taken for, where that does not go without saying."""


@dataclass
class Refusal:
    """Why a column did not take a cell."""

    text: str = ""


@dataclass
class _Kept:
    table: "_Table | None" = None


class _Table:
    """One editor, from its start until it has to start afresh."""

    def __init__(self, draft: Draft, place: Place, columns: list[Column], blank: Document) -> None:
        self.draft, self.place, self.columns, self.blank = draft, place, columns, blank
        self.rows: list[Document] = list(draft.get(place) or [])
        self.start = [self._cells(row) | {_NUMBER: str(n)} for n, row in enumerate(self.rows, 1)]
        self.shown = list(self.start)
        self.edits = _NO_EDITS
        self.agreed: list[Document] | None = list(self.rows)
        """The list that the cells stand for; None once they stand for none."""

    @property
    def is_current(self) -> bool:
        return self.agreed == (self.draft.get(self.place) or [])

    @property
    def readings(self) -> list[str]:
        """Of the cells that were typed in."""
        return [
            f"{quoted(cells[column.heading])} under {column.heading} is read as {reading}."
            for cells, before in zip_longest(self.shown, self.start)
            if cells != before
            for column in self.columns
            if cells[column.heading] != (before or {}).get(column.heading)
            and (reading := column.reading(cells[column.heading]))
        ]

    def write(self, edits: dict[str, Any]) -> None:
        in_step, empty = self.is_current, self._cells(self.blank) | {_NUMBER: ""}
        self.edits = copy.deepcopy(edits)
        shown = [
            cells | _texts(edits["edited_rows"].get(index, {}))
            for index, cells in enumerate(self.start)
        ] + [empty | _texts(added) for added in edits["added_rows"]]
        if len(shown) < len(self.shown):  # an added row was removed, and the others moved up
            del self.rows[len(self.start) :], self.shown[len(self.start) :]
        while len(self.rows) < len(shown):
            self.rows.append(self.blank)
            self.shown.append(empty)

        deleted = set(edits["deleted_rows"])
        kept = [
            index
            for index, cells in enumerate(shown)
            if index not in deleted and any(cells[key] not in ("", empty[key]) for key in cells)
        ]
        self.draft.put(self.place, [self.rows[index] for index in kept])
        for number, index in enumerate(kept):
            in_step &= self._write_row((*self.place, number), self.shown[index], shown[index])
            self.rows[index] = self.draft.get((*self.place, number))
        self.shown = shown

        order = sorted(kept, key=lambda index: _order(index, shown[index][_NUMBER]))
        if deleted or order != kept:
            self.draft.put(self.place, [self.rows[index] for index in order])
            self.draft.forget(self.place)
        self.agreed = self.draft.get(self.place) if in_step else None

    def _write_row(self, place: Place, before: Cells, after: Cells) -> bool:
        """False if that changed a cell which the user did not."""
        edited = [
            column for column in self.columns if before[column.heading] != after[column.heading]
        ]
        if not edited:
            return True
        others = [column for column in self.columns if column not in edited]
        expected = [column.read(self.draft.get(place)) for column in others]
        for column in edited:
            column.write(self.draft, place, after[column.heading])
        row = self.draft.get(place)
        return expected == [column.read(row) for column in others] and all(
            bool(column.read(row)) == bool(after[column.heading]) for column in edited
        )

    def _cells(self, row: Document) -> Cells:
        return {column.heading: column.read(row) for column in self.columns}


def table_editor(
    draft: Draft, key: str, make_columns: Callable[[Draft], list[Column]], blank: Document
) -> None:
    """Edit the list under `key`. A new row starts as `blank`, and counts once it holds more."""
    name = (key, "table", draft.system)
    kept, refusal = draft.state(_Kept, name), draft.state(Refusal)
    table = kept.table
    if table is None or not (table.is_current and draft.bindings.live_key(name)):
        table = kept.table = _Table(draft, (key,), make_columns(draft), blank)
        draft.bindings.forget(name)
    config = {_NUMBER: st.column_config.TextColumn(width=58, help="Type a place to move the row.")}
    for column in table.columns:
        style: dict[str, Any] = {"width": column.width, "help": column.help}
        config[column.heading] = (
            st.column_config.SelectboxColumn(
                options=column.options, default=column.read(table.blank) or None, **style
            )
            if column.options
            else st.column_config.TextColumn(**style)
        )
    import pandas as pd  # late: see `libraries`

    whole = st.container(gap="xsmall")
    whole.data_editor(
        pd.DataFrame(table.start, columns=list(config), dtype="string").replace("", None),
        key=draft.bindings.key(name, table.edits, table.write),
        column_config=config,
        num_rows="dynamic",
        hide_index=True,
        placeholder="",
        height="content" if len(table.start) <= _MOST_ROWS_IN_VIEW else 460,
        alt=f"The {key}, a row each",
    )
    if readings := table.readings:
        with whole:
            remark(" ".join(readings[-_MOST_READINGS:]))
    if isinstance(error := draft.outcome, InputError) and error.field.startswith(key):
        whole.error(literal(str(error)), icon=":material/edit:")  # the verdict is out of view
    if refusal.text:
        st.toast(refusal.text, icon=":material/block:")
        refusal.text = ""


def _texts(cells: dict[str, Any]) -> Cells:
    return {heading: str(value or "").strip() for heading, value in cells.items()}


def _order(index: int, typed: str) -> tuple[float, int]:
    """A row that is given a taken place goes past the row that has it."""
    number = entry.plain_number(typed)
    if isinstance(number, str):
        return index + 1, 0
    return number, (number > index + 1) - (number < index + 1)
