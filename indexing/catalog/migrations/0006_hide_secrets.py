"""Take the secret parts of addresses out of the names, files and findings that were stored."""

import re
from collections.abc import Iterator
from itertools import count
from pathlib import PurePosixPath
from typing import Any
from urllib.parse import unquote

from django.db import migrations

from indexing.catalog.packing import pack, unpack
from indexing.names import slug
from indexing.redaction import HIDDEN, bare, name_for, scrubbed, secrets_of, without_login

_ABOUT_ADDRESSES = ("source", "limit", "duplicate-identifier")


def hide_secrets(apps: Any, schema_editor: Any) -> None:
    for source in list(apps.get_model("catalog", "Source").objects.order_by("pk")):
        addresses = {source.location, *_hide_in_originals(source)}
        for problems in source.runs.values_list("problems", flat=True).iterator(10):
            addresses.update(problem.get("file", "") for problem in problems)
        if not (addresses := set(filter(secrets_of, addresses))):
            continue
        _hide_in_runs(source, secrets_of(source.location))
        findings = apps.get_model("catalog", "EntryFinding").objects
        for finding in findings.filter(entry__source=source, code="duplicate-identifier"):
            finding.message = scrubbed(finding.message)
            finding.save()
        for address in sorted(addresses):
            if _earlier_name(address) == source.name != name_for(address):
                _rename(apps, source, name_for(address))


def _earlier_name(address: str) -> str:
    rest = without_login(address).partition("://")[2].rstrip("/").removesuffix(".git")
    return slug(rest).encode("ascii", "ignore").decode()[-100:]


def _hide_in_originals(source: Any) -> Iterator[str]:
    """Gives the addresses that they came from."""
    originals = source.original_set.filter(file__contains="://")
    for pk, file, path in list(originals.values_list("pk", "file", "path")):
        address, new_file, new_path = _hidden(file, path, without_login(source.location))
        if (new_file, new_path) != (file, path):
            packed = originals.values_list("packed_findings", flat=True).get(pk=pk)
            if packed:
                packed = pack(
                    [f | {"file": new_file} for f in unpack(packed, list[dict[str, Any]])]
                )
            originals.filter(pk=pk).update(file=new_file, path=new_path, packed_findings=packed)
            yield from (address, file)


def _hidden(file: str, path: str, location: str) -> tuple[str, str, str]:
    """The address in a file's name, and the name and path without its secrets."""
    address, tail = file[: -len(path) - 1], file[-len(path) - 1 :]
    is_inside = address == location.rstrip("/") or re.search("[?#]", address)
    if file != location and (tail == f"#{path}" or (tail == f"/{path}" and is_inside)):
        if path == PurePosixPath(address).stem:  # a compressed file, named after the address
            path = PurePosixPath(bare(address)).stem.replace(HIDDEN, "download")
        return address, bare(address) + tail[0] + path, path
    last_step = re.split("[?#]", file)[0].rpartition("/")[2]
    if path == unquote(last_step):
        path = unquote(bare(file).rpartition("/")[2]).replace(HIDDEN, "download")
    return address, bare(file), path


def _hide_in_runs(source: Any, secrets: list[str]) -> None:
    for run in source.runs.only("problems", "source").iterator(10):
        for problem in run.problems:
            problem["file"] = bare(problem.get("file", ""))
            if problem["code"] in _ABOUT_ADDRESSES:
                problem["message"] = scrubbed(problem["message"], secrets)
        run.save(update_fields=["problems"])
    # Files that wait for a worker carry their old names, so they are fetched again.
    source.runs.filter(state="storing").update(state="reading")


def _rename(apps: Any, source: Any, name: str) -> None:
    names = (name if n == 1 else f"{name[-90:]}-{n}" for n in count(1))
    old, sources = source.name, type(source).objects
    source.name = next(each for each in names if not sources.filter(name=each).exists())
    source.save()
    moves = apps.get_model("catalog", "Revision").objects
    moves.filter(reason=f"Moved here from the source “{old}”.").update(
        reason=f"Moved here from the source “{source.name}”."
    )
    for run in apps.get_model("catalog", "Run").objects.only("problems").iterator(10):
        if old in str(run.problems):
            for problem in run.problems:
                problem["message"] = problem["message"].replace(f"“{old}”", f"“{source.name}”")
                if problem.get("file") == old:
                    problem["file"] = source.name
            run.save(update_fields=["problems"])


class Migration(migrations.Migration):
    dependencies = [("catalog", "0005_credentials_and_merge_base")]

    operations = [migrations.RunPython(hide_secrets, migrations.RunPython.noop)]
