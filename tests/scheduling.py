"""A pytest plugin: which tests share a process, and in which order the groups are handed out."""

import pytest

_SAMPLES = {"samples", "samples_site"}
_FIRST = ["corpus", "elasticsearch"]  # the longest, so each process starts with one


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """Tests that share a costly fixture go to one process, which then builds it once."""
    groups = {}
    for item in items:
        groups.setdefault(group := _group_of(item), []).append(item)
        item.add_marker(pytest.mark.xdist_group(group))
    if hasattr(config, "workerinput"):
        # Quick groups come last, so that neither process waits long for the other.
        order = sorted(groups, key=lambda name: (name not in _FIRST, _is_quick(groups[name])))
        items[:] = [item for name in order for item in groups[name]]


def _group_of(item):
    uses = set(item.fixturenames)
    if "loaded" in uses and item.get_closest_marker("slow") and not uses & _SAMPLES:
        return "corpus"
    if item.path.parent.name == "stack" or "elasticsearch" in item.nodeid:
        return "elasticsearch"
    return "unpacked" if "corpus" in uses else item.nodeid.partition("::")[0]


def _is_quick(items):
    return not any(item.get_closest_marker("slow") for item in items)
