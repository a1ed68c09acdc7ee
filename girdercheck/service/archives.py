"""Files and zips as the entries of a batch. Nothing is unpacked to disk."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import PurePosixPath

from girdercheck.service.uploads import File, too_large, too_many_files
from worker.refusals import Invalid, TooLarge
from worker.settings import Settings
from worker.store import artifacts
from worker.store.intake import Upload

_ENTRY_MARK = b"PK\x01\x02"
# Folders, and the shadow that macOS adds for each file, are entries too.
_ENTRIES_PER_FILE = 4
_ENCRYPTED = 0x1
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError)


def batch_uploads(files: list[File], settings: Settings) -> list[Upload]:
    """A file that cannot be used stays in the batch with its fault, and so fails alone."""
    uploads = []
    for file in _Unpacker(settings).entries(files):
        if len(file.content) > settings.max_file_bytes:
            file = File(file.name, b"", too_large(settings))
        source = artifacts.packed("source", file.content)
        uploads.append(Upload(file.clean_name, file.clean_name, source, file.fault))
    if not uploads:
        raise Invalid("there is no file to check", "file")
    return uploads


def _is_zip(file: File) -> bool:
    suffix = PurePosixPath(file.name).suffix.lower()
    return suffix == ".zip" or (not suffix and file.content.startswith(b"PK"))


def _is_content(member: zipfile.ZipInfo) -> bool:
    path = PurePosixPath(member.filename)
    folder = member.filename.endswith("/")
    return not (folder or path.name.startswith(".") or "__MACOSX" in path.parts)


class _Unpacker:
    def __init__(self, settings: Settings) -> None:
        self._settings, self._files, self._bytes = settings, 0, 0

    def entries(self, files: list[File]) -> Iterator[File]:
        for file in files:
            if _is_zip(file):
                yield from self._members(file, alone=len(files) == 1)
            elif file.name or file.content:
                self._admit(1, 0)
                yield file

    def _admit(self, files: int, unzipped: int) -> None:
        self._files, self._bytes = self._files + files, self._bytes + unzipped
        if self._files > self._settings.max_batch_files:
            raise too_many_files(self._settings)
        if self._bytes > (most := self._settings.max_unzipped_bytes):
            raise TooLarge(f"unzipped, it is larger than the limit of {most:,} bytes", "file")

    def _members(self, file: File, alone: bool) -> Iterator[File]:
        # Counted first, since merely listing a million entries takes a long time.
        if file.content.count(_ENTRY_MARK) > _ENTRIES_PER_FILE * self._settings.max_batch_files:
            raise too_many_files(self._settings)
        try:
            archive = zipfile.ZipFile(io.BytesIO(file.content))
        except _DAMAGE as error:
            fault = f"the zip cannot be read: {error}"
            if alone:
                raise Invalid(fault, "file") from None
            self._admit(1, 0)
            yield File(file.name, file.content, fault)
            return
        with archive:
            members = list(filter(_is_content, archive.infolist()))
            self._admit(len(members), sum(member.file_size for member in members))
            yield from (self._read(archive, member) for member in members)

    def _read(self, archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> File:
        if member.file_size > self._settings.max_file_bytes:
            fault = too_large(self._settings)
        elif member.flag_bits & _ENCRYPTED:
            fault = "the file is encrypted; zip it without a password"
        elif member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            # Only for these does zipfile stop expanding at the size that is asked for.
            fault = "the file's compression is not supported; zip it with deflate"
        else:
            try:
                with archive.open(member) as stream:
                    return File(member.filename, stream.read(member.file_size))
            except _DAMAGE:
                fault = "the file is damaged in the zip"
        return File(member.filename, b"", fault)
