"""The order in which a scene is drawn: lines first, then each label in the room that is left."""

from itertools import pairwise

from torsion_core.design.document import Place
from torsion_core.presentation.drawings import svg
from torsion_core.presentation.drawings.stepped import bodies, dimensions
from torsion_core.presentation.drawings.stepped.callouts import arrange, write_callout
from torsion_core.presentation.drawings.stepped.mounting import draw_symbols, name_symbols
from torsion_core.presentation.drawings.stepped.scene import Scene
from torsion_core.presentation.drawings.stepped.sheet import (
    AXIS,
    BOTTOM,
    HEIGHT,
    LENGTHS,
    NOMINAL_WIDTH,
    TOP,
    Canvas,
)

_CAPTIONS, _REMARK_WIDTH = LENGTHS + 11, 72


def draw_scene(
    scene: Scene,
    *,
    selected: Place | None = None,
    ghost: Scene | None = None,
    stale: bool = False,
    width: int = NOMINAL_WIDTH,
    compact: bool = False,
) -> str:
    """See `stepped_drawing`."""
    sheet = Canvas(scene, ghost, width, selected, compact)
    spans = bodies.spans_of(sheet, scene)
    # The narrowest lie on top, where they can be picked, and the selection is not overdrawn.
    for span in sorted(
        spans, key=lambda one: (one.segment.place == selected, one.left - one.right)
    ):
        bodies.draw_body(sheet, span)
    _draw_axis_and_walls(sheet)
    if ghost:
        bodies.draw_ghost(sheet, spans, ghost)
    mounted = draw_symbols(sheet)
    if not compact:
        for span in spans:
            dimensions.draw_length(sheet, span)
        if len(spans) < len(scene.segments):
            dimensions.draw_whole_length(sheet)
        name_symbols(sheet, mounted)
        _label_segments(sheet, spans)
    style = 'stroke-linejoin="round"'
    style += ' opacity="0.55"' if stale else ""
    style += f' transform="translate(0 {-TOP})"' if compact else ""
    drawn = svg.group([*sheet.groups(), svg.group(sheet.lines, 'pointer-events="none"')], style)
    description = "The last valid shaft" if stale else "The shaft, from the side"
    if compact:
        return svg.picture(width, BOTTOM - TOP, description, [drawn])
    return svg.picture(width, HEIGHT, description, [drawn], role="group")


def _draw_axis_and_walls(sheet: Canvas) -> None:
    start, end = sheet.stations[0], sheet.stations[-1]
    if any(one.form != "spring" for one in sheet.scene.segments):
        axis = (start - 14, AXIS), (end + 14, AXIS)
        sheet.lines.append(svg.stroke(*axis, width=0.7, dashes=svg.CHAIN))
    for x, outward, is_fixed in (
        (start, -11, sheet.scene.left_fixed),
        (end, 11, sheet.scene.right_fixed),
    ):
        if is_fixed:
            half = max(round(sheet.thickest) + 14, 36)
            top, bottom = AXIS - half, AXIS + half
            sheet.lines.append(svg.stroke((x, top), (x, bottom), width=3))
            hatching = range(top, bottom - 8, 8)
            sheet.lines += [svg.stroke((x, y), (x + outward, y + 10)) for y in hatching]
            sheet.taken.append((min(x, x + outward) - 2, top, max(x, x + outward) + 2, bottom))


def _label_segments(sheet: Canvas, spans: list[bodies.PlacedSegment]) -> None:
    captions = [dimensions.caption(sheet, one, dimensions.write_sizes(sheet, one)) for one in spans]
    for span, following in pairwise(spans):
        dimensions.write_fillet(sheet, span, following)
    unit = "inches" if sheet.scene.size_unit == "in" else sheet.scene.size_unit
    remarks = [f"Ø in {unit}"] if sheet.thickest else []
    if not all(one.length for one in sheet.scene.segments):
        remarks.append("schematic")
    elif not sheet.to_scale:
        remarks.append("not to scale")
    lines = (svg.text((0, _CAPTIONS + 13 + 15 * i), one, "start") for i, one in enumerate(remarks))
    sheet.lines.append(svg.group(lines, 'font-size="12" opacity="0.8"'))
    by_place = {span.segment.place: span for span in spans}
    for caption in arrange(captions, _REMARK_WIDTH if remarks else 0, sheet.width, reach=70):
        write_callout(sheet, caption, _CAPTIONS)
        span = by_place[caption.place]
        is_aside = abs(caption.centre - caption.x) > (span.right - span.left) / 2 - 12
        if is_aside and span.segment.length:
            leader = svg.stroke((caption.x, LENGTHS + 1), (caption.centre, _CAPTIONS), width=0.7)
            sheet.parts[caption.place].append(leader)
