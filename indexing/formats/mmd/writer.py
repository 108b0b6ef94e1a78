"""Where the form's fields stand in an MMD document."""

from dataclasses import replace
from datetime import datetime

from indexing.formats.editing import fields
from indexing.formats.editing.editor import Column, Editor, Field, Row, Writer
from indexing.formats.editing.fields import VALUE, labelled, single
from indexing.formats.editing.places import Loose, Place, Tree, XmlEditor, orders
from indexing.formats.editing.tags import Tag
from indexing.formats.geo.crosswalk import PROGRESS, language_tag
from indexing.formats.mmd import terms
from indexing.formats.mmd.credit import OF_A_PUBLICATION
from indexing.formats.placeholders import stated
from indexing.formats.reader import Parsed
from indexing.record import Kind
from indexing.times import iso_time
from indexing.vocab.terms import ISO_TOPICS, LICENCES

_ORDERS = orders(
    root="""metadata_identifier alternate_identifier title abstract metadata_status
    dataset_production_status collection last_metadata_update temporal_extent iso_topic_category
    keywords operational_status dataset_language geographic_extent access_constraint use_constraint
    project activity_type platform spatial_representation related_information personnel
    dataset_citation quality_control data_access data_center related_dataset storage_information""",
    update="datetime type note",
    temporal_extent="start_date end_date",
    keywords="keyword resource separator",
    geographic_extent="rectangle polygon",
    rectangle="north south east west",
    use_constraint="identifier resource license_text",
    platform="""short_name long_name resource orbit_relative orbit_absolute orbit_direction
    instrument ancillary""",
    instrument="short_name long_name resource mode polarisation product_type",
    personnel="role type name organisation email phone fax contact_address",
    dataset_citation="""author publication_date title series edition volume issue publication_place
    publisher pages isbn doi url other""",
    data_access="name type description resource wms_layers",
)
_OWN_SPELLINGS = {"utilitiesCommunication": "utilitiesCommunications"}
_TOPICS = {_OWN_SPELLINGS.get(topic, topic): label for topic, label in labelled(ISO_TOPICS).items()}
_STATUSES = {label: label for label in map(PROGRESS.label, PROGRESS)}
_COLLECTIONS = {name: name for name in terms.LISTS["collection"]}


class _MainText(Place):
    """The one that the Record shows: English, else of no stated language, else the first."""

    def find(self, tree: Tree) -> list[Tag]:
        def precedence(tag: Tag) -> tuple[bool, ...]:
            language = language_tag(tag.attribute("lang"))
            return not stated(tag.text), language != "en", language != ""

        return sorted(super().find(tree), key=precedence)[:1]


class _Keywords(Place):
    """Each stays in its vocabulary's group. A new one is GCMD's if it is a path, or else free."""

    def create(self, tree: Tree, row: Row) -> Tag:
        vocabulary = "GCMDSK" if ">" in row[VALUE] else "None"
        groups = (g for g in tree.root.all("keywords") if g.attribute("vocabulary") == vocabulary)
        group = next(groups, None) or tree.add(tree.root, "keywords")
        group.set_attribute("vocabulary", vocabulary)
        return tree.add(group, "keyword")

    def remove(self, tree: Tree, tag: Tag) -> None:
        assert tag.parent is not None
        (tag if len(tag.parent.all("keyword")) > 1 else tag.parent).remove()


class _Platforms(Place):
    def update(self, tree: Tree, tag: Tag, changed: Row) -> None:
        row = self.read(tag) | changed
        if "instrument" in changed and not row["instrument"]:
            for instrument in tag.all("instrument"):
                instrument.remove()
            changed = {name: text for name, text in changed.items() if name.startswith("platform")}
        elif row["instrument_long"] and not row["instrument"]:
            raise ValueError("give the instrument a short name too")
        for name in ("platform", "instrument"):
            if row[name] and not row[f"{name}_long"] and {name, f"{name}_long"} & changed.keys():
                changed[f"{name}_long"] = row[name]  # the schema wants both names
        super().update(tree, tag, changed)


class _Licence(Place):
    def update(self, tree: Tree, tag: Tag, changed: Row) -> None:
        if all((self.read(tag) | changed).values()) and all(changed.values()):
            raise ValueError("give either a licence or terms in words, not both")
        super().update(tree, tag, changed)
        if (licence := changed.get("licence")) is not None:
            tree.put(tag, "resource", licence and f"http://spdx.org/licenses/{licence}")


class _Cited(Loose):
    """In the citation of the dataset itself, never in that of a paper."""

    def find(self, tree: Tree) -> list[Tag]:
        citations = tree.root.all(self.path)
        own = [c for c in citations if not any(stated(t.text) for t in c.all(OF_A_PUBLICATION))]
        return sorted(own, key=lambda citation: not any(self.read(citation).values()))[:1]


_PLACES = (
    _MainText(fields.TITLE, "title", fixed={"@xml:lang": "en"}),
    _MainText(fields.DESCRIPTION, "abstract", fixed={"@xml:lang": "en"}),
    Place(
        single("topics", Column(VALUE, "Topics", choices=_TOPICS), many=True, required=True),
        "iso_topic_category",
    ),
    _Keywords(
        replace(fields.KEYWORDS, required=True, help="One on each line. GCMD paths are A > B > C."),
        "keywords/keyword",
    ),
    _Platforms(
        Field(
            "platforms",
            "Platforms and instruments",
            (
                Column("platform", "Platform", True, suggests=Kind.PLATFORM),
                Column("platform_long", "Platform’s full name"),
                Column("instrument", "Instrument", suggests=Kind.INSTRUMENT),
                Column("instrument_long", "Instrument’s full name"),
            ),
            many=True,
        ),
        "platform",
        {
            "platform": "short_name",
            "platform_long": "long_name",
            "instrument": "instrument/short_name",
            "instrument_long": "instrument/long_name",
        },
    ),
    Place(
        replace(fields.TIME, required=True),
        "temporal_extent",
        {"start": "start_date", "end": "end_date"},
    ),
    Place(
        replace(fields.BOX, required=True),
        "geographic_extent/rectangle",
        {edge: edge for edge in fields.BOX.blank},
        {"@srsName": "EPSG:4326"},
    ),
    Place(
        replace(
            fields.ACCESS,
            columns=(
                fields.ADDRESS,
                Column("type", "Protocol", True, choices={name: name for name in terms.PROTOCOLS}),
                Column("description", "Description"),
            ),
        ),
        "data_access",
        {"url": "resource", "type": "type", "description": "description"},
    ),
    _Licence(
        Field(
            "licence",
            "Licence",
            (
                Column(
                    "licence",
                    "Standard licence",
                    choices=labelled(LICENCES, terms.LISTS["licence"]),
                ),
                Column("terms", "Or terms in words"),
            ),
        ),
        "use_constraint",
        {"licence": "identifier", "terms": "license_text"},
    ),
    Place(
        Field(
            "contacts",
            "Contacts",
            (
                fields.NAME,
                Column("role", "Role", True, choices={role: role for role in terms.CONTACT_ROLES}),
                Column("organisation", "Organisation", True),
                fields.EMAIL,
            ),
            many=True,
            required=True,
            help="At least one is the Investigator.",
        ),
        "personnel",
        {name: name for name in ("name", "role", "organisation", "email")},
    ),
    _Cited(
        fields.CITATION,
        "dataset_citation",
        {
            "creators": "author|dataset_creator",
            "publisher": "publisher|dataset_publisher",
            "published": "publication_date|dataset_release_date",
        },
    ),
    _Cited(fields.DOI, "dataset_citation", {VALUE: "doi|dataset_doi"}),
    Place(
        single("status", Column(VALUE, "Production status", choices=_STATUSES), required=True),
        "dataset_production_status",
    ),
    Place(
        single("collections", Column(VALUE, "Collection", choices=_COLLECTIONS), required=True),
        "collection",
    ),
)


def _open(parsed: Parsed) -> Editor:
    document = Tag.parse(parsed.text)
    return XmlEditor(document, Tree(next(iter(document)), _ORDERS), _PLACES, release=_release)


def _release(tree: Tree, now: datetime) -> None:
    """One update for a day's edits."""
    updates = tree.reach(tree.root, "last_metadata_update")
    if updates.text and not list(updates):  # version 2 has only a date
        updates.set_text(iso_time(now))
        return
    today = (u for u in updates.all("update") if u.value("datetime").startswith(str(now.date())))
    update = next((u for u in today if u.value("type") != "Created"), None)
    update = update or tree.add(updates, "update")
    tree.put(update, "datetime", iso_time(now))
    tree.put(update, "type", update.value("type") or "Minor modification")


def _skeleton(identifier: str, now: datetime) -> str:
    return f"""\
<?xml version="1.0" encoding="UTF-8"?>
<mmd xmlns="http://www.met.no/schema/mmd">
  <metadata_identifier>{fields.quoted(identifier)}</metadata_identifier>
  <metadata_status>Active</metadata_status>
  <last_metadata_update>
    <update>
      <datetime>{iso_time(now)}</datetime>
      <type>Created</type>
    </update>
  </last_metadata_update>
</mmd>
"""


WRITER = Writer(
    "mmd",
    "MMD",
    "A dataset about the Earth: weather, ocean, ice or land.",
    fields.patterned(VALUE, "Identifier", r"\S+", "org.example:sea-ice-charts"),
    _open,
    _skeleton,
)
