"""The sidebar's editor for whichever part of a stepped shaft is selected."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from pages.ui import fields, selection
from pages.ui.draft import Draft
from pages.ui.forms import mounted
from pages.ui.forms.segment import TYPES, segment_fields
from torsion_core.design import edits
from torsion_core.design.base import Document
from torsion_core.design.document import Place
from torsion_core.design.segments import ShaftSegment, segment_sort

_FORMS: dict[str | int, Callable[[Draft, Place], None]] = {
    "segments": segment_fields,
    "loads": mounted.load_fields,
    "discs": mounted.disc_fields,
}


def part_form(draft: Draft) -> None:
    if (place := selection.selected(draft)) is None:
        return
    help = "Or click a part in the drawing. The Tables tab has them all at once."
    names = {
        at: name + _sort(at[0], draft.get(at)) for at, name in selection.part_names(draft).items()
    }
    pick = partial(selection.select, draft)
    with st.container(border=True, gap="xsmall"):
        fields.select(
            draft, ("selected", len(names), names[place]), "Edit", names, help, place, pick
        )
        _FORMS.get(place[0], mounted.plain_fields)(draft, place)
    if place[0] != "loads":
        mounted.first_load_field(draft)


def _sort(rows: str | int, part: Document) -> str:
    """What a part without a name is, where "Load 3" or "Segment 2" would not say."""
    if part.get("name"):
        return ""
    if rows == "segments" and (sort := segment_sort(part)) is not ShaftSegment:
        return f" ({TYPES[sort].lower()})"
    return next((f" ({drive})" for drive in mounted.NEW_DRIVES if drive in part), "")


def supports_field(draft: Draft) -> None:
    def write(supports: str) -> None:
        if supports == "free-free":
            draft.change(edits.in_bearings(draft.document))
        else:
            draft.change(
                edits.with_fixed_end(draft.document, supports, mounted.rest_as_torque(draft))
            )
        draft.forget(("loads",))

    place = ("supports",)
    own = draft.input_at(place)
    fields.select(
        draft, place, own.label, own.options, own.help, draft.get(place) or own.default, write
    )
