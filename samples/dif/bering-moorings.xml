<?xml version="1.0" encoding="UTF-8"?>
<DIF xmlns="http://gcmd.gsfc.nasa.gov/Aboutus/xml/dif/">
  <Entry_ID>SAMPLE_BERING_MOORINGS</Entry_ID>
  <Entry_Title>Currents and salinity from moorings in the Bering Sea (sample)</Entry_Title>
  <Data_Set_Citation>
    <Dataset_Creator>Sample mooring team</Dataset_Creator>
    <Dataset_Title>Bering Sea moorings (sample)</Dataset_Title>
    <Dataset_Release_Date>2013-05-20</Dataset_Release_Date>
    <Dataset_Publisher>Sample Ocean Data Centre</Dataset_Publisher>
    <Version>2</Version>
    <Dataset_DOI>doi:10.5072/sample-moorings</Dataset_DOI>
  </Data_Set_Citation>
  <Personnel>
    <Role>INVESTIGATOR</Role>
    <Last_Name>Sample mooring team</Last_Name>
    <Email>moorings@example.org</Email>
  </Personnel>
  <Parameters>
    <Category>EARTH SCIENCE</Category>
    <Topic>OCEANS</Topic>
    <Term>OCEAN CIRCULATION</Term>
    <Variable_Level_1>OCEAN CURRENTS</Variable_Level_1>
  </Parameters>
  <ISO_Topic_Category>OCEANS</ISO_Topic_Category>
  <Keyword>Pacific inflow</Keyword>
  <Sensor_Name>
    <Short_Name>ADCP</Short_Name>
    <Long_Name>Acoustic Doppler Current Profiler</Long_Name>
  </Sensor_Name>
  <Source_Name>
    <Short_Name>MOORINGS</Short_Name>
  </Source_Name>
  <Temporal_Coverage>
    <Start_Date>2001-01-01</Start_Date>
    <Stop_Date>2002-12-31</Stop_Date>
  </Temporal_Coverage>
  <Temporal_Coverage>
    <Start_Date>2010-01-01</Start_Date>
    <Stop_Date>2011-12-31</Stop_Date>
  </Temporal_Coverage>
  <Data_Set_Progress>COMPLETE</Data_Set_Progress>
  <Spatial_Coverage>
    <Southernmost_Latitude>58</Southernmost_Latitude>
    <Northernmost_Latitude>66.5</Northernmost_Latitude>
    <Westernmost_Longitude>172</Westernmost_Longitude>
    <Easternmost_Longitude>-166</Easternmost_Longitude>
    <Maximum_Depth>120 m</Maximum_Depth>
  </Spatial_Coverage>
  <Location>
    <Location_Category>OCEAN</Location_Category>
    <Location_Type>PACIFIC OCEAN</Location_Type>
    <Location_Subregion1>NORTH PACIFIC OCEAN</Location_Subregion1>
    <Location_Subregion2>BERING SEA</Location_Subregion2>
  </Location>
  <Data_Resolution>
    <Temporal_Resolution>1 hour</Temporal_Resolution>
  </Data_Resolution>
  <Project>
    <Short_Name>SAMPLE-STRAIT</Short_Name>
    <Long_Name>Sample Strait Watch</Long_Name>
  </Project>
  <Quality>Salinity was calibrated against bottle samples at each recovery.</Quality>
  <Access_Constraints>Open</Access_Constraints>
  <Use_Constraints>Free to use under https://creativecommons.org/licenses/by/4.0/.</Use_Constraints>
  <Data_Set_Language>English</Data_Set_Language>
  <Data_Center>
    <Data_Center_Name>
      <Short_Name>SODC</Short_Name>
      <Long_Name>Sample Ocean Data Centre</Long_Name>
    </Data_Center_Name>
    <Data_Center_URL>https://ocean.example.org/</Data_Center_URL>
    <Personnel>
      <Role>DATA CENTER CONTACT</Role>
      <Last_Name>Help desk</Last_Name>
      <Email>help@example.org</Email>
    </Personnel>
  </Data_Center>
  <Distribution>
    <Distribution_Format>NetCDF</Distribution_Format>
  </Distribution>
  <Summary>
    <Abstract>Hourly currents, temperature and salinity from six moorings on both sides of the date line, in two deployments of two years each. This is a sample record.</Abstract>
  </Summary>
  <Related_URL>
    <URL_Content_Type>
      <Type>GET DATA</Type>
      <Subtype>OPENDAP DATA (DODS)</Subtype>
    </URL_Content_Type>
    <URL>https://ocean.example.org/opendap/bering.nc</URL>
  </Related_URL>
  <Metadata_Name>CEOS IDN DIF</Metadata_Name>
  <Metadata_Version>VERSION 9.9.3</Metadata_Version>
  <DIF_Creation_Date>2013-05-20</DIF_Creation_Date>
  <Last_DIF_Revision_Date>2023-02-14</Last_DIF_Revision_Date>
</DIF>
