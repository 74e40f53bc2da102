"""The title, and the ways to pin, open and share a design."""

from functools import partial

import streamlit as st

from pages.ui import fields, session
from pages.ui.draft import Draft
from pages.ui.markup import literal
from torsion_core import InputError, analyze
from torsion_core.design.reader import KIND_TITLES
from torsion_core.files.design_file import read_design_file
from torsion_core.presentation.labels import one_line

_LONGEST_TITLE = 70


def toolbar(draft: Draft) -> None:
    from pages.ui.share import share_menu

    name = one_line(draft.get(("name",)) or "") or KIND_TITLES[draft.kind]
    if len(name) > _LONGEST_TITLE:
        name = f"{name[:_LONGEST_TITLE]}…"
    st.title(literal(name), anchor=False)

    def pin() -> None:
        if draft.result:
            draft.pin(draft.document)

    for name, step, left in (
        ("Undo", draft.undo, draft.history.past),
        ("Redo", draft.redo, draft.history.undone),
    ):
        fields.button(
            name,
            partial(session.step_in_history, draft, step),
            name,
            icon=f":material/{name.lower()}:",
            type="tertiary",
            disabled=not left,
        )
    fields.button(
        "Pin baseline",
        pin,
        "pin",
        icon=":material/keep:",
        disabled=draft.result is None,
        help="Remember this design, and show how every change compares with it.",
    )
    menus = (
        ("Name", "edit", _name_menu),
        ("Open file", "folder_open", lambda _: _open_menu()),
        ("Share", "ios_share", share_menu),
    )
    for label, icon, fill in menus:
        with st.popover(label, icon=f":material/{icon}:", key=label, on_change="rerun") as menu:
            if menu.open:
                fill(draft)


def _name_menu(draft: Draft) -> None:
    """Apart from Share, where a click on a download could overtake what was just typed."""
    with st.container(width=360):
        fields.field(draft, ("name",), "Design name")
        fields.field(draft, ("author",))
        notes = draft.get(("notes",)) or ""
        key = draft.bindings.key(("notes",), notes, lambda new: draft.put(("notes",), new or None))
        st.text_area("Notes", notes, key=key, help="Printed in the report.")


def _open_menu() -> None:
    key = f"design_file#{st.session_state.get('files_opened', 0)}"

    def open_file() -> None:
        st.session_state["file_error"] = None
        if (upload := st.session_state[key]) is None:
            return
        try:
            design = read_design_file(upload.getvalue())
            analyze(design)
        except InputError as error:
            st.session_state["file_error"] = str(error)
            return
        session.open_document(design.to_dict())
        # A new uploader, so that the same file can be opened again.
        count = st.session_state.get("files_opened", 0) + 1
        st.session_state.update(
            {"files_opened": count, "opened_kind": design.kind, "Open file": False}
        )

    upload = st.file_uploader(
        "Design file",
        key=key,
        on_change=session.after_edits(open_file),
        help="A .json file from Share. Segment tables come in on the stepped shaft's Import tab.",
    )
    if upload and (error := st.session_state.get("file_error")):
        st.error(f"{literal(error)} Your design is as it was.", icon=":material/error:")
