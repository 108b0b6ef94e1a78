import pytest

pytestmark = pytest.mark.slow


@pytest.mark.parametrize(
    "search",
    [
        "",
        "kind=all&map=world",
        "bbox=Canada&map=world",
        "standard=dif&map=world&view=timeline&start=2010",
        "standard=dif&map=arctic&open=region&open=provider",
    ],
)
def test_search_page_stays_under_150_kib(mixed, client, search):
    response = client.get(f"/?{search}")
    assert response.status_code == 200
    assert len(response.content) < 150 * 1024
