"""Widgets that edit one place in a draft."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from pages.ui import entry, session
from pages.ui.bindings import Turn
from pages.ui.draft import Draft
from torsion_core.files.document import Path, kind_at, readable
from torsion_core.units.kinds import Kind

Write = Callable[[Any], None]
_UNIT_WIDTH = 104


def quantity(
    draft: Draft,
    path: Path,
    label: str,
    help: str,
    *,
    optional: bool = False,
    otherwise: float | None = None,
    put: Write | None = None,
    twin_under: Path = (),
) -> None:
    """A number and its unit. `otherwise` is the SI value that holds while the field is empty.

    A second field for the same place on one page names its own part of the form in `twin_under`.
    """
    kind = kind_at(path)
    assert kind is not None
    store = put or (lambda value: draft.put(path, value))
    unit_path = (*path, "unit")
    text, given_unit = entry.split(draft.get(path), kind)
    unit = given_unit or draft.memory.get(unit_path) or kind.usual_unit(draft.system)
    draft.memory[unit_path] = unit

    def write_text(typed: str) -> None:
        store(entry.join(typed, unit) or (None if optional else ""))

    def write_unit(chosen: str) -> None:
        draft.memory[unit_path] = chosen
        if value := readable(draft.get(path), kind):
            store(str(value.to(chosen)))

    hint = "optional" if optional else None
    if otherwise is not None:
        hint = f"{otherwise / kind.factor(unit):.6g}"
    row = st.container(horizontal=True, wrap=False, vertical_alignment="bottom", gap="xsmall")
    # The unit is part of what is shown, so "2" typed under mm can never be taken as inches.
    key = draft.bindings.key((*twin_under, *path, unit), text, write_text)
    row.text_input(label, text, key=key, help=help, placeholder=hint, autocomplete="off")
    units = _units(kind, unit)
    row.selectbox(
        f"{label} unit",
        units,
        units.index(unit),
        key=draft.bindings.key((*twin_under, *unit_path), unit, write_unit, Turn.CHOICE),
        label_visibility="hidden",
        filter_mode=None,
        width=_UNIT_WIDTH,
    )


def _units(kind: Kind, unit: str) -> list[str]:
    return list(dict.fromkeys((*kind.offered, unit)))


def typed(draft: Draft, name: Path, label: str, help: str, shown: str, write: Write) -> None:
    key = draft.bindings.key(name, shown, write)
    st.text_input(label, shown, key=key, help=help, autocomplete="off")


def number(draft: Draft, path: Path, label: str, help: str, default: float | None = None) -> None:
    value = default if draft.get(path) is None else draft.get(path)

    def write(text: str) -> None:
        draft.put(path, entry.plain_number(text) if text.strip() else None)

    typed(draft, path, label, help, "" if value is None else str(value).removesuffix(".0"), write)


def text(draft: Draft, path: Path, label: str, help: str) -> None:
    typed(draft, path, label, help, draft.get(path) or "", lambda new: draft.put(path, new or None))


def select(
    draft: Draft,
    name: Path,
    label: str,
    options: Mapping[Any, str],
    help: str,
    current: Any,
    write: Write,
) -> None:
    key = draft.bindings.key(name, current, write, Turn.CHOICE)
    values = list(options)
    st.selectbox(label, values, values.index(current), options.__getitem__, key=key, help=help)


def choice(draft: Draft, path: Path, label: str, options: Mapping[str, str], help: str) -> str:
    """One of a key's fixed values, of which the first is the default."""
    current: str = draft.get(path) if draft.get(path) in options else next(iter(options))
    select(draft, path, label, options, help, current, lambda chosen: draft.put(path, chosen))
    return current


def segmented(
    draft: Draft, name: Path, label: str, options: Mapping[Any, str], current: Any, write: Write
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


def toggle(draft: Draft, name: Path, label: str, help: str, is_on: bool, write: Write) -> None:
    st.toggle(label, is_on, key=draft.bindings.key(name, is_on, write, Turn.CHOICE), help=help)


def switch(draft: Draft, path: Path, label: str, help: str) -> None:
    """A key that is true unless the document says otherwise."""
    is_on = draft.get(path) is not False
    toggle(draft, path, label, help, is_on, lambda on: draft.put(path, None if on else False))


def presets(draft: Draft, path: Path, label: str, values: Mapping[str, Any]) -> None:
    """Usual values for the field above, one click each."""
    current = next((name for name, value in values.items() if value == draft.get(path)), None)

    def write(name: str | None) -> None:
        draft.put(path, None if name is None else values[name])

    key = draft.bindings.key((*path, "preset"), current, write, Turn.CHOICE)
    st.pills(label, list(values), default=current, key=key, label_visibility="collapsed", wrap=True)


def button(label: str, action: Callable[[], Any], key: str, **style: Any) -> None:
    st.button(label, key=key, on_click=session.after_edits(action), **style)


def unit_system(draft: Draft) -> None:
    options = {"SI": "SI (mm, N·m)", "US": "US (in, lb·in)"}
    segmented(draft, ("units",), "Units", options, draft.system, session.switch_system)
