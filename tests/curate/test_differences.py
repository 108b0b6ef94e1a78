from django.template.loader import render_to_string
from hypothesis import given
from hypothesis import strategies as st

from portal.curate.differences import MOST_ROWS, difference


def text(row):
    return "".join(piece.text for piece in row.pieces)


def marked(found):
    return [(row.kind, piece.text) for row in found.rows for piece in row.pieces if piece.changed]


def test_only_the_changed_word_is_marked():
    found = difference(b"<a>\n<b>solar wind</b>\n</a>", b"<a>\n<b>stellar wind</b>\n</a>")
    assert marked(found) == [("removed", "solar"), ("added", "stellar")]
    assert [row[:3] for row in found.rows] == [
        ("same", 1, 1),
        ("removed", 2, None),
        ("added", None, 2),
        ("same", 3, 3),
    ]


def test_encodings_and_line_ends_make_no_difference():
    assert difference("<a>é\r\n</a>\r\n".encode("utf-16"), "<a>é\n</a>").rows == []


def test_unchanged_lines_far_from_a_change_are_folded():
    lines = [f"line {number}" for number in range(100_000)]
    found = difference("\n".join(lines), "\n".join([*lines[:500], "new", *lines[500:]]))
    assert [text(row) for row in found.rows] == [
        "497 unchanged lines",
        *lines[497:500],
        "new",
        *lines[500:503],
        "99,497 unchanged lines",
    ]


def test_a_change_in_a_document_of_one_long_line_is_shown_with_its_surroundings():
    filler = "<a>same</a>" * 5_000
    found = difference(f"{filler}old {filler}", f"{filler}new {filler}")
    assert marked(found) == [("removed", "old"), ("added", "new")]
    assert max(len(text(row)) for row in found.rows) < 1_000


def test_a_huge_difference_is_counted_whole_and_shown_in_part():
    old, new = ("\n".join(f"{word} {n}" for n in range(50_000)) for word in ("old", "new"))
    found = difference(f"head\n{old}\ntail", f"head\n{new}\ntail")
    assert (found.removed, found.added, len(found.rows)) == (50_000, 50_000, MOST_ROWS)
    assert found.is_cut


def test_documents_stay_text_in_the_page():
    found = difference("<script>a</script>", "<script>b</script>")
    html = render_to_string("curate/_difference.html", {"difference": found})
    assert "&lt;script&gt;<ins>b</ins>&lt;/script&gt;" in html


documents = st.lists(st.text("ab <", max_size=4), max_size=12).map(lambda lines: [*lines, "end"])


@given(documents, documents)
def test_the_rows_turn_the_old_document_into_the_new(old, new):
    rows = difference("\n".join(old), "\n".join(new)).rows
    removed = {row.old_line: text(row) for row in rows if row.kind == "removed"}
    assert removed == {number: old[number - 1] for number in removed}
    rebuilt = [line for number, line in enumerate(old, 1) if number not in removed]
    for row in rows:
        if row.kind == "added":
            rebuilt.insert(row.new_line - 1, text(row))
    assert rebuilt == new
