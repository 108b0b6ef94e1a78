"""The table of variables. Its rows are written here: a template takes too long over thousands."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from html import escape

from django.utils.safestring import SafeString

from indexing.record import Variable
from portal.landing.selection import VARIABLE, key_of
from portal.markup import render

_MOST_OPEN = 4  # components; a spectrum's channels are folded away


@dataclass
class Table:
    variables: list[Variable]
    marked_up: bool
    ticked: Collection[str] | None = None  # None where no code can choose variables

    @cached_property
    def has_units(self) -> bool:
        return any(variable.units for variable in self.variables)

    @cached_property
    def has_meanings(self) -> bool:
        return any(self._meanings)

    def rows(self) -> SafeString:
        return SafeString("\n".join(map(self._row, self.variables, self._meanings)))

    @cached_property
    def _meanings(self) -> list[str]:
        return [" ".join(self._meaning(variable)) for variable in self.variables]

    def _row(self, variable: Variable, meaning: str) -> str:
        group = f" <small>{escape(variable.group)}</small>" if variable.group else ""
        units = f"<td>{escape(variable.units)}</td>" if self.has_units else ""
        about = f'<td class="prose">{meaning}</td>' if self.has_meanings else ""
        return f'<tr><th scope="row">{self._heading(variable)}{group}</th>{units}{about}</tr>'

    def _heading(self, variable: Variable) -> str:
        if self.ticked is None:
            return _name(variable)
        key = key_of(variable)
        state = " checked" if key in self.ticked else ""
        box = f'<input type="checkbox" form="selection" name="{VARIABLE}" value="{escape(key)}"'
        return f"<label>{box}{state}>{_name(variable)}</label>"

    def _meaning(self, variable: Variable) -> Iterator[str]:
        if variable.description:
            yield render(variable.description, self.marked_up)
        if variable.caveats:
            caveats = render(variable.caveats, self.marked_up)
            yield f'<div class="caveats"><strong>Caveats</strong> {caveats}</div>'
        for quantity in variable.quantities:
            yield f'<span class="badge accent">{escape(quantity)}</span>'
        frame = f"{variable.coordinate_system.partition(',')[0]} coordinates"  # it follows below
        if data_type := variable.data_type.removesuffix(frame).rstrip(", "):
            yield f'<span class="badge">{escape(data_type)}</span>'
        if facts := _facts(variable):
            yield f'<div class="usage">{_listed(facts)}</div>'
        if variable.components:
            yield _components(variable, facts)


def _name(variable: Variable) -> str:
    has_key = variable.key and variable.key != variable.name
    return escape(variable.name) + (f" <code>{escape(variable.key)}</code>" if has_key else "")


def _facts(variable: Variable) -> list[tuple[str, str]]:
    facts = [
        ("Coordinates", variable.coordinate_system),
        ("Size", variable.shape if variable.shape != "1" else ""),
        *((r.quantity, f"{_between(r.low, r.high)} {r.units}".strip()) for r in variable.ranges),
        ("Valid", _between(variable.valid_min, variable.valid_max)),
        ("Fill", variable.fill_value),
    ]
    return [fact for fact in facts if fact[1]]


def _between(low: str, high: str) -> str:
    if low and high:
        return low if low == high else f"{low} to {high}"
    return f"from {low}" if low else high and f"up to {high}"


def _listed(facts: list[tuple[str, str]]) -> str:
    return " ".join(f"<span><i>{escape(label)}</i> {escape(text)}</span>" for label, text in facts)


def _components(variable: Variable, said: list[tuple[str, str]]) -> str:
    """Each with what sets it apart. What they all share is said once."""
    said = [*said, ("Units", variable.units)]
    each = [
        [f for f in [("Units", c.units), *_facts(c)] if f[1] and f not in said]
        for c in variable.components
    ]
    shared = [f for f in each[0] if len(each) > 1 and all(f in facts for facts in each)]
    items = "".join(
        f"<li>{_name(component)} {_listed([f for f in facts if f not in shared])}</li> "
        for component, facts in zip(variable.components, each, strict=True)
    )
    is_open = " open" if len(each) <= _MOST_OPEN else ""
    heading = f"{len(each)} component{'s' * (len(each) > 1)}"
    return (
        f'<details class="usage"{is_open}><summary>{heading}</summary> {_listed(shared)} '
        f"<ol>{items}</ol></details>"
    )
