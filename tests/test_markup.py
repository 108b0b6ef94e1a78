import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree, html

from portal.markup import plain, render

ATTRIBUTES = {
    **dict.fromkeys(["br", "li", "table", "tbody", "thead", "tr", "ul"], frozenset()),
    "a": {"href", "rel"},
    "div": {"class", "tabindex"},
    "p": {"class"},
    "pre": {"tabindex"},
    "td": {"colspan"},
    "th": {"colspan", "scope"},
}
PIECES = [
    *["\n", "\n", "\n\n", "\r\n", " ", "    ", "\t", "\n* ", "\n- ", "\n. ", "\n1. ", "|", " | "],
    *["\n+-----+\n", "\n+--", "--+\n", "\n|--", "\n=====\n", "\n| ", "*", "-", ".", ")", "("],
    *["flux", "Tromsø", "42", "B_x", "<b>", "</table>", "<script>", "&amp;", '"', "'", "<!--"],
    *["https://example.org/", "javascript:go()", '" onclick="go'],
]
texts = st.lists(st.sampled_from(PIECES), max_size=40).map("".join)


def page(text, marked_up=True):
    """Parsed strictly, so that an unbalanced tag fails."""
    return etree.fromstring(f"<body>{render(text, marked_up).replace('<br>', '<br/>')}</body>")


def words(text):
    return re.findall(r"\w+", text)


def cells(tree, section):
    return [[cell.text or "" for cell in row] for row in tree.iterfind(f".//{section}/tr")]


def outline(element):
    items = element.iterfind("ul/li")
    return [(li.text.strip(), outline(li)) if len(li) else li.text for li in items]


def test_blank_lines_part_paragraphs_and_wrapped_lines_are_joined():
    text = "Fields from the\n      ACE craft at L1\r\n      and beyond.\n  \n      Second."
    assert render(text) == "<p>Fields from the ACE craft at L1 and beyond.</p>\n<p>Second.</p>"


@pytest.mark.parametrize(
    "text",
    [
        "Flags:\n1. steady\n2. unsteady",
        "Mass: 3 kg\nPower: 2 W\nRate: 1 Hz",
        "Files\nOne a day\nEach of them is named after the day on which its first record starts.",
    ],
)
def test_line_breaks_that_were_meant_are_kept(text):
    assert render(text).count("<br>") == 2


def test_lists_nest_three_deep():
    tree = page("Modes\n\n* burst\n- fast\n. 128 Hz\n. 64 Hz\n- slow\n* survey\n\nAfter.")
    assert outline(tree) == [("burst", [("fast", ["128 Hz", "64 Hz"]), "slow"]), "survey"]
    assert [p.text for p in tree.iterfind("p")] == ["Modes", "After."]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("No blank line:\n\t* one\n\t* two", ["one", "two"]),
        ("* an item that is\n  wrapped\n* two", ["an item that is wrapped", "two"]),
        ("- one\n- two\n. deeper", ["one", ("two", ["deeper"])]),
        ("- one\n* two\n- three", ["one", ("two", ["three"])]),
        ("* one\n. skipped\n- second\n* two", [("one", ["skipped", "second"]), "two"]),
        ("energies from 5\n- 10 keV", []),
        ("*Only two inputs\n-5 nT\n.25 s", []),
    ],
)
def test_lists_are_read_as_people_write_them(text, expected):
    assert outline(page(text)) == expected


def test_a_table_has_headings_and_a_body_for_each_run_of_rows():
    tree = page("Bands:\n+------+\n| Band | Hz |\n|---|---|\n| a | 1 |\n|--\n| b | |\n+--\nAfter.")
    assert [child.tag for child in tree] == ["p", "div", "p"]
    assert tree[1].attrib == {"class": "table-scroll", "tabindex": "0"}
    assert [th.text for th in tree.iterfind(".//thead/tr/th")] == ["Band", "Hz"]
    assert cells(tree, "tbody") == [["a", "1"], ["b", ""]]
    assert len(tree.findall(".//tbody")) == 2


@pytest.mark.parametrize(
    "text",
    [
        "+--\nBand | Hz\na | 1\nb | 2\n+--",
        "+---+\n| Band | Hz |\n---------\n| a | 1 |\n| b | 2 |\n+---+",
        "+--+--+\n| Band | Hz |\n+==+==+\n| a | 1 |\n+--+--+\n| b | 2 |\n+--+--+",
        "+---+\n| Band | Hz |\n| a | 1 |\n| b | 2 |\n\nNever closed.",
        "+---+\n\n| Band | Hz |\n\n| a | 1 |\n\n| b | 2 |\n\n+---+",
        "+---+\nBand   Hz\na      1\nb      2\n+---+",
    ],
)
def test_tables_are_read_as_people_write_them(text):
    tree = page(text)
    assert cells(tree, "thead") == [["Band", "Hz"]]
    assert cells(tree, "tbody") == [["a", "1"], ["b", "2"]]


@pytest.mark.parametrize("rows", ["| count | I5 |", "| type | I1 |\n| grade | I2 |"])
def test_a_first_row_of_data_is_no_heading(rows):
    tree = page(f"+---+\n{rows}\n+---+")
    assert cells(tree, "thead") == []
    assert len(cells(tree, "tbody")) == rows.count("\n") + 1


def test_a_short_row_reaches_the_edge_of_its_table():
    tree = page("+--\n| A | B | C |\n| one | rest |\n+--")
    assert [td.get("colspan") for td in tree.iter("td")] == [None, "2"]


def test_tables_that_touch_stay_apart():
    table = "+---+\n| A |\n| b |\n+---+\n"
    assert len(page(table * 2 + "Between.\n" + table).findall("div/table")) == 3


def test_an_underlined_line_is_a_heading():
    assert render("* Overview\n* ========\nText.") == (
        '<p class="subheading">Overview</p>\n<p>Text.</p>'
    )


@pytest.mark.parametrize("marked_up", [True, False])
@pytest.mark.parametrize(
    "block",
    [
        "Channel   Centre (Hz)\n-------   -----------\n1           5.62\n2          10.0",
        "Band    Low    High\n\nA       1      2\nB       2      4",
        "X   along the boom,\n    away from the craft\nY   across it\nZ   up",
        "+-- 2003\n|   +-- october\n+-- 2004",
    ],
)
def test_aligned_columns_stay_aligned(block, marked_up):
    indented = "\n".join(f"    {line}" for line in block.splitlines())
    tree = page(f"Channels:\n\n{indented}\n\n    After.", marked_up)
    assert [(child.tag, child.text) for child in tree] == [
        ("p", "Channels:"),
        ("pre", block),
        ("p", "After."),
    ]


def test_columns_on_the_first_line_of_a_trimmed_text_stay_aligned():
    assert page("Band   Hz\n      a      1\n      b      2")[0].text.startswith("Band   Hz\na   ")


def test_two_spaces_after_a_sentence_make_no_column():
    text = "It spins.  It has booms and\nit drifts.  They are long and\nit turns.  So it goes."
    assert [child.tag for child in page(text, marked_up=False)] == ["p"]


def test_text_without_mark_up_gets_no_lists_or_tables():
    table = "+---+---+\n| a | b |\n+---+---+"
    tree = page(f"* one\n* two\n\n{table}", marked_up=False)
    assert [child.tag for child in tree] == ["p", "pre"]
    assert "".join(tree[0].itertext()) == "* one\n* two"
    assert tree[1].text == table


@pytest.mark.parametrize(
    ("text", "addresses"),
    [
        ("See https://example.org/a?b=1&c=2.", ["https://example.org/a?b=1&c=2"]),
        ("(at ftp://example.org/pub/), or", ["ftp://example.org/pub/"]),
        ("<http://example.org/Io_(moon)>", ["http://example.org/Io_(moon)"]),
        ("+--\n|Site|\n|http://example.org|\n+--", ["http://example.org"]),
        ("javascript:go() file:///etc http:// spase://Sample/Person", []),
    ],
)
def test_bare_addresses_are_linked_without_the_punctuation_around_them(text, addresses):
    assert [link.get("href") for link in page(text).iter("a")] == addresses


def test_stars_and_angle_brackets_are_text():
    assert render("XT*XT, 4 mm**2, E<br>") == "<p>XT*XT, 4 mm**2, E&lt;br&gt;</p>"


def test_plain_text_is_one_line_without_rules_or_bullets():
    text = "|B| <5:\n* one\n- two\n* =====\n\n+---+\n| a | b |\n|---|\n|c|d|\n+---+"
    assert plain(text) == "|B| <5: one two a b c d"


@settings(max_examples=400)
@given(texts, st.booleans())
def test_no_word_is_lost_or_moved(text, marked_up):
    assert words("".join(page(text, marked_up).itertext())) == words(text)
    assert words(plain(text)) == words(text)


@settings(max_examples=400)
@given(texts | st.text(st.characters(exclude_categories=["C"])), st.booleans())
def test_no_tag_gets_through(text, marked_up):
    for element in page(text, marked_up).iterdescendants():
        assert set(element.attrib) <= ATTRIBUTES[element.tag]
        assert re.match("(?i)https?://|ftps?://", element.get("href", "http://"))


def test_a_table_of_five_thousand_rows_is_whole():
    rows = "".join(f"| row {number} | {'x' * 90} |\n" for number in range(5_000))
    assert len(cells(page(f"+--\n| Name | Value |\n{rows}+--"), "tbody")) == 5_000


@pytest.mark.slow
def test_every_real_table_becomes_an_html_table_and_no_real_word_is_lost(corpus):
    files = [path for path in corpus("spase").rglob("*.xml") if b"+--" in path.read_bytes()]
    found = {node.text for path in files for node in etree.parse(path).iter("{*}Description")}
    tables = 0
    for text in filter(None, found):
        tree = html.fromstring(f"<div>{render(text)}</div>")
        assert words(tree.text_content()) == words(text)
        assert not re.search(r"^\s*\+--", tree.text_content(), re.M)
        opened = len(re.findall(r"(?:\A|\n[^|\n]*\n)[ \t]*\+--.*\n[ \t]*\|", text))
        assert len(tree.findall(".//table")) >= opened
        tables += opened
    assert tables > 250
