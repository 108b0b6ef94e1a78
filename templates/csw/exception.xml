<?xml version="1.0" encoding="UTF-8"?>
<ows:ExceptionReport xmlns:ows="http://www.opengis.net/ows" version="1.2.0" language="en">
  <ows:Exception exceptionCode="{{ error.code }}"{% if error.locator %} locator="{{ error.locator }}"{% endif %}>
    <ows:ExceptionText>{{ error.text }}</ows:ExceptionText>
  </ows:Exception>
</ows:ExceptionReport>
