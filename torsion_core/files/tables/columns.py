"""Give each column its role: by its heading, by what it holds, or as the user says."""

import re
from dataclasses import dataclass, field

from torsion_core.errors import InputError, quoted, suggestion
from torsion_core.files.tables import vocabulary as roles
from torsion_core.files.tables.cells import SheetCell, SheetRow, column_letter
from torsion_core.files.tables.header import Header, is_mass_elastic
from torsion_core.files.tables.headings import (
    FACTOR,
    concepts_in,
    has_loose_prefix,
    is_unit,
    read_heading,
    unit_in,
)
from torsion_core.files.tables.options import TableOptions
from torsion_core.units.kinds import INERTIA, LENGTH, SIZE, Kind
from torsion_core.units.spellings import FLYWHEEL_EFFECT

IGNORE = "ignore"
_IDENTIFIER = re.compile(r"[A-Za-z]+[-_]?\d+|[A-Z]")
_STATION = re.compile(r"(?i)(?:station|node)(?:[ _]name)?")
_SECTION_ROLES = {*roles.ROUND_ROLES, *roles.SHAPED_ROLES, "stiffness", "id"}
# Tables hold all sorts under these words, and must load all the same.
_LOOSE_WORDS = re.compile(r"(?i)\b(?:thick|espesor|par|keyway|internal torque)\b|carried|transmi")
_OTHER_PARTS = re.compile(
    r"(?i)\b(?:tol|tolerance|fit|bearing|gear|pulley|sheave|sprocket|hub|flange|dis[ck]|rotor"
    r"|impeller|seal|pitch|thread|stock|bar|raw|mean|equivalent|groove|bolt|supplier|cost|note)\b"
)


@dataclass(eq=False)
class SheetColumn:
    index: int
    heading: str
    role: str = ""
    """Empty for a column that is not read."""
    unit: str | None = None
    words: tuple[str, ...] = ()
    factor: float = 1.0
    """What the heading says that its figures are to be multiplied by."""
    is_chosen: bool = False
    """The user gave the role, or said that the column does not matter."""
    is_optional: bool = False
    """The shaft can be built without it, so a fault in it leaves it unread and stops nothing."""
    doubt: str = ""
    """Why the verdict cannot be green until the user has said what the column holds."""
    unit_column: "SheetColumn | None" = None
    """A column that gives this one's unit row by row."""
    units_met: dict[str, None] = field(default_factory=dict)
    sample: str = ""
    is_unsaid: bool = False
    """It has loads on several rows, and does not say whether they are applied or carried."""

    @property
    def key(self) -> str:
        return f"column {column_letter(self.index)}"

    @property
    def gives_section(self) -> bool:
        is_station = self.role == "disc_inertia" and not self.is_optional
        return is_station or (self.role in _SECTION_ROLES and self.role not in roles.KEYWAY_ROLES)

    @property
    def gives_length(self) -> bool:
        return self.role in ("length", "end_position") and not self.is_optional

    @property
    def is_flywheel_effect(self) -> bool:
        """Its heading says GD², and not GD²/4, which is the inertia itself."""
        label = roles.ROLE_KINDS.get(self.role) is INERTIA and FLYWHEEL_EFFECT.search(self.heading)
        return bool(label and not re.match(r"\)? ?/ ?4", self.heading[label.end() :]))

    @property
    def says_where(self) -> bool:
        """Of a load: its heading or the user has said where it acts. A bare "Torque" has not."""
        is_bare = not roles.APPLIED_WORDS.intersection(map(str.lower, self.words))
        return self.is_chosen or not (is_bare and self.role in ("torque", "power"))

    def place(self, row: SheetRow) -> str:
        return f"{row.place}, {self.key} {quoted(self.heading)}"

    def spelt_unit(self, kind: Kind) -> str | None:
        """The unit that ends the heading, as it is spelt there. None beside a factor or a doubt."""
        text = self.heading
        if re.search(r"(?i)10[\^⁻⁰-⁹¹²³*]|1e\W?\d|000", text) or FACTOR.search(text):
            return None
        for gap in re.finditer(r"[\s(\[_,/]", text[:99]):
            before, end = text[: gap.end()], text[gap.end() :]
            if unit_in(end, kind):
                return None if has_loose_prefix(before, end, kind) else end
        return None

    def entries(self, rows: list[SheetRow]) -> list[SheetCell]:
        cells = (row.cells.get(self.index) for row in rows)
        return [cell for cell in cells if cell and not cell.is_placeholder]

    def nonzero(self, rows: list[SheetRow]) -> int:
        return sum(not cell.is_zero for cell in self.entries(rows))


def having(columns: list[SheetColumn], *wanted: str) -> list[SheetColumn]:
    return [column for role in wanted for column in columns if column.role == role]


def is_a_line(columns: list[SheetColumn]) -> bool:
    """Whether they are those of a mass-elastic table."""
    return is_mass_elastic([column.role for column in columns])


def read_columns(header: Header, options: TableOptions) -> list[SheetColumn]:
    """By the headings, and by the user's word."""
    headings = header.headings
    has_out = any(re.search(r"(?i)(?<![a-z])d?out(?![a-z])", text) for text in headings.values())
    columns = [SheetColumn(at, text, *read_heading(text, has_out)) for at, text in headings.items()]
    _drop_lookup_table(columns)
    for small, capital, role in (("d", "D", "diameter"), ("r", "R", "radius")):
        outers = having(columns, f"outer_{role}")
        symbols = [[word for word in column.words if word != "Ø"] for column in outers]
        if len(outers) == 2 and symbols.count([small]) == 1:
            other = symbols[1 - symbols.index([small])]
            if other == [capital] or "outer" in concepts_in(" ".join(other)):
                outers[symbols.index([small])].role = f"inner_{role}"
    for index in sorted({index for row in header.below for index in row.cells} - headings.keys()):
        columns.append(SheetColumn(index, f"column {column_letter(index)} (no heading)"))
    for column in columns:
        texts = (cell.text[:20] for cell in column.entries(header.below)[:3])
        column.sample = "; ".join(dict.fromkeys(texts))
    for key, meaning in (options.columns or {}).items():
        _choose(columns, key, meaning)
    if is_a_line(columns):
        _keep_line_columns(columns)
    else:
        _mark_optional(columns, options)
    return columns


def _keep_line_columns(columns: list[SheetColumn]) -> None:
    """A line of discs and springs has no use for the rest, even if the user has named them."""
    for column in having(columns, *roles.LINE_ROLES, "inertia"):
        column.role = roles.LINE_ROLES.get(column.role, "disc_inertia")
    useless = {*roles.MEANINGS} - {"name", "disc_inertia", "stiffness", "speed", "unit"}
    for column in having(columns, *useless):
        column.role, column.is_chosen = "", False


def _mark_optional(columns: list[SheetColumn], options: TableOptions) -> None:
    if having(columns, "length", "end_position"):
        for column in having(columns, *roles.LINE_ROLES):
            column.role = ""
    extras = [*roles.POWER_ROLES, "speed", "disc_inertia", "ultimate_strength", "fatigue_strength"]
    # Each of these stands in for something, and is needed only where that is missing.
    if having(columns, "length"):
        extras += roles.POSITION_ROLES
    if having(columns, "torque", "start_torque"):
        extras.append("carried_torque")
    has_modulus = having(columns, "material", "grade", "shear_modulus") or options.material
    if has_modulus or not having(columns, "poissons_ratio"):
        extras += roles.ELASTIC_ROLES
    for column in columns:
        is_extra = column.role in extras or (column.role and _LOOSE_WORDS.search(column.heading))
        column.is_optional = (column.is_optional or bool(is_extra)) and not column.is_chosen


def settle_columns(columns: list[SheetColumn], rows: list[SheetRow], options: TableOptions) -> None:
    """Decide by their contents the columns that could be one thing or another."""
    open_ones = [column for column in columns if not column.is_chosen]
    is_line = is_a_line(columns)
    for column in open_ones:
        if column.role in ("type", "part"):
            words = {shape_word(cell.text) for cell in column.entries(rows)}
            if words and roles.SHAPE_WORDS.keys() >= words and not having(columns, "shape"):
                column.role = "shape"
        elif column.role == "id":
            answer = _id_by_content(column, columns, rows) or options.id_column or ""
            column.role = {"bore": "inner_diameter", "identifier": "identifier"}.get(answer, "id")
        elif is_line and _names_stations(column, rows):
            column.role = "identifier"
        elif not (column.role or column.is_optional or _OTHER_PARTS.search(column.heading)):
            concepts = concepts_in(column.heading)
            column.role = "grade" if concepts == {"material"} else ""  # "Material used"
            is_diameter = concepts and concepts <= {"taper", "outer", "diameter", "end"}  # "D2"
            has_figures = any(cell.starts_as_number for cell in column.entries(rows))
            if is_diameter and has_figures and (answer := options.other_diameter or ""):
                meanings = {"bore": "bore", "end": "end diameter", "unused": IGNORE}
                _choose(columns, column.key, meanings[answer])
    _keep_first(columns, "name", "description", "part", "identifier")
    if not having(columns, "material"):
        _keep_first(columns, "material", "grade")
    # Without a shape, only a keyway's dimensions say what they belong to.
    shapeless = () if having(columns, "shape") else roles.SHAPED_ROLES
    for column in having(open_ones, "type", "grade", *shapeless):
        column.is_optional = True
        column.role = column.role if column.role in roles.KEYWAY_ROLES else ""
    for column in having(open_ones, "torque", "power"):
        column.is_unsaid = not column.says_where and column.nonzero(rows) > 1
    _settle_couplings(columns, rows)
    _attach_unit_columns(columns, rows)


def shape_word(text: str) -> str:
    return re.sub(r"[\s_]+", " ", text.casefold()).replace("i-beam", "i beam")


def _choose(columns: list[SheetColumn], key: str, meaning: str) -> None:
    named = [one for one in columns if key in (one.heading, one.key)]
    named = named or [one for one in columns if key == re.split(r" ?[(\[]", one.heading)[0]]
    if not named:
        cure = suggestion(key, (column.heading for column in columns))
        raise InputError("columns", f"the table has no column {quoted(key)}. {cure}")
    role, unit, _, factor = read_heading(meaning)
    if role not in roles.MEANINGS and meaning != IGNORE:
        cure = suggestion(meaning, (*map(roles.role_label, roles.MEANINGS), IGNORE))
        raise InputError("columns", f"{quoted(meaning)} is not a meaning, with its unit. {cure}")
    for column in named:
        kind = roles.ROLE_KINDS.get(role)
        own = unit_in(column.spelt_unit(kind) or column.unit or "", kind) if kind else None
        # The heading's factor goes with the heading's unit.
        column.factor = column.factor if factor == 1 and own and unit in (None, own) else factor
        column.role, column.unit, column.is_chosen = role, unit or own, True


def _keep_first(columns: list[SheetColumn], *ranked: str) -> None:
    for rank, column in enumerate(sorted(having(columns, *ranked), key=lambda c: not c.is_chosen)):
        column.role = "" if rank else ranked[0]


def _drop_lookup_table(columns: list[SheetColumn]) -> None:
    """A list of materials beyond an empty column has rows of its own, unrelated to the segments."""
    for position in range(1, len(columns)):
        left, right = columns[:position], columns[position:]
        is_list = right[0].index > left[-1].index + 1 and right[0].role == "material"
        if is_list and having(left, "material") and not any(one.gives_section for one in right):
            for column in right:
                column.role, column.is_optional = "", True


def _names_stations(column: SheetColumn, rows: list[SheetRow]) -> bool:
    """A column "Station" may number the stations or name them."""
    if not _STATION.fullmatch(column.heading):
        return False
    return not any(re.fullmatch(r"[-–\d., ]+", cell.text) for cell in column.entries(rows))


def _id_by_content(column: SheetColumn, columns: list[SheetColumn], rows: list[SheetRow]) -> str:
    """For an ID with no unit in its heading: "bore", "identifier", or empty for either."""
    cells, outers = column.entries(rows), having(columns, *roles.OUTER_ROLES)
    texts = [cell.text for cell in cells]
    if having(columns, "inner_diameter", "inner_radius", "wall"):
        return "identifier"
    if any(text.casefold() in roles.SOLID_WORDS for text in texts):
        return "bore"
    follows_outer = any(outer.index == column.index - 1 for outer in outers)
    if cells and not any(cell.starts_as_number or cell.problem for cell in cells):
        is_bore = follows_outer and not all(_IDENTIFIER.fullmatch(text) for text in texts)
        return "bore" if is_bore else "identifier"
    is_paired = any(abs(outer.index - column.index) == 1 and not outer.unit for outer in outers)
    counts = len(texts) == len(rows) and texts == [str(n + 1) for n in range(len(texts))]
    if counts and column is columns[0] and not is_paired:
        return "identifier"
    has_gaps = len(set(texts)) < len(rows) and column is not columns[0]
    has_units = any(unit_in(text.lstrip("0123456789.,/ "), SIZE) for text in texts)
    return "bore" if has_units or has_gaps or (follows_outer and (is_paired or not counts)) else ""


def _settle_couplings(columns: list[SheetColumn], rows: list[SheetRow]) -> None:
    """A stiffness beside every diameter is someone's result. An inertia beside one is a disc."""
    outers = having(columns, *roles.OUTER_ROLES, *roles.OTHER_DIMENSIONS)
    shafts = [row for row in rows if any(column.entries([row]) for column in outers)]
    for column in having(columns, *roles.COUPLING_ROLES):
        is_said = column.is_chosen or "coupling" in concepts_in(column.heading)
        if column.role == "stiffness":
            is_result = shafts == rows and len(column.entries(rows)) in (0, len(rows))
            column.role = "" if is_result and not is_said else column.role
        elif column.role == "inertia" and not is_said and column.nonzero(shafts):
            column.role, column.is_optional = "disc_inertia", True
        elif not (having(columns, "stiffness") or column.is_chosen):
            column.role = ""


def _attach_unit_columns(columns: list[SheetColumn], rows: list[SheetRow]) -> None:
    """A unit column serves its left neighbour. A lone one outside them serves all the lengths."""
    unit_columns = having(columns, "unit")
    bare = [column for column in having(columns, *roles.ROLE_KINDS) if not column.unit]
    lengths = [column for column in bare if roles.ROLE_KINDS[column.role] in (LENGTH, SIZE)]
    for units in unit_columns:
        entries = units.entries(rows)
        served = [column for column in bare if column.index == units.index - 1]
        if named := concepts_in(units.heading) - {"unit"}:
            served = [column for column in bare if named <= concepts_in(column.heading)]
        elif len(unit_columns) == 1 and all(unit_in(cell.text, LENGTH) for cell in entries):
            sides = {column.index < units.index for column in lengths if not column.is_optional}
            served = lengths if len(sides) == 1 else served
        if not served or not any(is_unit(cell.text) for cell in entries):
            units.role, served = "", []
        for column in served:
            column.unit_column = units
