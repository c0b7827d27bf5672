"""A ZIP of files, unpacked within limits."""

import lzma
import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from core.errors import Refusal, quoted
from core.sheets import limits

# What zipfile raises on a file that is cut short, altered or of a sort that it lacks.
ZIP_FAULTS = (
    zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, NotImplementedError, ValueError,
    RuntimeError,
)  # fmt: skip
_OFFICE_PARTS = {"[Content_Types].xml", "xl/workbook.xml", "META-INF/manifest.xml"}
_CLUTTER = re.compile(r"(^|/)(__MACOSX/|\.|~\$|Thumbs\.db$|desktop\.ini$)", re.IGNORECASE)


def is_archive(path: Path) -> bool:
    """Whether this is a ZIP of files. Workbooks and other office documents are not."""
    try:
        with path.open("rb") as file:
            if file.read(4) not in (b"PK\x03\x04", b"PK\x05\x06"):
                return False
            with zipfile.ZipFile(file) as archive:
                return not _OFFICE_PARTS.intersection(archive.namelist())
    except (OSError, *ZIP_FAULTS):
        return False


@contextmanager
def extracted(path: Path) -> Iterator[dict[str, Path]]:
    """The members by name, such as `june/loc.csv`, as files that last until the block ends.

    A ZIP inside is unpacked too, as `inner.zip/loc.csv`. Names are printable, relative and
    distinct, and the files on disk are only numbered. Hidden and system files are left out.
    Raises a refusal if the ZIP is damaged, locked, empty or beyond `core.sheets.limits`.
    """
    with tempfile.TemporaryDirectory(prefix="cnsaudit-") as folder:
        unpacking = _Unpacking(Path(folder), path.stat().st_size)
        try:
            unpacking.add(path, "", 1)
        except (OSError, *ZIP_FAULTS) as error:
            if getattr(error, "errno", None) not in (None, 22):
                raise  # the disk's fault; a bad offset in the file gives EINVAL
            raise Refusal(f"the ZIP is damaged: {error}") from None
        if not unpacking.files:
            raise Refusal("the ZIP holds no files")
        yield unpacking.files


class _Unpacking:
    def __init__(self, folder: Path, packed: int) -> None:
        self.folder, self.packed = folder, packed
        self.files: dict[str, Path] = {}
        self.members = self.expanded = 0

    def add(self, path: Path, prefix: str, depth: int) -> None:
        if depth > limits.ARCHIVE_DEPTH:
            raise Refusal(f"ZIPs are nested more than {limits.ARCHIVE_DEPTH} deep")
        with zipfile.ZipFile(path) as archive:
            named = [(_harmless(each.filename), each) for each in archive.infolist()]
            wanted = [(n, each) for n, each in named if n and not _CLUTTER.search(n)]
            first, self.members = self.members, self.members + len(wanted)
            limits.require_at_most(self.members, limits.ARCHIVE_MEMBERS, "files")
            # zipfile never gives more of a member than its stated size.
            self.expanded += sum(member.file_size for _, member in wanted)
            limits.require_expansion(self.packed, self.expanded, limits.ARCHIVE_BYTES)
            for number, (name, member) in enumerate(wanted, first):
                if member.flag_bits & 1:
                    raise Refusal(f"{quoted(name)} needs a password: send a ZIP without one")
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise Refusal(f"{quoted(name)} is packed by an unusual method: use Deflate")
                target = self.folder / str(number)
                with archive.open(member) as packed, target.open("wb") as file:
                    shutil.copyfileobj(packed, file)
                if is_archive(target):
                    self.add(target, f"{prefix}{name}/", depth + 1)
                else:
                    self.files[self._unused(prefix + name)] = target

    def _unused(self, name: str) -> str:
        name = name[-200:].lstrip("./")
        return f"({len(self.files) + 1}) {name}" if name in self.files else name


def _harmless(name: str) -> str:
    """Blank for a folder."""
    name = "".join(each if each.isprintable() else "_" for each in name).replace("\\", "/")
    parts = [part for part in re.sub(r"^\w:", "", name).split("/") if part.strip(". ")]
    return "" if name.endswith("/") else "/".join(parts)
