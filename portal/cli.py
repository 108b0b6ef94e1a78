"""The entry point of the `orrery` command."""

import gc
import os
import sys
from importlib.metadata import PackageNotFoundError, version

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line, get_commands, load_command_class

USAGE_ERROR = 2

_ONLY_LOOKING = {"-h", "--help", "--plan", "--check"}


def main() -> None:
    arguments = sys.argv[1:]
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
    # Settings are read before a command's options, and the demo must never see the real catalogue.
    if arguments[:1] == ["serve"] and "--demo" in arguments:
        os.environ["ORRERY_DEMO"] = "1"
    if arguments[:1] == ["init-site"]:
        os.environ.pop("ORRERY_SITE_DIR", None)  # it may name the folder that is yet to be made
    if arguments == ["--version"]:
        print(_version())
        return
    # Importing and ingest make millions of small objects and few cycles, so frequent collections
    # only cost time.
    gc.set_threshold(20_000, 20, 20)
    try:
        import django

        django.setup()
    except (ImproperlyConfigured, ValueError) as error:
        print(f"orrery: {error}", file=sys.stderr)
        sys.exit(USAGE_ERROR)
    gc.freeze()
    if arguments in ([], ["-h"], ["--help"]):
        print(_overview())
    elif arguments[0] not in {*get_commands(), "help"}:
        print(f"orrery: there is no command {arguments[0]!r}\n\n{_overview()}", file=sys.stderr)
        sys.exit(USAGE_ERROR)
    else:
        _run(arguments)


def _run(arguments: list[str]) -> None:
    from portal.storage import prepare_folder  # it needs the models loaded

    try:
        if arguments[0] == "migrate" and not _ONLY_LOOKING.intersection(arguments):
            prepare_folder()  # Django's own way to make a catalogue
        execute_from_command_line(["orrery", *arguments])
    except ImproperlyConfigured as error:
        print(f"orrery: {error}", file=sys.stderr)
        sys.exit(USAGE_ERROR)


def own_commands() -> dict[str, str]:
    """Orrery's commands, without Django's, to the package that holds each."""
    return {name: app for name, app in sorted(get_commands().items()) if app.startswith("portal")}


def _overview() -> str:
    rows = [
        f"  {name:<12}{load_command_class(app, name).help}" for name, app in own_commands().items()
    ]
    more = "`orrery COMMAND --help` gives the options; `orrery help` adds Django's commands."
    return "\n".join(["usage: orrery COMMAND [options]", "", *rows, "", more])


def _version() -> str:
    try:
        return version("orrery-portal")
    except PackageNotFoundError:
        return "unpackaged clone"
