"""Writing a DOI into a document, where its standard has a place for one."""

import json
import re
from collections.abc import Iterator

from indexing.formats.editing.fields import DOI, VALUE
from indexing.formats.editing.places import Tree, orders
from indexing.formats.editing.saving import rewritten, text_of
from indexing.formats.editing.tags import Tag
from indexing.formats.editing.writers import WRITERS, editor_of
from indexing.names import doi_address, version_key
from indexing.record import Record

_PDS4 = orders(
    Citation_Information="author_list editor_list publication_year doi keyword description"
)
_DIF = orders(
    root="Entry_ID Version_Description Entry_Title Data_Set_Citation Dataset_Citation",
    Data_Set_Citation="Dataset_DOI Online_Resource",
    Dataset_Citation="Persistent_Identifier Online_Resource",
)
_ISO = orders(CI_Citation="title alternateTitle date edition editionDate identifier")
_ISO_19115_3 = "http://standards.iso.org/iso/19115/-3"
_JSON_GAP = re.compile(r"[\s,:]*")


def with_doi(record: Record, content: bytes, doi: str) -> bytes:
    """The record's document, unchanged if it has no place for a DOI."""
    if record.standard in WRITERS:
        editor = editor_of(record.standard, content)
        if DOI in editor.fields:
            editor.write(DOI, [{VALUE: doi_address(doi)}, *editor.read(DOI)[1:]])
        return rewritten(content, editor.text)
    if record.standard == "umm":
        return (
            rewritten(content, _umm(text_of(content), doi)) if record.type == "UMM-C" else content
        )
    document = Tag.parse(text_of(content))
    {"pds4": _pds4, "dif": _dif, "iso19139": _iso}[record.standard](document, doi)
    return rewritten(content, str(document))


def _pds4(document: Tag, doi: str) -> None:
    area = document.holder_of("Citation_Information")
    if area and version_key(area.value("information_model_version")) >= (1, 14):
        Tree(area, _PDS4).put(area, "Citation_Information/doi", doi)


def _dif(document: Tag, doi: str) -> None:
    if (root := document.holder_of("Entry_ID")) is None:
        return
    tree = Tree(root, _DIF)
    if not root.all("Entry_ID/Short_Name"):  # before version 10
        tree.put(root, "Data_Set_Citation/Dataset_DOI", doi)
    elif root.value("Dataset_Citation/Persistent_Identifier/Type") != "ARK":
        tree.put(root, "Dataset_Citation/Persistent_Identifier/Type", "DOI")
        tree.put(root, "Dataset_Citation/Persistent_Identifier/Identifier", doi)


def _iso(document: Tag, doi: str) -> None:
    path = "identificationInfo/*/citation/CI_Citation"
    if (root := document.holder_of(path)) is None:
        return
    names = {"id": "http://www.isotc211.org/2005/gmd", "gco": "http://www.isotc211.org/2005/gco"}
    if root.all("metadataIdentifier"):
        names = {"id": f"{_ISO_19115_3}/mcc/1.0", "gco": f"{_ISO_19115_3}/gco/1.0"}
    identifier = Tree(root, _ISO).add(root.all(path)[0], "identifier")
    identifier.content.append(
        f'<MD_Identifier xmlns="{names["id"]}"><code><CharacterString xmlns="{names["gco"]}">'
        f"{doi_address(doi)}</CharacterString></code></MD_Identifier>"
    )


def _umm(text: str, doi: str) -> str:
    opening, value = text.index("{"), json.dumps({"DOI": doi})
    opening = next((start for key, start, _ in _members(text, opening) if key == "umm"), opening)
    for key, start, end in _members(text, opening):
        if key == "DOI":
            return f"{text[:start]}{value}{text[end:]}"
    margin = text[opening + 1 : _after_gap(text, opening + 1)]
    return f'{text[: opening + 1]}{margin}"DOI": {value},{text[opening + 1 :]}'


def _members(text: str, opening: int) -> Iterator[tuple[str, int, int]]:
    """The keys of the JSON object that opens there, each with where its value starts and ends."""
    decoder, end = json.JSONDecoder(strict=False), opening + 1
    while text[at := _after_gap(text, end)] != "}":
        key, at = decoder.raw_decode(text, at)
        _, end = decoder.raw_decode(text, start := _after_gap(text, at))
        yield key, start, end


def _after_gap(text: str, position: int) -> int:
    gap = _JSON_GAP.match(text, position)
    return gap.end() if gap else position
