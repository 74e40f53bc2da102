"""Widgets that edit one place in a draft."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import MISSING, dataclass
from functools import partial
from typing import Any

import streamlit as st

from pages.ui import entry, session
from pages.ui.bindings import Turn
from pages.ui.draft import ChosenUnit, Draft
from pages.ui.markup import remark
from torsion_core.design.document import Place
from torsion_core.inputs import Choice, Measure, Number, Switch, Text, inputs_of
from torsion_core.units.kinds import Kind
from torsion_core.units.languages import unmistakable
from torsion_core.units.quantity import readable

Write = Callable[[Any], None]
_UNIT_WIDTH, _WHOLE_ROW = 104, 2000


@dataclass
class _LastTyped:
    """An entry such as 1.200 stays in its field, above its reading, while the document has 1200."""

    text: str = ""
    stored: str = ""


def field(draft: Draft, place: Place, label: str = "", help: str = "") -> None:
    """The plain widget for whatever is declared at `place`, with any usual values beneath it."""
    declared, given = draft.input_at(place), draft.get(place)
    label, help, store = label or declared.label, help or declared.help, partial(draft.put, place)
    value = declared.default if given is None and declared.default is not MISSING else given
    match declared:
        case Measure():
            quantity(draft, place, label, help)
        case Number():
            shown = (
                value if isinstance(value, str | None) else value * (100 if declared.share else 1)
            )
            text = shown if isinstance(shown, str | None) else f"{shown:.12g}"
            hint = "optional" if declared.default is None else None
            typed(
                draft,
                place,
                label,
                help,
                text or "",
                lambda n: store(entry.number(n, declared)),
                hint,
            )
        case Choice():
            options = (
                declared.options if declared.default else {**declared.options, "": "None of these"}
            )
            select(draft, place, label, options, help, value, lambda new: store(new or None))
        case Switch():
            toggle(
                draft,
                place,
                label,
                help,
                value,
                lambda on: store(None if on == declared.default else on),
            )
        case Text():
            typed(draft, place, label, help, value, lambda new: store(new or None))
    if usual := getattr(declared, "usual", None):
        _usual_values(draft, place, f"Usual: {label.lower()}", usual)


def all_fields(
    draft: Draft, place: Place, sort: type | None = None, but: Collection[str] = ()
) -> None:
    """A field for each plain input of the group at `place`, or of its `sort`."""
    group = draft.input_at(place)
    for key, declared in inputs_of(sort or group.sort_of(draft.get(place))).items():
        if key not in but and declared.parts(None) is None:
            field(draft, (*place, key))


def quantity(
    draft: Draft,
    place: Place,
    label: str = "",
    help: str = "",
    *,
    optional: bool | None = None,
    otherwise: float | None = None,
    put: Write | None = None,
    twin_under: Place = (),
) -> None:
    """A number and its unit. `otherwise` is the SI value that holds while the field is empty.

    A second field for the same place on one page names its own part of the form in `twin_under`.
    """
    declared: Measure = draft.input_at(place)
    kind, label, help = declared.kind, label or declared.label, help or declared.help
    optional = declared.default is not MISSING if optional is None else optional
    store = put or partial(draft.put, place)
    unit_place, kept = (*place, "unit"), draft.state(ChosenUnit, place)
    text, given_unit = entry.split(draft.get(place), kind)
    unit = kept.unit = given_unit or kept.unit or kind.usual_unit(draft.system)
    last = draft.state(_LastTyped, place)
    if last.stored == draft.get(place) and entry.reading(last.text, unit, kind):
        text = last.text

    def write_text(typed: str) -> None:
        last.text, last.stored = typed, entry.join(typed, unit, kind)
        store(last.stored or (None if optional else ""))

    def write_unit(chosen: str) -> None:
        kept.unit = chosen
        if value := readable(draft.get(place), kind):
            store(str(value.to(chosen)))

    hint = "optional" if optional else None
    if otherwise is None and isinstance(declared.default, float):
        otherwise = declared.default
    if otherwise is not None:
        hint = unmistakable(otherwise / kind.factor(unit), figures=6)
    # The reading wraps onto a line of its own in this row, so the fields below keep their place.
    reading = entry.reading(text, unit, kind)
    row = st.container(
        key=f"quantity {twin_under} {place}",
        horizontal=True,
        wrap=bool(reading),
        vertical_alignment="bottom",
        gap="xsmall",
    )
    # The unit is part of what is shown, so "2" typed under mm can never be taken as inches.
    key = draft.bindings.key((*twin_under, *place, unit), text, write_text)
    row.text_input(label, text, key=key, help=help, placeholder=hint, autocomplete="off")
    units = _units(kind, unit)
    row.selectbox(
        f"{label} unit",
        units,
        units.index(unit),
        key=draft.bindings.key((*twin_under, *unit_place), unit, write_unit, Turn.CHOICE),
        label_visibility="collapsed",
        filter_mode=None,
        width=_UNIT_WIDTH + 18 * (len(unit) > 8),
    )
    if reading:
        with row:
            remark(f"Read as {reading}", _WHOLE_ROW)


def _units(kind: Kind, unit: str) -> list[str]:
    return list(dict.fromkeys((*kind.offered, unit)))


def typed(
    draft: Draft,
    name: Place,
    label: str,
    help: str,
    shown: str,
    write: Write,
    hint: str | None = None,
) -> None:
    key = draft.bindings.key(name, shown, write)
    st.text_input(label, shown, key=key, help=help, placeholder=hint, autocomplete="off")


def select(
    draft: Draft,
    name: Place,
    label: str,
    options: Mapping[Any, str],
    help: str,
    current: Any,
    write: Write,
) -> None:
    key = draft.bindings.key(name, current, write, Turn.CHOICE)
    values = list(options)
    st.selectbox(label, values, values.index(current), options.__getitem__, key=key, help=help)


def segmented(
    draft: Draft, name: Place, label: str, options: Mapping[Any, str], current: Any, write: Write
) -> None:
    st.segmented_control(
        label,
        list(options),
        default=current,
        required=True,
        format_func=options.__getitem__,
        key=draft.bindings.key(name, current, write, Turn.CHOICE),
        label_visibility="collapsed",
        width="stretch",
    )


def toggle(draft: Draft, name: Place, label: str, help: str, is_on: bool, write: Write) -> None:
    st.toggle(label, is_on, key=draft.bindings.key(name, is_on, write, Turn.CHOICE), help=help)


def group_toggle(draft: Draft, place: Place, write: Write) -> bool:
    """For an optional group or list, which is on when it is there."""
    declared, is_on = draft.input_at(place), draft.get(place) is not None
    toggle(draft, ("switch of", *place), declared.label, declared.help, is_on, write)
    return is_on


def _usual_values(draft: Draft, place: Place, label: str, values: Mapping[str, Any]) -> None:
    """Usual values for the field above, one click each."""
    current = next((name for name, value in values.items() if value == draft.get(place)), None)

    def write(name: str | None) -> None:
        draft.put(place, None if name is None else values[name])

    key = draft.bindings.key((*place, "preset"), current, write, Turn.CHOICE)
    st.pills(label, list(values), default=current, key=key, label_visibility="collapsed", wrap=True)


def button(label: str, action: Callable[[], Any], key: str, **style: Any) -> None:
    st.button(label, key=key, on_click=session.after_edits(action), **style)


def unit_system(draft: Draft) -> None:
    options = draft.input_at(("units",)).options
    segmented(draft, ("units",), "Units", options, draft.system, session.switch_system)
