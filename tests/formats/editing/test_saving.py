import pytest

from indexing.formats.editing.merging import merge
from indexing.formats.editing.saving import rewritten, text_of


def declared(encoding, body, end="\n"):
    return f'<?xml version="1.0" encoding="{encoding}"?>{end}<a>{end}{body}{end}</a>{end}'


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("name", "mark", "codec"),
    [
        ("UTF-8", "", "utf-8"),
        ("UTF-8", "\ufeff", "utf-8"),
        ("UTF-16", "\ufeff", "utf-16-le"),
        ("UTF-16", "\ufeff", "utf-16-be"),
        ("UTF-16", "", "utf-16-le"),
        ("ISO-8859-1", "", "latin-1"),
        ("UTF-8", "", "cp1252"),
    ],
)
def test_encoding_mark_and_line_ends_stay(name, mark, codec, end):
    data = (mark + declared(name, "Tromsø", end)).encode(codec)
    result = rewritten(data, text_of(data).replace("Tromsø", "Bodø\nVardø"))
    assert result == (mark + declared(name, f"Bodø{end}Vardø", end)).encode(codec)


def test_unchanged_lines_keep_their_stray_bytes_and_odd_ends():
    data = "<a>ø\r\n".encode() + b"\x93x\x94\nold\n</a>"
    assert rewritten(data, text_of(data).replace("old", "new")) == data.replace(b"old", b"new")


def test_characters_that_the_declared_encoding_lacks_become_references():
    data = declared("ISO-8859-1", "x").encode()
    result = rewritten(data, declared("ISO-8859-1", "ø λ<![CDATA[λ]]>"))
    expected = declared("ISO-8859-1", "ø &#955;<![CDATA[]]>&#955;<![CDATA[]]>")
    assert result == expected.encode("latin-1")


def test_a_changed_declaration_changes_the_encoding():
    data = declared("ISO-8859-1", "ø").encode("latin-1")
    assert rewritten(data, declared("UTF-8", "ø")) == declared("UTF-8", "ø").encode()


def test_text_that_outgrows_its_encoding_becomes_utf8():
    data = "Title = ø\r\nDate = 1\r\n".encode("cp1252")
    assert rewritten(data, "Title = ø\nDate = λ\n") == "Title = ø\r\nDate = λ\r\n".encode()


@pytest.mark.parametrize(
    ("mine", "theirs", "merged", "overruled"),
    [
        ("A b c", "a B c", "A B c", False),
        ("a b x c", "b c", "b x c", False),
        ("a B c", "a B c d", "a B c d", False),
        ("a M c", "A T c", "A M c", True),
    ],
)
def test_merging_keeps_both_changes_and_mine_where_they_collide(mine, theirs, merged, overruled):
    def lines(text):
        return text.replace(" ", "\n").encode() + b"\n"

    assert merge(lines("a b c"), lines(mine), lines(theirs)) == (lines(merged), overruled)
