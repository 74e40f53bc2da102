"""Markdown for the page: users' text kept literal, small print and status badges."""

import re
from typing import Literal

import streamlit as st

from torsion_core.analysis.checks import Status
from torsion_core.presentation.labels import one_line

_SPECIAL = re.compile(r"[\\`*_\[\]<>$~|&#]|^[-+]|(?<=^\d)[.)](?= )")
# Streamlit finds emoji, arrows and addresses after it has removed the backslashes.
_JOINS = re.compile(r"(?<=[:@])(?=\S)|(?<=www)(?=\.)|(?<=[-<>~])(?=[-=>])", re.IGNORECASE)
_WORD_JOINER = "\u2060"
_STYLES: dict[Status, tuple[str, str]] = {
    "pass": ("green", "check_circle"),
    "warn": ("orange", "warning"),
    "fail": ("red", "cancel"),
    "unchecked": ("gray", "help"),
}


def literal(text: str) -> str:
    return _SPECIAL.sub(lambda match: "\\" + match[0], _JOINS.sub(_WORD_JOINER, one_line(text)))


def remark(text: str, width: int | Literal["auto"] = "auto") -> None:
    """Small print. A caption would be too pale for a projector."""
    st.markdown(f":small[:gray[{literal(text)}]]", width=width)


def large_badge(status: Status, text: str) -> str:
    colour, icon = _STYLES[status]
    return f":{colour}-background[:{colour}[:material/{icon}: {text}]]"


def badge(status: Status, text: str) -> str:
    colour, icon = _STYLES[status]
    return f":{colour}-badge[:material/{icon}: {literal(text)}]"
