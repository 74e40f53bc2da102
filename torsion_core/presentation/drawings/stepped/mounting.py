"""Which symbols are drawn, how large, and with what label."""

from collections import Counter
from dataclasses import dataclass, field

from torsion_core.design.document import Place
from torsion_core.presentation.drawings import svg
from torsion_core.presentation.drawings.stepped.callouts import (
    NAME_LENGTHS,
    Callout,
    arrange,
    cut_short,
    write_callout,
)
from torsion_core.presentation.drawings.stepped.scene import Symbol
from torsion_core.presentation.drawings.stepped.sheet import AXIS, LARGEST_WHEEL, TOP, Canvas
from torsion_core.presentation.drawings.stepped.symbols import DRAWERS, WHEELS, Seat

_PIXELS_A_SYMBOL, _CROWDED_SPACING = 12, 60
_LEAST_WEB = 14
_ORDER = {kind: order for order, kind in enumerate(DRAWERS)}
_NAMED_BELOW = ("bearings", "notches")
_NOUNS = {"loads": "Load", "discs": "Disc", "bearings": "Bearing", "notches": "Notch"}


@dataclass
class PlacedSymbol:
    """The symbols of one row, as drawn."""

    x: float
    height: float = 0.0
    symbols: list[Symbol] = field(default_factory=list)

    @property
    def name(self) -> str:
        return next((one.name for one in self.symbols if one.name), "")

    @property
    def labels(self) -> list[str]:
        return [one.label for one in self.symbols if one.label]


def draw_symbols(sheet: Canvas) -> dict[Place, PlacedSymbol]:
    symbols = sorted(_thinned(sheet), key=lambda one: (_ORDER[one.kind], -one.diameter))
    widest = max((one.diameter for one in symbols), default=0.0)
    parts: dict[Place, PlacedSymbol] = {}
    heights: dict[int, float] = {}
    drawn: Counter[tuple[str, int]] = Counter()
    for symbol in symbols:
        x = sheet.position(symbol)
        if symbol.kind == "spread_torque":
            x = (x + sheet.at(symbol.to)) / 2
        radius, there = sheet.surface(x), heights.get(round(x), 0.0)
        rim = _rim(sheet, symbol, radius, widest, there) if symbol.kind in WHEELS else 0.0
        seat = Seat(sheet, symbol, x, radius, max(radius, there), rim, drawn[symbol.kind, round(x)])
        height = DRAWERS[symbol.kind](seat)
        drawn[symbol.kind, round(x)] += 1
        heights[round(x)] = max(there, height)
        part = parts.setdefault(symbol.place, PlacedSymbol(x))
        part.height = max(part.height, height)
        part.symbols.append(symbol)
    for place, part in parts.items():
        numbered = f"{_NOUNS[str(place[0])]} {int(place[1]) + 1}"
        sheet.titles[place] = ", ".join(filter(None, (numbered, part.name, *part.labels)))
    return parts


def _thinned(sheet: Canvas) -> list[Symbol]:
    """In a crowd, one of each kind in every few pixels: the selected, a failing or the largest."""
    symbols = sheet.scene.symbols
    if len(symbols) <= sheet.width / _PIXELS_A_SYMBOL:
        return list(symbols)
    rising = sorted(
        symbols, key=lambda one: (one.place == sheet.selected, bool(one.alarm), abs(one.value))
    )
    kept = {(one.kind, sheet.position(one) // _CROWDED_SPACING): one for one in rising}
    return list(kept.values())


def _rim(sheet: Canvas, wheel: Symbol, radius: float, widest: float, there: float) -> float:
    """Wheels too large for the sheet shrink together, so the larger still looks larger."""
    least = radius + _LEAST_WEB
    rim = true = wheel.diameter * sheet.across / 2
    if not true:
        rim = min(max(sheet.thickest + 20, 44), LARGEST_WHEEL)
    elif widest * sheet.across / 2 > LARGEST_WHEEL:
        rim = least + (LARGEST_WHEEL - least) * wheel.diameter / widest
    # A second wheel at the same x must show.
    rim = max(min(rim, there - 9), radius + 5) if there else max(rim, radius + 5)
    sheet.to_scale &= not true or rim == true
    return rim


def name_symbols(sheet: Canvas, parts: dict[Place, PlacedSymbol]) -> None:
    """Bearings and notches are named under them if there is room, and the rest along the top."""
    callouts = []
    # A motor is often both a disc and a load. The load names it, since its label gives way last.
    loads = {(part.x, part.name) for place, part in parts.items() if place[0] == "loads"}
    for place, part in parts.items():
        name = "" if place[0] == "discs" and (part.x, part.name) in loads else part.name
        first, everything = next(iter(part.labels), ""), ", ".join(part.labels)
        long, medium, short = (cut_short(name, most) for most in NAME_LENGTHS)
        is_minor = place[0] in _NAMED_BELOW and place != sheet.selected
        words = ", ".join(filter(None, (medium, everything)))
        if not words or (
            is_minor and sheet.write(place, words, [(part.x, AXIS + part.height + 14)])
        ):
            continue
        wordings = [(long, everything), (medium, everything), (medium, first), (short, first)]
        wordings.append(("", first or short))
        size = max(abs(one.value) for one in part.symbols)
        alarms = any(one.alarm for one in part.symbols)
        rank = place == sheet.selected, alarms, place[0] == "loads", not is_minor, size
        callouts.append(Callout(place, part.x, wordings, rank))
    left_out = len({one.place for one in sheet.scene.symbols}) - len(parts)
    remark = f"+{left_out:,} more" if left_out else ""
    start = svg.text_width(remark)
    if remark:
        sheet.lines.append(svg.text((0, 29), remark, "start"))
    for callout in arrange(callouts, start, sheet.width, reach=max(sheet.width / 4, 120)):
        write_callout(sheet, callout, top=1 if len(callout.lines) > 1 else 16)
        x, end = callout.x, AXIS - parts[callout.place].height - 2
        leader = svg.stroke((callout.centre, TOP - 10), (x, TOP), (x, max(end, TOP)), width=0.7)
        sheet.parts[callout.place].append(leader)
        sheet.taken.append((x, TOP, x, end))
