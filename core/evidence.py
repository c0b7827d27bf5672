"""Files as they were sent or made, each named by its SHA-256."""

from __future__ import annotations

import hashlib
import os
import re
import shutil
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from django.core.files.base import ContentFile, File
from django.core.files.storage import FileSystemStorage, default_storage
from django.http import FileResponse
from django.utils.translation import gettext as _

from core.errors import Refusal


class AtomicStorage(FileSystemStorage):
    """A crash never leaves part of a file under the name of the whole."""

    def get_available_name(self, name: str, max_length: int | None = None) -> str:
        return name  # the same name is the same content

    def _save(self, name: str, content: File[bytes]) -> str:
        target = Path(self.path(name))
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f"{uuid.uuid4()}.draft")
        try:
            with draft.open("wb") as file:
                file.writelines(content.chunks())
                file.flush()
                os.fsync(file.fileno())
            draft.replace(target)
            _flush_folder(target.parent)  # or a power cut could keep the row and lose the file
        finally:
            draft.unlink(missing_ok=True)
        return name


def _flush_folder(folder: Path) -> None:
    descriptor = os.open(folder, os.O_RDONLY)
    with suppress(OSError):  # some network file systems cannot
        os.fsync(descriptor)
    os.close(descriptor)


def _name(digest: str) -> str:
    return f"{digest[:2]}/{digest}"


def digest_of(file: File[Any]) -> str:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    return digest.hexdigest()


def keep(content: File[Any] | bytes) -> str:
    """Stores the content and returns its hash."""
    file = ContentFile(content) if isinstance(content, bytes) else content
    digest = digest_of(file)
    keep_as(digest, file)
    return digest


def keep_as(digest: str, file: File[Any]) -> bool:
    """Says whether it was new."""
    if is_new := not default_storage.exists(_name(digest)):
        default_storage.save(_name(digest), file)
    return is_new


def is_digest(text: str) -> bool:
    return bool(re.fullmatch("[0-9a-f]{64}", text))


def stored() -> Iterator[str]:
    """The hash of every file."""
    for folder in (f"{number:02x}" for number in range(256)):
        with suppress(FileNotFoundError):
            yield from filter(is_digest, default_storage.listdir(folder)[1])


def discard(digest: str) -> None:
    default_storage.delete(_name(digest))


def open_unchecked(digest: str) -> IO[bytes]:
    try:
        return default_storage.open(_name(digest))
    except FileNotFoundError:
        raise Refusal(
            _("the stored file {digest} is missing: restore it from a backup").format(digest=digest)
        ) from None


def _verify(file: Any, digest: str) -> None:
    if hashlib.file_digest(file, "sha256").hexdigest() != digest:
        raise Refusal(
            _("the stored file {digest} has been altered: restore it from a backup").format(
                digest=digest
            )
        )


@contextmanager
def local_path(digest: str) -> Iterator[Path]:
    """The file on this machine's disk, checked against its hash."""
    with open_unchecked(digest) as original, ExitStack() as stack:
        if isinstance(default_storage, FileSystemStorage):
            path = Path(default_storage.path(_name(digest)))
        else:
            path = Path(stack.enter_context(tempfile.TemporaryDirectory())) / digest
            with path.open("wb") as copy:
                shutil.copyfileobj(original, copy)
        with path.open("rb") as file:
            _verify(file, digest)
        yield path


def read(digest: str) -> bytes:
    with local_path(digest) as path:
        return path.read_bytes()


def download(
    digest: str, name: str, content_type: str = "application/octet-stream"
) -> FileResponse:
    """Always an attachment, so that an uploaded page cannot run as one of ours."""
    return FileResponse(
        open_unchecked(digest), as_attachment=True, filename=name, content_type=content_type
    )
