"""The XML parts of an XLSX file, streamed within a budget."""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element, XMLPullParser

from torsion_core.errors import InputError

MAX_UNPACKED_BYTES = 50 * 2**20
_MAX_ELEMENTS = 500_000
_CHUNK_BYTES = 2**16


class Archive:
    def __init__(self, data: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self._parts = {
            part.filename.replace("\\", "/").lower(): part for part in self._zip.infolist()
        }
        # zipfile never unpacks more of a part than the size stated here.
        if sum(part.file_size for part in self._parts.values()) > MAX_UNPACKED_BYTES:
            raise too_large()
        self._elements_left = _MAX_ELEMENTS
        self._bytes_left = MAX_UNPACKED_BYTES

    def __contains__(self, path: str) -> bool:
        return path.lower() in self._parts

    def spend(self, elements: int) -> None:
        self._elements_left -= elements
        if self._elements_left < 0 or self._bytes_left < 0:
            raise too_large()

    def elements(self, path: str, *names: str) -> Iterator[Element]:
        """Each element with one of these names, as it ends. Namespaces are dropped from tags."""
        parser: Any = XMLPullParser()
        with self._zip.open(self._parts[path.lower()]) as part:
            while chunk := part.read(_CHUNK_BYTES):
                if b"<!DOCTYPE" in chunk:
                    raise ValueError("a workbook declares no entities")
                self._bytes_left -= len(chunk)
                self.spend(chunk.count(b"<") - chunk.count(b"</"))
                parser.feed(chunk)
                for _, element in parser.read_events():
                    element.tag = element.tag.rpartition("}")[2]
                    if element.tag in names:
                        yield element
                        element.clear()
        parser.close()

    def related(self, path: str) -> dict[str, tuple[str, str]]:
        """The parts that `path` refers to: id -> (type, path)."""
        folder, name = posixpath.split(path)
        links = self.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        return {
            link.attrib["Id"]: (
                link.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in links
        }


def too_large() -> InputError:
    return InputError(
        "file",
        "unpacks to far more than a segment table needs. Copy the table into a new workbook.",
    )
