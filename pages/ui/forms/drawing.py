"""Upload a DXF drawing as a section, once its outline has been seen."""

from typing import Any

import streamlit as st

from pages.ui import fields
from pages.ui.draft import Draft
from pages.ui.markup import literal, remark
from pages.ui.views.output import drawing
from torsion_core import InputError
from torsion_core.files.document import Path
from torsion_core.presentation.drawings.section import paths_drawing
from torsion_core.sections.geometry import flatten
from torsion_core.units.kinds import SIZE


def drawing_form(draft: Draft, path: Path) -> None:
    key = f"dxf {draft.kind} {path} {st.session_state.get('drawings_used', 0)}"
    upload = st.file_uploader(
        "DXF drawing",
        key=key,
        help="One closed outline, with any holes. Dimensions and text are ignored.",
    )
    if upload is None:
        remark("The section on the page is in use until you replace it.")
        return
    if draft.memory.get(("dxf",), (None,))[0] != upload.file_id:
        with st.spinner("Reading the drawing…"):
            draft.memory[("dxf",)] = upload.file_id, _read(upload.getvalue())
    read = draft.memory[("dxf",)][1]
    if isinstance(read, InputError):
        st.error(literal(str(read)), icon=":material/error:")
        if paths := getattr(read, "paths", ()):
            drawing(paths_drawing(paths, getattr(read, "marks", ())))
        return

    outlines = [flatten(ring) for ring in read.outline.rings]
    drawing(paths_drawing([[*points, points[0]] for points in outlines]))
    units = list(dict.fromkeys((*SIZE.offered, read.unit or "mm")))
    unit = st.selectbox(
        "Unit of the drawing",
        units,
        units.index(read.unit) if read.unit else None,
        key=f"dxf unit {upload.file_id}",
        placeholder="The file does not say",
    )
    left, bottom, right, top = read.outline.bounds
    facts = [
        f"{right - left:.5g} × {top - bottom:.5g} {unit or 'units'}, holes: {len(outlines) - 1}."
    ]
    facts += [read.unit_doubt or "", *read.repairs]
    facts += [f"Ignored: {', '.join(read.ignored)}."] if read.ignored else []
    remark(" ".join(facts))

    def use() -> None:
        draft.put(path, read.to_section(st.session_state[f"dxf unit {upload.file_id}"]))
        st.session_state["drawings_used"] = st.session_state.get("drawings_used", 0) + 1

    fields.button("Use this outline", use, "use_outline", type="primary", disabled=unit is None)


def _read(data: bytes) -> Any:
    from torsion_core.files.dxf import read_dxf

    try:
        return read_dxf(data)
    except InputError as error:
        return error.with_traceback(None)
