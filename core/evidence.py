"""Files as they were sent or made, each named by its SHA-256."""

from __future__ import annotations

import hashlib
import os
import shutil
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from django.core.files.base import ContentFile, File
from django.core.files.storage import FileSystemStorage, default_storage
from django.http import FileResponse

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
        finally:
            draft.unlink(missing_ok=True)
        return name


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
    if not default_storage.exists(_name(digest)):
        default_storage.save(_name(digest), file)
    return digest


def discard(digest: str) -> None:
    default_storage.delete(_name(digest))


def _open(digest: str) -> IO[bytes]:
    try:
        return default_storage.open(_name(digest))
    except FileNotFoundError:
        raise Refusal(f"the stored file {digest} is missing: restore it from a backup") from None


def _verify(file: Any, digest: str) -> None:
    if hashlib.file_digest(file, "sha256").hexdigest() != digest:
        raise Refusal(f"the stored file {digest} has been altered: restore it from a backup")


@contextmanager
def local_path(digest: str) -> Iterator[Path]:
    """The file on this machine's disk, checked against its hash."""
    with _open(digest) as stored, tempfile.TemporaryDirectory() as folder:
        if isinstance(default_storage, FileSystemStorage):
            path = Path(default_storage.path(_name(digest)))
        else:
            path = Path(folder) / digest
            with path.open("wb") as copy:
                shutil.copyfileobj(stored, copy)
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
    return FileResponse(_open(digest), as_attachment=True, filename=name, content_type=content_type)
