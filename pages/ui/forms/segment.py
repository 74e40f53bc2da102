"""One segment of a stepped shaft in full: what its row in the table has no room for."""

import copy
from functools import partial

import streamlit as st

from pages.ui import entry, fields
from pages.ui.draft import Draft
from pages.ui.forms.material import material_form
from pages.ui.forms.section import dimension_fields, section_form
from pages.ui.starting import STEEL
from torsion_core.design import Document
from torsion_core.files.document import Path
from torsion_core.files.schema import COUPLING_KEYS, SHAFT_KEYS
from torsion_core.presentation.labels import one_line
from torsion_core.units.kinds import LENGTH, SIZE, STIFFNESS

_SEGMENTS, SELECTED = ("segments",), ("selected segment",)


def segment_form(draft: Draft) -> None:
    segments = draft.get(_SEGMENTS) or []
    if not segments:
        fields.button("Add a segment", partial(_insert, draft, 0), "add_segment")
        return
    index = min(draft.memory.get(SELECTED, 0), len(segments) - 1)
    names = {
        place: one_line(f"Segment {place + 1} {segment.get('name') or ''}")
        for place, segment in enumerate(segments)
    }
    with st.container(border=True):
        fields.select(
            draft,
            SELECTED,
            "Edit",
            names,
            "Segments run from left to right. All of them are in the Segments and loads tab.",
            index,
            lambda chosen: draft.memory.update({SELECTED: chosen}),
        )
        _row_buttons(draft, index, len(segments))
        _segment_fields(draft, (*_SEGMENTS, index))


def is_coupling(segment: Document) -> bool:
    return any(segment.get(key) is not None for key in COUPLING_KEYS) and not segment.get("section")


def switch_coupling(draft: Draft, path: Path, to_coupling: bool) -> None:
    leaving, coming = (SHAFT_KEYS, COUPLING_KEYS) if to_coupling else (COUPLING_KEYS, SHAFT_KEYS)
    for key in leaving:
        draft.park((*path, key))
    stiffness = entry.suggested("25000 N·m/rad", STIFFNESS, draft.system)
    fresh = _new_segment(draft) | {"stiffness": stiffness}
    for key in coming:
        draft.unpark((*path, key), fresh.get(key))


def _segment_fields(draft: Draft, path: Path) -> None:
    coupling = is_coupling(draft.get(path))
    options = {False: "Shaft", True: "Coupling"}
    write = partial(switch_coupling, draft, path)
    fields.segmented(draft, (*path, "type"), "Type", options, coupling, write)
    fields.quantity(draft, (*path, "length"), "Length", "Of this segment alone.")
    if coupling:
        fields.quantity(draft, (*path, "stiffness"), "Stiffness", "Torsional, from the catalogue.")
        help = "The torque through the coupling is checked against this."
        fields.quantity(draft, (*path, "rated_torque"), "Rated torque", help, optional=True)
        help = "Of the whole coupling; half acts at each end."
        fields.quantity(draft, (*path, "inertia"), "Inertia", help, optional=True)
        return
    section_form(draft, (*path, "section"))
    if draft.get((*path, "section", "shape")) in ("solid", "hollow"):
        _taper_fields(draft, path)
    material_form(draft, (*path, "material"))
    help = "The radius at the step to the next segment. Its stress concentration is solved."
    fields.quantity(draft, (*path, "fillet"), "Fillet at the right end", help, optional=True)


def _taper_fields(draft: Draft, path: Path) -> None:
    end = (*path, "end_section")

    def write(tapered: bool) -> None:
        if tapered:
            draft.unpark(end, copy.deepcopy(draft.get((*path, "section"))))
        else:
            draft.park(end)

    tapered = draft.get(end) is not None
    help = "The diameter changes linearly from the left end to the right."
    fields.toggle(draft, (*path, "taper"), "Tapered", help, tapered, write)
    if tapered:
        dimension_fields(draft, end, "End")


def _row_buttons(draft: Draft, index: int, count: int) -> None:
    actions = (
        ("Move left", "arrow_back", partial(_move, draft, index, index - 1), index == 0),
        (
            "Move right",
            "arrow_forward",
            partial(_move, draft, index, index + 1),
            index == count - 1,
        ),
        ("Add a copy", "add", partial(_insert, draft, index + 1), False),
        ("Remove", "delete", partial(_remove, draft, index), count == 1),
    )
    with st.container(horizontal=True, wrap=False, gap="xsmall"):
        for name, icon, action, disabled in actions:
            label = f":material/{icon}:"
            fields.button(label, action, name, help=name, disabled=disabled, width="stretch")


def _move(draft: Draft, index: int, to: int) -> None:
    segments = draft.get(_SEGMENTS)
    if index < len(segments):
        segments.insert(to, segments.pop(index))
    _select(draft, to)


def _insert(draft: Draft, index: int) -> None:
    segments = draft.document.setdefault("segments", [])
    model = segments[index - 1] if 0 < index <= len(segments) else _new_segment(draft)
    segments.insert(index, copy.deepcopy(model))
    _select(draft, index)


def _remove(draft: Draft, index: int) -> None:
    del draft.get(_SEGMENTS)[index : index + 1]
    _select(draft, index)


def _select(draft: Draft, index: int) -> None:
    draft.forget(_SEGMENTS)
    draft.memory[SELECTED] = index


def _new_segment(draft: Draft) -> Document:
    diameter = entry.suggested("50 mm", SIZE, draft.system)
    return {
        "length": entry.suggested("100 mm", LENGTH, draft.system),
        "section": {"shape": "solid", "diameter": diameter},
        "material": STEEL,
    }
