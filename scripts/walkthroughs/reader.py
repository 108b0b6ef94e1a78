"""Somebody who follows a page of the manual, and does nothing that the page does not say."""

import re
from contextlib import AbstractContextManager
from pathlib import Path

from playwright.sync_api import Locator, Page, expect

from scripts.walkthroughs.terminal import ROOT, Terminal

WIDTH = 1100

_PASSWORD = "only for the scratch folder"


class Reader:
    """A step fails if the product does not take it, or if the manual does not have its words."""

    def __init__(self, name: str, terminal: Terminal, page: Page, out: Path) -> None:
        self.terminal, self.page = terminal, page
        self._name, self._out = name, out
        self._manual = (ROOT / name).read_text()

    def reads(self, words: str) -> str:
        if " ".join(words.split()) not in " ".join(self._manual.split()):
            raise LookupError(f"{self._name} does not say {words!r}")
        return words

    def copies(self, language: str) -> str:
        """The page's one block of code in that language."""
        [block] = re.findall(rf"```{language}\n(.*?)```", self._manual, re.S)
        return str(block)

    def runs(self, line: str, *, prints: str = "") -> None:
        printed = self.terminal.run(self.reads(line), typed=_PASSWORD)
        if self.reads(prints) not in printed:
            raise LookupError(f"`{line}` did not print {prints!r}, but:\n{printed}")

    def serves(self, line: str) -> AbstractContextManager[str]:
        return self.terminal.serving(self.reads(line))

    def presses(self, label: str, within: Locator | None = None) -> None:
        """A link or a button. A count may follow its label."""
        self.reads(f"**{label}**")
        name = re.compile(rf"^{re.escape(label)}( \d+)?$")
        place = within or self.page
        link, button = place.get_by_role("link", name=name), place.get_by_role("button", name=name)
        link.or_(button).first.click()

    def types(self, text: str, *, into: str) -> None:
        self.reads(f"**{into}**")
        self.page.get_by_label(into, exact=True).fill(self.reads(text))

    def searches(self, text: str) -> None:
        self.page.locator("#q").fill(self.reads(text))
        self.page.keyboard.press("Enter")

    def signs_in(self, name: str) -> None:
        self.presses("Curate")
        self.page.get_by_label("Username").fill(name)
        self.page.get_by_label("Password").fill(_PASSWORD)
        self.page.get_by_role("button", name="Sign in").click()
        self.sees("Sign out")

    def sees(self, text: str) -> None:
        expect(self.page.locator("main")).to_contain_text(text)

    def photographs(self, file: str, height: int) -> None:
        """The top of the page. The file is named as the manual shows it."""
        self.reads(f"({file})")
        self.page.wait_for_load_state("networkidle")
        self.page.mouse.move(0, 0)
        self.page.evaluate("document.activeElement.blur(); scrollTo({top: 0, behavior: 'instant'})")
        self.page.screenshot(
            path=(self._out / self._name).parent / file,
            full_page=True,
            clip={"x": 0, "y": 0, "width": WIDTH, "height": height},
            animations="disabled",
        )
