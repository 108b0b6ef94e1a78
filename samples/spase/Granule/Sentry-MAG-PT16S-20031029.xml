<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.3.2</Version>
  <Granule>
    <ResourceID>spase://Sample/Granule/Sentry/MAG/PT16S/20031029</ResourceID>
    <ReleaseDate>2022-01-10T12:00:00Z</ReleaseDate>
    <ParentID>spase://Sample/NumericalData/Sentry/MAG/PT16S</ParentID>
    <StartDate>2003-10-29T00:00:00Z</StartDate>
    <StopDate>2003-10-29T23:59:59Z</StopDate>
    <Source>
      <SourceType>Data</SourceType>
      <URL>https://archive.example.org/data/sentry/mag/pt16s/sample_sentry_mag_20031029.cdf</URL>
      <DataExtent>
        <Quantity>412000</Quantity>
      </DataExtent>
    </Source>
  </Granule>
</Spase>
