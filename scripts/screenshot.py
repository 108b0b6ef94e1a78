"""Do the manual's walk-throughs in Chromium, and take its pictures: `python -m scripts.screenshot`.

A step that the product or the page no longer has fails the script. With a folder as its argument,
it leaves the pictures in the manual alone.
"""

import shutil
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from scripts.walkthroughs import find_data, publish, run_a_site
from scripts.walkthroughs.reader import WIDTH, Reader
from scripts.walkthroughs.terminal import ROOT, Terminal

SEARCH = "/?q=Arctic+since+2015&map=arctic"


def _open_the_demo(reader: Reader) -> None:
    with reader.terminal.serving("orrery serve --demo") as site:
        reader.page.goto(site + SEARCH)
        reader.sees("Natural Earth")
        reader.photographs("docs/screenshot.png", 1060)


PAGES = {
    "README.md": _open_the_demo,
    "docs/find-data.md": find_data.follow,
    "docs/publish.md": publish.follow,
    "docs/run-a-site.md": run_a_site.follow,
}


def main(out: Path = ROOT) -> None:
    """The pictures go to `docs/` below `out`."""
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        chromium = shutil.which("chromium") or shutil.which("chromium-browser")
        browser = playwright.chromium.launch(executable_path=chromium)
        for name, follow in PAGES.items():
            page = browser.new_page(viewport={"width": WIDTH, "height": 900})
            with tempfile.TemporaryDirectory() as scratch, page:
                follow(Reader(name, Terminal(Path(scratch)), page, out))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
