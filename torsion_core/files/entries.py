"""Typed access to one object of a design file, with errors that name the place."""

from collections.abc import Collection, Mapping
from typing import Any

from torsion_core.errors import InputError, quoted, suggestion
from torsion_core.files.schema import MAX_NAME, QUANTITY_KINDS
from torsion_core.units.kinds import Kind
from torsion_core.units.numbers import read_number
from torsion_core.units.quantity import Quantity, Sign, read_quantity, require_range


class Entries:
    """A key whose value is null counts as left out."""

    def __init__(self, values: object, place: str, units_seen: dict[Kind, str]) -> None:
        if not isinstance(values, Mapping):
            raise InputError(place or "file", f"must be an object in {{ }}, not {_brief(values)}.")
        self.values: Mapping[Any, Any] = values
        self.place = place
        self.units_seen = units_seen
        """The first unit given for each kind, shared by the whole document."""

    def __contains__(self, key: str) -> bool:
        return self.values.get(key) is not None

    def field(self, key: str) -> str:
        return f"{self.place}.{key}" if self.place else key

    def error(self, key: str, problem: str) -> InputError:
        return InputError(self.field(key), problem)

    def allow(self, *keys: str) -> None:
        for key in self.values:
            if key not in keys:
                word = quoted(key)
                raise self.error(
                    word[1:-1], f"{word} is not a known key here. {suggestion(word[1:-1], keys)}"
                )

    def child(self, key: str) -> "Entries":
        values = self.values[key] if key in self else {}
        return Entries(values, self.field(key), self.units_seen)

    def items(self, key: str, most: int) -> "Entries":
        """A list, as entries keyed "0", "1" and so on."""
        values = self.values[key] if key in self else []
        if not isinstance(values, list | tuple):
            raise self.error(key, f"must be a list in [ ], not {_brief(values)}.")
        if len(values) > most:
            raise self.error(key, f"has {len(values):,} entries. The limit is {most:,}.")
        keyed = {str(index): value for index, value in enumerate(values)}
        return Entries(keyed, self.field(key), self.units_seen)

    def rows(self, key: str, most: int) -> list["Entries"]:
        items = self.items(key, most)
        return [items.child(index) for index in items.values]

    def text(self, key: str, longest: int = MAX_NAME) -> str:
        text = self.values[key] if key in self else ""
        if not isinstance(text, str):
            raise self.error(key, f"must be text in quotation marks, not {_brief(text)}.")
        if len(text) > longest:
            raise self.error(key, f"has {len(text):,} characters. Shorten it to {longest:,}.")
        if not text.isascii() and any("\ud800" <= letter <= "\udfff" for letter in text):
            raise self.error(key, "holds a broken character. Type it again.")
        return text

    def choice(self, key: str, choices: Collection[str], default: str | None = None) -> str:
        if key not in self:
            if default is None:
                raise self.error(key, f"is missing. Use one of: {', '.join(choices)}.")
            return default
        word = self.text(key)
        if word not in choices:
            raise self.error(key, f"{quoted(word)} is not known. {suggestion(word, choices)}")
        return word

    def switch(self, key: str, default: bool) -> bool:
        value = self.values[key] if key in self else default
        if not isinstance(value, bool):
            raise self.error(key, f"must be true or false, not {_brief(value)}.")
        return value

    def number(self, key: str, least: float, most: float, default: float | None = None) -> float:
        value = self.values[key] if key in self else default
        if isinstance(value, str):
            value = read_number(value, self.field(key))
        wanted = f"Enter a number from {least:g} to {most:g}."
        if value is None:
            raise self.error(key, f"is missing. {wanted}")
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise self.error(key, f"{_brief(value)} is not a number. {wanted}")
        if not least <= value <= most:
            raise self.error(key, f"is out of range. {wanted}")
        return float(value)

    def given(self, key: str, kind: Kind | None = None) -> Quantity:
        kind = kind or QUANTITY_KINDS[key]
        text = self.values.get(key)
        if text is None or (isinstance(text, str) and not text.strip()):
            raise self.error(key, "is missing. Enter a value.")
        if not isinstance(text, str):
            raise self.error(key, f"must be text with a unit, such as “10 {kind.si}”.")
        quantity = read_quantity(text, kind, self.field(key))
        self.units_seen.setdefault(kind, quantity.unit)
        return quantity

    def quantity(self, key: str, sign: Sign = "positive", kind: Kind | None = None) -> float:
        return require_range(self.given(key, kind), self.field(key), sign)

    def optional(self, key: str, sign: Sign = "positive") -> float | None:
        return self.quantity(key, sign) if key in self else None


def _brief(value: object) -> str:
    if isinstance(value, str):
        return quoted(value)
    names = {dict: "an object", list: "a list", bool: "true or false", type(None): "null"}
    return names.get(type(value), "a number" if isinstance(value, int | float) else "this value")
