"""The design on a page while it is being edited: valid or not, nothing typed is lost."""

import copy
import json
from typing import Any

from pages.ui.bindings import Bindings
from torsion_core import InputError, Result, analyze
from torsion_core.design import Document
from torsion_core.files import document as paths
from torsion_core.files.design_reader import read_design
from torsion_core.files.document import Path
from torsion_core.units.kinds import System


class Draft:
    def __init__(self, document: Document) -> None:
        self.kind: str = document["kind"]
        self.bindings = Bindings(self.kind)
        self.baseline: Result | None = None
        self._analyzed: tuple[str, Result | InputError] | None = None
        self.replace(document)

    def replace(self, document: Document) -> None:
        self.document = copy.deepcopy(document)
        self.system: System = paths.system_used(document)
        self.parked: dict[Path, Any] = {}
        """Values that the present mode, shape or material has no use for."""
        self.memory: dict[Path, Any] = {}
        """What the form remembers and a design does not, such as the unit of an empty field."""
        self.bindings.forget()

    def get(self, path: Path) -> Any:
        return paths.get(self.document, path)

    def put(self, path: Path, value: Any) -> None:
        paths.put(self.document, path, value)

    def park(self, path: Path, *label: str) -> None:
        """Move a value out of the document, to come back with `unpark`."""
        if (value := self.get(path)) is not None:
            self.parked[(*path, *label)] = value
            self.put(path, None)
        self.bindings.forget(path)

    def unpark(self, path: Path, otherwise: Any, *label: str) -> None:
        if self.get(path) is None:
            self.put(path, self.parked.pop((*path, *label), otherwise))

    def forget(self, under: Path) -> None:
        """Drop all that is kept by position, once the rows under this path have moved."""
        self.bindings.forget(under)
        for kept in (self.parked, self.memory):
            for path in [path for path in kept if path[: len(under)] == under]:
                del kept[path]

    def convert(self, system: System) -> None:
        if system == self.system:
            return
        self.system = system
        self.document = paths.in_system(self.document, system)
        self.document.pop("units", None)
        for path, value in self.parked.items():
            # A lone quantity tells its kind by its key.
            self.parked[path] = paths.in_system({str(path[-1]): value}, system)[str(path[-1])]
        self.memory = {path: kept for path, kept in self.memory.items() if path[-1] != "unit"}

    @property
    def outcome(self) -> Result | InputError:
        if paths.system_used(self.document) != self.system:
            self.document["units"] = self.system  # one field in inches does not flip the rest
        source = json.dumps(self.document)
        if self._analyzed is None or self._analyzed[0] != source:
            try:
                self._analyzed = source, analyze(read_design(self.document))
            except InputError as error:
                self._analyzed = source, error.with_traceback(None)
        return self._analyzed[1]

    @property
    def result(self) -> Result | None:
        outcome = self.outcome
        return outcome if isinstance(outcome, Result) else None
