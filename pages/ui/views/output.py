"""Charts, drawings, tables and worked steps on the page."""

from collections.abc import Iterable, Sequence
from typing import Any

# Not imported late: Altair fails if it finds pandas half loaded by another viewer's thread.
import pandas as pd
import pyarrow as pa
import streamlit as st

from pages.ui.markup import literal
from torsion_core import Result
from torsion_core.presentation.charts.chart import DATASET, Chart, Row
from torsion_core.presentation.charts.layouts import vega_lite
from torsion_core.presentation.labels import STATUS_COLOURS, status_text
from torsion_core.presentation.steps.worked import worked_steps
from torsion_core.presentation.tables import Table, cell_text
from torsion_core.units.formatting import NOT_KNOWN, format_number

_TINTS = {
    status_text(status): f"background-color: {colour}40"
    for status, colour in STATUS_COLOURS.items()
}
_MOST_ROWS_IN_VIEW = 14


def tabs(key: str, labels: Sequence[str]) -> tuple[str, Any]:
    """The label and the container of the open tab. The others cost nothing."""
    containers = st.tabs(labels, key=key, on_change="rerun")
    pairs = list(zip(labels, containers, strict=True))
    return next((pair for pair in pairs if pair[1].open), pairs[0])


def chart(shown: Chart | None, *, titled: bool = True) -> None:
    if shown is None:
        return
    if titled:
        st.markdown(f"**{literal(shown.title)}**")
    spec = vega_lite(shown.layout) | {"datasets": {DATASET: _arrow(shown.rows)}}
    st.vega_lite_chart(spec=spec, width="stretch", alt=shown.title)


def chart_row(charts: Iterable[Chart | None]) -> None:
    """Two abreast."""
    present = [one for one in charts if one]
    for first in range(0, len(present), 2):
        for column, one in zip(st.columns(2), present[first : first + 2], strict=False):
            with column:
                chart(one)


def drawing(svg: str) -> None:
    # Inline, so that its lines take the theme's text colour. The SVG escapes its own text.
    st.markdown(f"<div>{svg}</div>", unsafe_allow_html=True, width="stretch")


def table(shown: Table, *, exact: bool = False) -> None:
    """Numbers sort as numbers, and read to four figures unless `exact`."""
    frame = pd.DataFrame(shown.rows, columns=shown.headings)
    style = frame.style.format(_in_full if exact else cell_text, na_rep=NOT_KNOWN)
    if "Status" in shown.headings:
        style = style.map(_TINTS.get, subset=["Status"])
    height: Any = "content" if len(frame) <= _MOST_ROWS_IN_VIEW else 500
    st.dataframe(style, hide_index=True, height=height, placeholder=NOT_KNOWN, alt=shown.title)


def text_table(shown: Table) -> None:
    """A short table whose cells wrap instead of being cut off."""
    columns = zip(shown.headings, zip(*shown.texts(), strict=True), strict=True)
    cells = {heading: [literal(cell) for cell in column] for heading, column in columns}
    st.table(cells, border="horizontal", hide_index=True)


def notes(result: Result) -> None:
    if result.notes:
        st.markdown("\n".join(f"- {literal(note)}" for note in result.notes))


def steps(result: Result) -> None:
    blocks = (
        f"**{literal(step.title)}** :gray[{literal(step.remark) or ' '}]\n\n"
        f"$\\displaystyle {step.latex}$"
        for step in worked_steps(result)
    )
    st.markdown("\n\n".join(blocks).replace(" :gray[ ]", ""))


def _in_full(cell: str | float) -> str:
    return cell if isinstance(cell, str) else format_number(cell, figures=8, trim=True)


def _arrow(rows: list[Row]) -> bytes:
    """Straight to Arrow: the way through a DataFrame costs more than the rest of a run."""
    columns = {
        name: pa.array(
            [getattr(row, name) for row in rows],
            pa.float64() if name[0] in "xy" else pa.string(),
        )
        for name in Row._fields
    }
    batch = pa.record_batch(columns | {"order": pa.array(range(len(rows)), pa.int32())})
    sink = pa.BufferOutputStream()
    with pa.ipc.new_stream(sink, batch.schema) as writer:
        writer.write_batch(batch)
    return bytes(sink.getvalue())
