"""The form that offers what a service declares, and turns the answers into an address."""

from collections.abc import Mapping, Sequence
from datetime import timedelta
from typing import Any

from django import forms

from indexing import places
from indexing.record import AccessPoint, Footprint, Protocol, ServiceOptions, Variable
from indexing.times import Period, parse_period
from portal.landing.selection import Subset, key_of
from portal.landing.service_requests import ogc, opendap
from portal.landing.service_requests.offer import can_build, offer_of
from portal.landing.service_requests.request import Request, Step

_LAYER_LABELS = {
    Protocol.WMS: "Layers",
    Protocol.WCS: "Coverages",
    Protocol.WFS: "Feature types",
    Protocol.OPENDAP: "Variables",
}
_DEFAULT = ("", "As stored")


class NamesField(forms.CharField):
    def clean(self, value: Any) -> list[str]:
        return [name.strip() for name in super().clean(value).split(",") if name.strip()]


class BoxField(forms.CharField):
    def clean(self, value: Any) -> Footprint | None:
        if not (text := super().clean(value)):
            return None
        try:
            west, south, east, north = map(float, text.split(","))
        except ValueError:
            raise forms.ValidationError("Give four numbers, like -10,50,30,72.") from None
        try:
            box = places.box(west, south, east, north)
        except ValueError as error:
            raise forms.ValidationError(f"Check the area: {error}.") from None
        if box.west > box.east:
            raise forms.ValidationError("The area crosses 180°. Ask for each side of it in turn.")
        if box.west == box.east or box.south == box.north:
            raise forms.ValidationError("The area needs a width and a height.")
        return box


class TimeField(forms.CharField):
    def clean(self, value: Any) -> Period | None:
        if not (text := super().clean(value)):
            return None
        try:
            period = parse_period(text)
        except ValueError as error:
            raise forms.ValidationError(f"{error}.") from None
        # A clock time is an instant; a day, month or year is the whole of it.
        timed = period.last - period.first < timedelta(hours=1)
        return Period(period.first, period.first) if timed else period


class RequestForm(forms.Form):
    """`version` is the service record's own, used if it is one of the protocol's.

    `subset` fills the fields in.
    """

    def __init__(
        self,
        data: Mapping[str, Any] | None = None,
        *,
        point: AccessPoint,
        options: ServiceOptions | None,
        variables: Sequence[Variable],
        version: str = "",
        prefix: str | None = None,
        subset: Subset | None = None,
    ) -> None:
        if not can_build(point):
            raise ValueError(f"no request can be built for {point.protocol} at “{point.url}”")
        super().__init__(data, prefix=prefix)
        self.point = point
        self.offer = offer_of(point, options or ServiceOptions(), variables, version)
        self._address = ""
        self._add_fields()
        self._fill(subset or Subset())

    def address(self) -> str:
        """The request's address; empty unless the form is bound and valid."""
        return self._address if self.is_valid() else ""

    def clean(self) -> None:
        if self.errors:
            return
        request = self._request()
        if self.errors:
            return
        url, protocol = self.point.url, self.point.protocol
        try:
            if protocol is Protocol.OPENDAP:
                self._address = opendap.address(url, request)
            else:
                self._address = ogc.address(url, protocol, self.offer.version, request)
        except ValueError as error:
            raise forms.ValidationError(str(error)) from None

    def _add_fields(self) -> None:
        offer, fields = self.offer, self.fields
        fields["operation"] = forms.ChoiceField(
            choices=[(name, name) for name in offer.operations.values()]
        )
        if offer.takes_file:
            fields["file"] = forms.CharField(help_text="Its path below the service's address.")
        label = _LAYER_LABELS[self.point.protocol]
        if offer.layers and offer.takes_layers:
            fields["layers"] = forms.MultipleChoiceField(
                label=label,
                choices=list(offer.layers.items()),
                required=False,
                widget=forms.CheckboxSelectMultiple,
                initial=list(offer.layers) if len(offer.layers) == 1 else None,
            )
        elif offer.takes_layers:
            hint = "Names, separated by commas."
            fields["layers"] = NamesField(label=label, required=False, help_text=hint)
        if offer.takes_box:
            hint = "West, south, east and north in degrees, like -10,50,30,72."
            fields["box"] = BoxField(label="Area", required=False, help_text=hint)
        if offer.takes_time:
            hint = "In UTC, like 2020-06-01 or 2020-06-01T12:00."
            fields["start"] = TimeField(label="From", required=False, help_text=hint)
            fields["end"] = TimeField(label="To", required=False)
            self._add_time_names()
        if offer.projections:
            # A map request must name its projection, so the server has no default.
            default = [] if self.point.protocol is Protocol.WMS else [_DEFAULT]
            choices = [*default, *offer.projections.items()]
            fields["projection"] = forms.ChoiceField(choices=choices, required=False)
        if offer.formats:
            choices = [(name, name) for name in offer.formats]
            fields["format"] = forms.ChoiceField(choices=choices, required=False)

    def _add_time_names(self) -> None:
        axis = self.offer.time_axis
        if self.point.protocol is Protocol.WFS:
            hint = "DescribeFeatureType lists the properties."
            self.fields["time_name"] = forms.CharField(
                label="Time property", required=False, initial="time", help_text=hint
            )
        elif self.point.protocol is Protocol.OPENDAP:
            self.fields["time_name"] = forms.CharField(
                label="Time axis", required=False, initial=key_of(axis) if axis else "time"
            )
            hint = "As Attributes gives them, like days since 1970-01-01."
            self.fields["time_units"] = forms.CharField(
                label="Its units", required=False, initial=axis and axis.units, help_text=hint
            )

    def _fill(self, subset: Subset) -> None:
        typed = subset.fields
        chosen = {
            "box": typed.get("bbox"),
            "start": typed.get("start"),
            "end": typed.get("end"),
            "layers": [name for name in subset.variables if name in self.offer.layers],
        }
        if filled := {name: v for name, v in chosen.items() if v and name in self.fields}:
            self.initial = filled | {"operation": self.offer.operations.get(Step.DATA)}

    def _request(self) -> Request:
        """Fields that the chosen operation has no use for are left out."""
        answers, offer = self.cleaned_data, self.offer
        step = next(step for step, name in offer.operations.items() if name == answers["operation"])
        file = answers.get("file", "")
        if step is Step.OVERVIEW:
            return Request(step, file=file)
        layers = tuple(answers.get("layers", ()))
        if not layers and self.point.protocol is not Protocol.OPENDAP:
            self.add_error("layers", f"{answers['operation']} needs at least one.")
        if step is Step.DESCRIPTION:
            return Request(step, layers, file=file)
        projection = answers.get("projection", "")
        if self.point.protocol is Protocol.WMS:
            projection = projection or next(iter(offer.projections), "")
        chosen_format = answers.get("format") or next(iter(offer.formats), "")
        area, time = answers.get("box"), self._time()
        axis = self._answer_or_default("time_name"), self._answer_or_default("time_units")
        return Request(step, layers, area, time, projection, chosen_format, file, *axis)

    def _answer_or_default(self, name: str) -> str:
        return (self.cleaned_data[name] or self[name].initial or "") if name in self.fields else ""

    def _time(self) -> Period | None:
        start, end = self.cleaned_data.get("start"), self.cleaned_data.get("end")
        if end and not start:
            self.add_error("start", "Give a start too.")
        elif start and end and end.last < start.first:
            self.add_error("end", "The end is before the start.")
        return Period(start.first, (end or start).last) if start else None
