"""What can excite the shaft: orders of the running speed, and the margin to keep."""

import re
from functools import partial

import streamlit as st

from pages.ui import entry, fields
from pages.ui.draft import Draft
from torsion_core.design import DEFAULT_MARGIN

_EXCITATION = ("excitation",)
_ORDERS, _MARGIN, _SPEED, _RANGE = (
    (*_EXCITATION, key) for key in ("orders", "margin", "speed", "speed_range")
)


def excitation_form(draft: Draft) -> None:
    is_on, is_range = draft.get(_EXCITATION) is not None, draft.get(_RANGE) is not None
    with st.container(horizontal=True):
        help = "Compare every natural frequency with multiples of the running speed."
        write = partial(_switch, draft)
        fields.toggle(draft, ("resonance",), "Check resonance", help, is_on, write)
        if not is_on:
            return
        help = "For a variable-speed drive."
        write = partial(_switch_range, draft)
        fields.toggle(draft, (*_EXCITATION, "ranged"), "Speed range", help, is_range, write)
    first, second, third, fourth = st.columns([3, 2, 4, 4])
    with first:
        help = "Excitations per revolution, such as 1, 2, 6 for unbalance, misalignment, six vanes."
        orders = ", ".join(map(str, draft.get(_ORDERS) or [1]))
        fields.typed(draft, _ORDERS, "Orders", help, orders, partial(_write_orders, draft))
    with second:
        margin = DEFAULT_MARGIN if draft.get(_MARGIN) is None else draft.get(_MARGIN)
        shown = margin if isinstance(margin, str) else f"{100 * margin:.10g}"
        help = "How far each critical speed must stay from the running speed."
        fields.typed(draft, _MARGIN, "Margin (%)", help, shown, partial(_write_margin, draft))
    with third:
        if is_range:
            fields.quantity(draft, (*_RANGE, 0), "Lowest speed", "Of steady running.")
        elif draft.get(_SPEED) is None:
            help = "The running speed, as in the sidebar."
            fields.quantity(draft, ("speed",), "Speed", help, optional=True, twin_under=_EXCITATION)
        else:
            help = "For this check alone. Clear it to use the running speed."
            fields.quantity(draft, _SPEED, "Speed to check", help, optional=True)
    if is_range:
        with fourth:
            fields.quantity(draft, (*_RANGE, 1), "Highest speed", "Of steady running.")


def _switch(draft: Draft, is_on: bool) -> None:
    if is_on:
        draft.unpark(_EXCITATION, {"orders": [1, 2]})
    else:
        draft.park(_EXCITATION)


def _switch_range(draft: Draft, is_range: bool) -> None:
    speed = draft.get(_SPEED) or draft.get(("speed",)) or ""
    draft.park(_SPEED if is_range else _RANGE)
    if is_range:
        draft.unpark(_RANGE, [speed, speed])
    else:
        draft.unpark(_SPEED, None)


def _write_orders(draft: Draft, text: str) -> None:
    # A comma separates orders, except that "0,5" can only be a half.
    words = re.split(r"[,;\s×x]+", re.sub(r"\b0,(?=\d)", "0.", text))
    draft.put(_ORDERS, [entry.plain_number(word) for word in words if word] or None)


def _write_margin(draft: Draft, text: str) -> None:
    margin = entry.plain_number(text.strip().removesuffix("%"))
    draft.put(_MARGIN, (margin or None) if isinstance(margin, str) else margin / 100)
