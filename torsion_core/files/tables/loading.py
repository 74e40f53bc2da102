"""A segment table as a design, where nobody can be asked about it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from torsion_core.design.base import Design
from torsion_core.design.reader import read_design
from torsion_core.errors import quoted
from torsion_core.files.tables.options import TableOptions
from torsion_core.files.tables.reader import SegmentTable, read_table
from torsion_core.files.tables.vocabulary import role_label


def design_from_table(data: bytes, options: TableOptions) -> Design:
    table = read_table(data, options)
    if table.error:
        raise table.error
    return replace(read_design(table.document), reading_notes=tuple(_reading_notes(table)))


def _reading_notes(table: SegmentTable) -> Iterator[str]:
    """What was left out or assumed, with the option that settles it."""
    for column in table.columns:
        name = column.heading if column.words else column.key
        flag = partial('--column "{}={}"'.format, name)
        if column.doubt and column.role:
            yield f"{column.doubt} If that is right, say {flag(role_label(column.role))}."
        elif column.doubt:
            yield (
                f"{column.doubt} Say what the column holds with {flag('MEANING')}, or that it does "
                f"not matter with {flag('ignore')} (in Python, columns=)."
            )
        if column.is_unsaid and column.role:
            yield (
                f"{quoted(column.heading)} was read as loads applied at the segments' right ends. "
                f"If it is what each segment carries, say {flag(f'carried {column.role}')} "
                "(in Python, columns=)."
            )
    unused = [one.heading for one in table.columns if one.sample and not (one.role or one.doubt)]
    for label, items in (("Unused columns", unused), ("Skipped", table.skipped_rows)):
        if items:
            yield f"{label}: {', '.join(items)}."
    yield from table.notes
