<?xml version="1.0" encoding="UTF-8"?>
<DIF xmlns="http://gcmd.gsfc.nasa.gov/Aboutus/xml/dif/">
  <Entry_ID>
    <Short_Name>SAMPLE_SAHEL_AOD</Short_Name>
    <Version>3</Version>
  </Entry_ID>
  <Entry_Title>Daily dust optical depth over the Sahara and the Sahel (sample)</Entry_Title>
  <Dataset_Citation>
    <Dataset_Creator>Sample aerosol team</Dataset_Creator>
    <Dataset_Release_Date>2022</Dataset_Release_Date>
    <Dataset_Publisher>Sample Atmosphere Archive</Dataset_Publisher>
    <Persistent_Identifier>
      <Type>DOI</Type>
      <Identifier>10.5072/sample-dust</Identifier>
    </Persistent_Identifier>
  </Dataset_Citation>
  <Personnel>
    <Role>INVESTIGATOR, TECHNICAL CONTACT</Role>
    <Contact_Group>
      <Name>Sample aerosol team</Name>
      <Email>dust@example.org</Email>
    </Contact_Group>
  </Personnel>
  <Science_Keywords>
    <Category>EARTH SCIENCE</Category>
    <Topic>ATMOSPHERE</Topic>
    <Term>AEROSOLS</Term>
    <Variable_Level_1>AEROSOL OPTICAL DEPTH/THICKNESS</Variable_Level_1>
  </Science_Keywords>
  <ISO_Topic_Category>CLIMATOLOGY/METEOROLOGY/ATMOSPHERE</ISO_Topic_Category>
  <Ancillary_Keyword>Harmattan</Ancillary_Keyword>
  <Platform>
    <Type>Earth Observation Satellites</Type>
    <Short_Name>Aqua</Short_Name>
    <Long_Name>Earth Observing System, Aqua</Long_Name>
    <Instrument>
      <Short_Name>MODIS</Short_Name>
      <Long_Name>Moderate-Resolution Imaging Spectroradiometer</Long_Name>
    </Instrument>
  </Platform>
  <Temporal_Coverage>
    <Range_DateTime>
      <Beginning_Date_Time>2002-07-04T00:00:00Z</Beginning_Date_Time>
    </Range_DateTime>
  </Temporal_Coverage>
  <Dataset_Progress>IN WORK</Dataset_Progress>
  <Spatial_Coverage>
    <Granule_Spatial_Representation>CARTESIAN</Granule_Spatial_Representation>
    <Geometry>
      <Coordinate_System>CARTESIAN</Coordinate_System>
      <Polygon>
        <Boundary>
          <Point><Point_Longitude>-18</Point_Longitude><Point_Latitude>10</Point_Latitude></Point>
          <Point><Point_Longitude>-10</Point_Longitude><Point_Latitude>32</Point_Latitude></Point>
          <Point><Point_Longitude>33</Point_Longitude><Point_Latitude>30</Point_Latitude></Point>
          <Point><Point_Longitude>40</Point_Longitude><Point_Latitude>11</Point_Latitude></Point>
        </Boundary>
      </Polygon>
    </Geometry>
  </Spatial_Coverage>
  <Data_Resolution>
    <Temporal_Resolution>1 day</Temporal_Resolution>
  </Data_Resolution>
  <Project>
    <Short_Name>SAMPLE-DUST</Short_Name>
  </Project>
  <Organization>
    <Organization_Type>ARCHIVER</Organization_Type>
    <Organization_Name>
      <Short_Name>SAA</Short_Name>
      <Long_Name>Sample Atmosphere Archive</Long_Name>
    </Organization_Name>
    <Personnel>
      <Role>DATA CENTER CONTACT</Role>
      <Contact_Group>
        <Name>User services</Name>
        <Email>help@example.org</Email>
      </Contact_Group>
    </Personnel>
  </Organization>
  <Distribution>
    <Distribution_Format>HDF5</Distribution_Format>
  </Distribution>
  <Summary>
    <Abstract>Optical depth of mineral dust at 550 nm on a 0.1 degree grid, retrieved over bright desert from afternoon overpasses. This is a sample record.</Abstract>
    <Purpose>To follow dust outbreaks from their sources to the Atlantic.</Purpose>
  </Summary>
  <Related_URL>
    <URL_Content_Type>
      <Type>GET DATA</Type>
    </URL_Content_Type>
    <URL>https://atmosphere.example.org/dust/</URL>
    <Description>One file a day</Description>
  </Related_URL>
  <Related_URL>
    <URL_Content_Type>
      <Type>VIEW RELATED INFORMATION</Type>
    </URL_Content_Type>
    <URL>https://atmosphere.example.org/dust/guide</URL>
    <Title>User guide</Title>
  </Related_URL>
  <Metadata_Name>CEOS IDN DIF</Metadata_Name>
  <Metadata_Version>VERSION 10.2</Metadata_Version>
  <Metadata_Dates>
    <Metadata_Creation>2022-04-01</Metadata_Creation>
    <Metadata_Last_Revision>2024-01-09</Metadata_Last_Revision>
    <Data_Creation>2022-03-01</Data_Creation>
    <Data_Last_Revision>Not provided</Data_Last_Revision>
  </Metadata_Dates>
  <Product_Level_Id>3</Product_Level_Id>
</DIF>
