"""Documents of any syntax as trees."""

from indexing.formats.outline import Branch, outline


def test_xml_keeps_order_attributes_and_text_around_comments_and_children():
    document = b'<a xmlns="urn:x"><b unit="km"> 5<!-- no -->0 </b><c>one <d/>two</c><b/></a>'

    mixed = Branch("c", "one two", children=[Branch("d")])
    children = [Branch("b", "50", [("unit", "km")]), mixed, Branch("b")]
    assert outline(document) == [Branch("a", children=children)]


def test_the_items_of_a_json_array_repeat_its_name():
    document = b'{"a": [1, {"b": null}, [true]], "empty": []}'

    assert outline(document) == [
        Branch("a", "1"),
        Branch("a", children=[Branch("b", "null")]),
        Branch("a", children=[Branch("Item", "true")]),
        Branch("empty"),
    ]


def test_text_loses_no_line():
    document = "# Notes\nTitle = Tromsø\n  sky, a = b\nRights =\n".encode("utf-16")

    expected = [
        Branch("Text", "# Notes"),
        Branch("Title", "Tromsø\n  sky, a = b"),
        Branch("Rights"),
    ]
    assert outline(document) == expected


def test_repeats_beyond_the_limit_are_counted_and_other_elements_stay():
    (root,) = outline(b"<a><b>1</b><b>2</b><c/><b>3</b></a>", most_repeats=1)

    assert root.children == [Branch("b", "1"), Branch("b", left_out=2), Branch("c")]
