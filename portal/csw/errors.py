"""What goes into an OWS exception report."""

from collections.abc import Iterable

from indexing.formats.text import without_controls

_LONGEST = 1_000


class OwsError(Exception):
    """`locator` is the parameter at fault, or the operation that is not supported."""

    def __init__(self, code: str, locator: str, text: str) -> None:
        self.code = code
        # Both may repeat the request, and XML cannot hold every character.
        self.locator, self.text = (without_controls(each[:_LONGEST]) for each in (locator, text))
        super().__init__(self.text)


def missing(parameter: str) -> OwsError:
    return OwsError("MissingParameterValue", parameter, f"The request lacks {parameter}.")


def invalid(parameter: str, text: str) -> OwsError:
    return OwsError("InvalidParameterValue", parameter, text)


def unsupported(parameter: str, value: str, supported: Iterable[str]) -> OwsError:
    return invalid(parameter, f"“{value[:200]}” is not supported; use {', '.join(supported)}.")


def bad_filter(text: str) -> OwsError:
    return invalid("Constraint", text)
