"""What is written of each segment: its length, size, fillet and caption."""

import math

from torsion_core.presentation.drawings import svg
from torsion_core.presentation.drawings.stepped.bodies import (
    PlacedSegment,
    importance,
    utilisation_text,
)
from torsion_core.presentation.drawings.stepped.callouts import NAME_LENGTHS, Callout, cut_short
from torsion_core.presentation.drawings.stepped.sheet import (
    AXIS,
    BOTTOM,
    LENGTHS,
    Canvas,
)
from torsion_core.presentation.labels import STATUS_SIGNS, status_text

_NOUNS = {"coupling": "Coupling", "stage": "Gear stage"}


def draw_length(sheet: Canvas, span: PlacedSegment) -> None:
    if not span.segment.length_label or span.right - span.left < 2:
        return
    start, end = (span.left, LENGTHS), (span.right, LENGTHS)
    drawn = sheet.parts[span.segment.place]
    drawn.append(
        svg.dimension_line(start, end) if end[0] - start[0] > 22 else svg.stroke(start, end)
    )
    for x, height in (span.profile[0], span.profile[-1]):
        drawn.append(svg.stroke((x, AXIS + height + 3), (x, LENGTHS + 4), width=0.5))
        sheet.taken.append((x, AXIS, x, LENGTHS))


def draw_whole_length(sheet: Canvas) -> None:
    start, end = sheet.stations[0], sheet.stations[-1]
    words = f"{len(sheet.scene.segments):,} segments, {sheet.scene.length_label}"
    sheet.lines.append(svg.dimension_line((start, LENGTHS), (end, LENGTHS)))
    sheet.lines.append(svg.text(((start + end) / 2, LENGTHS - 5), words))
    sheet.taken.append((start, BOTTOM + 1, end, LENGTHS))


def write_sizes(sheet: Canvas, span: PlacedSegment) -> list[str]:
    """Write a segment's size and length on it, and return those that found no room."""
    length = [] if _write_length(sheet, span) else [span.segment.length_label]
    return length if _write_size(sheet, span) else [span.segment.size_label, *length]


def _write_length(sheet: Canvas, span: PlacedSegment) -> bool:
    label = span.segment.length_label
    for words in (label, label.partition(" ")[0]):
        if words and svg.text_width(words) + 5 < span.right - span.left:
            sheet.parts[span.segment.place].append(svg.text((span.middle, LENGTHS - 5), words))
            sheet.taken.append((span.left, BOTTOM + 1, span.right, LENGTHS))
            return True
    return False


def _write_size(sheet: Canvas, span: PlacedSegment) -> bool:
    segment, width = span.segment, span.right - span.left
    if not segment.size_label or width < min(svg.text_width(segment.size_label) / 2, 40):
        return False
    above, below = AXIS - span.radius - 6, AXIS + span.radius + 15
    spots = (
        (span.left + width * share, y)
        for y in (above, below, above - 12, below + 12)
        for share in (0.5, 0.3, 0.7, 0.15, 0.85)
    )
    spot = sheet.write(segment.place, segment.size_label, spots)
    left, right = map(sheet.radius, segment.diameters)
    if spot and segment.form == "plain" and left == right > 11:
        across = svg.dimension_line((spot[0], AXIS - left), (spot[0], AXIS + left))
        sheet.parts[segment.place].append(across)
    return spot is not None


def write_fillet(sheet: Canvas, span: PlacedSegment, following: PlacedSegment) -> None:
    """Beside the shoulder, on the side of the smaller segment."""
    words, step = span.segment.fillet_label, following.radius - span.radius
    if words and step:
        x = span.right - math.copysign(svg.text_width(words) / 2 + 4, step)
        radius = min(span.radius, following.radius)
        sheet.write(span.segment.place, words, [(x, AXIS + radius + 15), (x, AXIS - radius - 6)])


def caption(sheet: Canvas, span: PlacedSegment, sizes: list[str]) -> Callout:
    """Number and name over the grade, with the `sizes` that are written nowhere else."""
    segment, number = span.segment, str(span.number)
    noun = _NOUNS.get(segment.form)
    names = [f"{number} · {noun}" if noun else f"Segment {number}", number, number]
    if segment.name:
        names = [f"{number} · {cut_short(segment.name, most)}" for most in NAME_LENGTHS]
    sign = STATUS_SIGNS[segment.grade[0]] if segment.grade else ""
    grade = f"{sign} {utilisation_text(segment)}".strip()
    spelled_out = status_text("unchecked") if grade == STATUS_SIGNS["unchecked"] else grade
    size = " × ".join(filter(None, sizes))
    fullest, full = (" · ".join(filter(None, (size, one))) for one in (spelled_out, grade))
    wordings = [(names[0], fullest), (names[1], full), (names[1], grade), (names[2], grade)]
    return Callout(
        segment.place, span.middle, [*wordings, (number, grade)], importance(sheet, segment)
    )
