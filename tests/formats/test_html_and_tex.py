"""HTML, TeX and doubly escaped entities become plain text."""

from html import escape

import pytest

from indexing.formats.markup.html import without_html
from indexing.formats.markup.tex import without_tex
from portal import markup
from tests.formats.geo.documents import dif, mmd, nest
from tests.formats.spase_documents import dataset, element


@pytest.mark.parametrize(
    ("written", "read"),
    [
        (
            '<P class="a">CH<sub>4</sub> in g m<sup>-2</sup><P>Next&nbsp;one',
            "CH₄ in g m⁻²\n\nNext one",
        ),
        ("<p>x<y, a<b and c>d, <5 m, <name>.cdf</p>", "x<y, a<b and c>d, <5 m, <name>.cdf"),
        ("<b>Kept</b><script>alert(1)</script><img src=x onerror=alert(1)><!-- no -->", "Kept"),
        (
            '<a href="https://example.org/?a&amp;copy=1">Map</a>',
            "Map (https://example.org/?a&copy=1)",
        ),
        ('<a href="javascript:go()">Map</a>', "Map"),
        ("Steps:<ol><li>dig<li>weigh</ol>", "Steps:\n\n1. dig\n2. weigh"),
        (
            "<table><tr><th>Site<th>m<tr><td>Upper fen<td>12</table>",
            "Site        m\nUpper fen   12",
        ),
        (r"J\u00f6kull in C:\users", r"Jökull in C:\users"),
        ("&lt;p&gt;Twice &amp;amp; more&lt;/p&gt;", "Twice & more"),
        ("The mean <B> and <P> of R&D; a &lt; b", "The mean <B> and <P> of R&D; a < b"),
    ],
)
def test_html_becomes_text_and_what_is_no_tag_stays(written, read):
    assert without_html(written) == read


def test_an_html_list_is_shown_as_a_list_of_our_own():
    shown = markup.render(without_html('<ul id="x"><li>one</li><li>two</li></ul>'), marked_up=False)
    assert shown == "<ul><li>one</li>\n<li>two</li></ul>"


@pytest.mark.parametrize(
    ("written", "read"),
    [
        (r"Ly$\alpha$ at $z \approx 3$", "Lyα at z ≈ 3"),
        (r"$10^{14}\,M_\odot$, CO$_2$, 30$^\circ$", "10¹⁴ M⊙, CO₂, 30°"),
        (r"$5 for \(\gamma\) rays and $K$-band", "$5 for γ rays and K-band"),
        (r"{\AA}ngstr\"om, \emph{Gaia}, \ion{H}{2}, $\madeup$", "Ångström, Gaia, H II, madeup"),
    ],
)
def test_tex_becomes_unicode(written, read):
    assert without_tex(written) == read


@pytest.mark.parametrize(
    "text",
    [
        "$5 and $10",
        "$5-$10",
        "US$5 or 10$",
        "$HOME/$USER",
        "$Y_$m$d.cdf",
        r"C:\data\new",
        r"$\frac$",
    ],
)
def test_what_only_looks_like_tex_stays(text):
    assert without_tex(text) == text


def test_a_title_keeps_its_tex_beside_its_text():
    record = mmd(nest("title", escape(r"<i>Pinus</i> $\delta^{13}$C"))).record
    assert (record.title, record.tex_title) == ("Pinus δ¹³C", r"Pinus $\delta^{13}$C")


def test_keywords_and_names_are_plain_but_addresses_stay_as_written():
    keyword = nest("Keyword", escape("CO<sub>2</sub> flux"))
    name = nest("Personnel", nest("Role", "INVESTIGATOR") + nest("Last_Name", "Th&amp;eacute;o"))
    link = nest("Related_URL/URL", "https://example.org/?a=1&amp;lt;")
    record = dif(keyword + name + link).record
    assert (record.keywords[0].path, record.contacts[0].name) == (("CO₂ flux",), "Théo")
    assert record.links[0].url == "https://example.org/?a=1&lt;"


def test_xhtml_elements_in_a_text_part_its_paragraphs():
    body = '<h:p xmlns:h="http://www.w3.org/1999/xhtml">One &lt; two.</h:p><p>Three.</p>'
    assert mmd(nest("abstract", body)).record.description == "One < two.\n\nThree."


def test_spase_mark_up_stays_as_it_is():
    text = r"<b>B</b> &amp; $\alpha$"
    assert dataset(element("Caveats", escape(text))).record.caveats == text
