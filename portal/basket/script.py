"""One Python script that loads every dataset of a basket: their snippets, each in a function."""

from textwrap import indent

from indexing.catalog.describing import Described
from portal.basket.contents import Basket
from portal.landing.selection import Selection
from portal.landing.snippets import Snippet, best_snippets
from portal.landing.snippets.code import fill

_OPENING = '''\
"""Loads the datasets of a basket into `results`, by identifier. Downloads go into ./data.

{needs}
"""

BASKET = $address
'''
_RUNNING = """

LOADERS = {{
{loaders}}}
LEFT_OUT = {{
{left_out}}}

results, failures = {{}}, {{}}
for name, reason in LEFT_OUT.items():
    print(f'Left out {{name}}: {{reason}}')
for name, load in LOADERS.items():
    try:
        results[name] = load()
        print(f'Loaded {{name}}')
    except Exception as error:  # one server that is down must not stop the rest
        failures[name] = error
        print(f'Could not load {{name}}: {{error!r}}')
if failures:
    raise SystemExit(f'{{len(failures)}} of {{len(LOADERS)}} could not be loaded.')
"""


def loaded_by(described: Described, selection: Selection) -> tuple[list[Snippet], str]:
    """The snippets that the script has for a record, or why it has none."""
    subset = selection.within(described.record)
    if subset.misses_time:
        return [], "It has no data for the chosen time."
    if subset.misses_box:
        return [], "It lies outside the chosen area."
    found = best_snippets(described.record, subset, described.context.services)
    return found, "" if found else "Its record gives no address that a program can read."


def script(basket: Basket, address: str) -> str:
    functions, loaders, libraries = [], [], set()
    left_out = dict.fromkeys(basket.missing, "It is not in the catalogue.")
    for number, described in enumerate(basket.found.values(), start=1):
        record = described.record
        found, reason = loaded_by(described, basket.selection)
        left_out |= {record.id: reason} if reason else {}
        for part, snippet in enumerate(found, start=1):
            name, label = f"dataset_{number}", record.id
            if len(found) > 1:
                name, label = f"{name}_{part}", f"{label} {snippet.product}"
            body = fill("$title\n", title=record.title) + snippet.code + "return data\n"
            functions.append(f"\n\ndef {name}():\n{indent(body, '    ')}")
            loaders.append(fill(f"    $label: {name},\n", label=label))
            libraries |= set(snippet.library.split())
    needs = f"pip install {' '.join(sorted(libraries))}" if libraries else "It needs only Python."
    reasons = (fill("    $name: $why,\n", name=name, why=why) for name, why in left_out.items())
    running = _RUNNING.format(loaders="".join(loaders), left_out="".join(reasons))
    return fill(_OPENING.format(needs=needs), address=address) + "".join(functions) + running
