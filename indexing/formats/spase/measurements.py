"""The form's fields for what a SPASE resource measures: cadence, regions and parameters."""

from indexing.formats.editing.editor import Column, Field, Row
from indexing.formats.editing.fields import VALUE, single
from indexing.formats.editing.places import Place, Tree
from indexing.formats.editing.tags import Tag
from indexing.formats.spase.places import DURATION
from indexing.formats.spase.rules import VOCABULARIES, values_in_version
from indexing.vocab.vocabulary import humanise

MOST_PARAMETERS = 300  # a longer list is edited as source

_ENTITIES = ("Field", "Particle", "Wave", "Mixed", "Support")
_PARTICLE_TYPE = "Particle/ParticleType"


def _cadence(text: str) -> str:
    if text.startswith("-") or not DURATION.fullmatch(text.upper()):
        raise ValueError("write it like PT16S, PT1M or P1D")
    return text.upper()


class _Cadence(Place):
    def create(self, tree: Tree, row: Row) -> Tag:
        if not tree.root.all("TemporalDescription/TimeSpan"):
            raise ValueError("a cadence belongs to a time, so give that too")
        return super().create(tree, row)


CADENCE = _Cadence(
    single(
        "cadence",
        Column(VALUE, "Cadence", example="PT1M", tidy=_cadence),
        help="The time between measurements: PT16S is 16 seconds, PT1M a minute, P1D a day.",
    ),
    "TemporalDescription/Cadence",
)


def regions(path: str, version: tuple[int, ...], *, required: bool = False) -> Place:
    label = VOCABULARIES["ObservedRegion"].label
    choices = {
        region: " › ".join(label(".".join(steps[:depth])) for depth in range(1, len(steps) + 1))
        for region in sorted(values_in_version("ObservedRegion", version))
        for steps in [region.split(".")]
    }
    column = Column(VALUE, "Regions", True, choices=choices)
    return Place(single("regions", column, many=True, required=required), path)


class _Parameters(Place):
    """A quantity such as Field.Magnetic is the element Field with that FieldQuantity."""

    def value(self, tag: Tag, column: Column) -> str:
        if column.name != "quantity":
            return super().value(tag, column)
        entity = tag.first("|".join(_ENTITIES))
        return f"{entity.name}.{entity.value(f'{entity.name}Quantity')}" if entity else ""

    def update(self, tree: Tree, tag: Tag, changed: Row) -> None:
        row = self.read(tag) | changed
        name, _, quantity = row["quantity"].partition(".")
        if {"quantity", "particle"} & changed.keys():
            if name == "Particle" and not row["particle"]:
                raise ValueError(f"say which particle “{row['name']}” is about")
            if name != "Particle" and row["particle"]:
                raise ValueError(f"“{row['name']}” has no Particle quantity, so empty its particle")
        if "quantity" in changed:
            tree.put(tag, f"{name}/{name}Quantity", quantity)
            for other in tag.all("|".join(each for each in _ENTITIES if each != name)):
                other.remove()
        super().update(tree, tag, {k: text for k, text in changed.items() if k != "quantity"})


def parameters(version: tuple[int, ...]) -> Place:
    quantities = {
        f"{entity}.{value}": humanise(value.rpartition(".")[2])
        for entity in _ENTITIES
        if entity != "Wave" or version >= (2, 2, 7)  # earlier ones need a WaveType too
        for value in values_in_version(f"{entity}Quantity", version)
    }
    particles = {value: humanise(value) for value in values_in_version("ParticleType", version)}
    columns = (
        Column("name", "Name", True),
        Column("key", "Key"),
        Column("units", "Units"),
        Column("quantity", "Quantity", True, choices=quantities, typed=True),
        Column("particle", "Particle", choices=particles, typed=True),
        Column("about", "About it", prose=True),
    )
    paths = {"name": "Name", "key": "ParameterKey", "units": "Units", "about": "Description"}
    note = "The key is its name in the files. A quantity is like Field.Magnetic: type and pick."
    field = Field("parameters", "Parameters", columns, many=True, help=note)
    return _Parameters(field, "Parameter", paths | {"particle": _PARTICLE_TYPE})
