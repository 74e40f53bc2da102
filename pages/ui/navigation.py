"""The pages, and the ways between them."""

from pathlib import Path
from typing import Any, NoReturn

import streamlit as st

from pages.ui import address
from torsion_core.bundled import ROOT
from torsion_core.design.reader import KIND_TITLES
from torsion_core.files.link import PAGE_PATHS

_ROUTED = "routed"
_SIDEBAR_WIDTH = 330
_STYLE = f"<style>{Path(__file__).with_name('style.css').read_text(encoding='utf-8')}</style>"
_CARDS = {
    "single": (":material/remove:", "One section and one load. Check it, or solve for its size."),
    "stepped": (
        ":material/stacks:",
        "A whole shaft or drive train, with its bearings, fatigue and resonance.",
    ),
    "comparison": (":material/balance:", "Which material gives the lightest shaft that passes?"),
}


def route() -> Any:
    """The page to run, or None for home."""
    page = _show_menu()
    st.session_state[_ROUTED] = True
    return page if page.url_path else None


def stand_alone() -> None:
    """The first visit after a server start goes straight to a page, without running app.py."""
    if _ROUTED not in st.session_state:
        route()
        # Widgets made in this run would get other ids in the next, and lose the first edit.
        st.rerun()


def go_to(kind: str) -> NoReturn:
    st.switch_page(_page(kind))


def follow_link_from_home() -> None:
    if opened := address.open_link():
        go_to(opened.kind)
    address.show_notice()


def page_cards() -> None:
    for column, (kind, (_, purpose)) in zip(
        st.columns(3, border=True), _CARDS.items(), strict=True
    ):
        column.page_link(_page(kind), label=f"**{KIND_TITLES[kind]}**")
        column.markdown(purpose)


def _page(kind: str) -> Any:
    script = ROOT / "pages" / f"{PAGE_PATHS[kind]}.py"
    return st.Page(script, title=KIND_TITLES[kind], icon=_CARDS[kind][0])


def _show_menu() -> Any:
    st.set_page_config(
        page_icon=ROOT / "pages" / "ui" / "icon.svg",
        layout="wide",
        initial_sidebar_state=_SIDEBAR_WIDTH,
    )
    st.html(_STYLE)
    home = st.Page(ROOT / "app.py", title="Home", icon=":material/home:", default=True)
    return st.navigation([home, *map(_page, _CARDS)], position="top")
