"""Make the README's picture from the sample catalogue: `python -m scripts.screenshot`."""

import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from benchmarks.site import Site

SEARCH = "/?q=sample&map=arctic&bbox=-20,62,45,82"


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        site = Site(Path(scratch))
        site.run("ingest", "samples")
        with site.serving() as serving:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            page = browser.new_page(viewport={"width": 1280, "height": 1080})
            page.goto(serving.address + SEARCH, wait_until="networkidle")
            page.screenshot(path="docs/screenshot.png")


if __name__ == "__main__":
    main()
