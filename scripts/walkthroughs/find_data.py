"""Find and load data."""

from playwright.sync_api import expect

from scripts.walkthroughs.reader import Reader

_SPACECRAFT = "Sentry interplanetary magnetic field, 16 s"
_STATION = "Tromsø ground magnetic field, 10 s"


def follow(reader: Reader) -> None:
    page = reader.page
    with reader.serves("orrery serve --demo") as site:
        page.goto(site)
        reader.searches("magnetic field October 2003")
        reader.sees(reader.reads("Time 2003-10"))
        station = page.locator(".hits > li", has_text=reader.reads(_STATION))
        reader.presses("Add to basket", station)
        expect(station).to_contain_text("In the basket")
        reader.photographs("pictures/search.png", 757)

        reader.presses(_SPACECRAFT)
        page.get_by_role("checkbox", name=reader.reads("Field strength")).check()
        reader.presses("Show the code")
        expect(page.locator("#access")).to_contain_text(reader.copies("python"))

        reader.presses("Add to basket")
        expect(page.get_by_role("link", name="Basket 2")).to_be_visible()
        reader.presses("Basket")
        reader.sees("Both overlap")
        reader.photographs("pictures/basket.png", 582)
        with page.expect_download() as download:
            reader.presses("Python script")
        reader.reads(f"python -i {download.value.suggested_filename}")
        # It is not run, since the samples name no real server.
        script = download.value.path().read_text()
        compile(script, "basket.py", "exec")
        if script.count("'2003-10-01T00:00:00Z', '2003-11-01T00:00:00Z'") != 2:
            raise LookupError(f"the script does not ask for October twice:\n{script}")
