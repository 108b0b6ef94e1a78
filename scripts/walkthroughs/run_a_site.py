"""Run a site."""

from playwright.sync_api import expect

from scripts.walkthroughs.reader import Reader


def follow(reader: Reader) -> None:
    page = reader.page
    reader.runs("orrery validate samples", prints="64 records, 2 skipped, 0 failed")
    reader.runs("orrery ingest samples --source archive", prints="64 created, 0 updated")
    reader.runs("orrery add-manager manager")
    reader.runs("orrery init-site my-site")
    settings = reader.terminal.folder / reader.reads("my-site/site.toml")
    settings.write_text(reader.copies("toml"))
    with reader.serves("ORRERY_SITE_DIR=my-site orrery serve") as site:
        page.goto(site)
        expect(page.get_by_role("heading", level=1)).to_contain_text("Data from the ice")
        reader.photographs("pictures/home.png", 650)
        reader.presses("About")
        reader.sees("who runs this catalogue")

        reader.signs_in("manager")
        reader.presses("Quality")
        reader.presses("archive")
        reader.sees(reader.reads("Datasets without a DOI"))
        reader.photographs("pictures/quality.png", 540)

        health = page.request.get(site + reader.reads("/healthz"))
        if health.json()["status"] != "ok":
            raise RuntimeError(f"the site is not well: {health.text()}")
        reader.runs("orrery backup catalogue.backup")
    reader.runs("ORRERY_DATA_DIR=drill orrery restore catalogue.backup", prints="64 records are in")
