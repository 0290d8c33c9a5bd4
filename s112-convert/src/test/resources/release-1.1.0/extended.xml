<?xml version="1.0" encoding="UTF-8"?>
<S112Dataset xmlns="urn:s112-toolkit:extended:1.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="urn:s112-toolkit:extended:1.0 extended.xml.xsd">
  <DatasetIdentificationInformation>
    <productIdentifier>S-112</productIdentifier>
    <productEdition>0.0.0</productEdition>
    <applicationProfile>1</applicationProfile>
    <datasetFileIdentifier>extended.xml</datasetFileIdentifier>
    <datasetTitle>Dynamic water levels</datasetTitle>
    <datasetReferenceDate>2026-03-21</datasetReferenceDate>
    <datasetLanguage>eng</datasetLanguage>
    <datasetTopicCategory>oceans</datasetTopicCategory>
    <datasetPurpose>base</datasetPurpose>
    <updateNumber>0</updateNumber>
  </DatasetIdentificationInformation>
  <members>
    <MetHydroDataAISMessage id="F1">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>0</UTCHour><UTCMinute>42</UTCMinute></timeStamp>
      <waterLevelIncTide>3</waterLevelIncTide>
      <observationTime>2026-03-21T00:42:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>3.8</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F2">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>0</UTCHour><UTCMinute>48</UTCMinute></timeStamp>
      <waterLevelIncTide>3.08</waterLevelIncTide>
      <observationTime>2026-03-21T00:48:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>3.88</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F3">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>0</UTCHour><UTCMinute>54</UTCMinute></timeStamp>
      <waterLevelIncTide>3.15</waterLevelIncTide>
      <observationTime>2026-03-21T00:54:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>3.95</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F4">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>1</UTCHour><UTCMinute>0</UTCMinute></timeStamp>
      <waterLevelIncTide>3.23</waterLevelIncTide>
      <observationTime>2026-03-21T01:00:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.03</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F5">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>1</UTCHour><UTCMinute>6</UTCMinute></timeStamp>
      <waterLevelIncTide>3.3</waterLevelIncTide>
      <observationTime>2026-03-21T01:06:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.1</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F6">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>1</UTCHour><UTCMinute>12</UTCMinute></timeStamp>
      <waterLevelIncTide>3.38</waterLevelIncTide>
      <observationTime>2026-03-21T01:12:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.18</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F7">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>1</UTCHour><UTCMinute>18</UTCMinute></timeStamp>
      <waterLevelIncTide>3.45</waterLevelIncTide>
      <observationTime>2026-03-21T01:18:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.25</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F8">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>1</UTCHour><UTCMinute>24</UTCMinute></timeStamp>
      <waterLevelIncTide>3.52</waterLevelIncTide>
      <observationTime>2026-03-21T01:24:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.32</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F9">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>1</UTCHour><UTCMinute>30</UTCMinute></timeStamp>
      <waterLevelIncTide>3.59</waterLevelIncTide>
      <observationTime>2026-03-21T01:30:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.39</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F10">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>1</UTCHour><UTCMinute>36</UTCMinute></timeStamp>
      <waterLevelIncTide>3.66</waterLevelIncTide>
      <observationTime>2026-03-21T01:36:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.46</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F11">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>1</UTCHour><UTCMinute>42</UTCMinute></timeStamp>
      <waterLevelIncTide>3.73</waterLevelIncTide>
      <observationTime>2026-03-21T01:42:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.53</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F12">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>1</UTCHour><UTCMinute>48</UTCMinute></timeStamp>
      <waterLevelIncTide>3.79</waterLevelIncTide>
      <observationTime>2026-03-21T01:48:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.59</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F13">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>1</UTCHour><UTCMinute>54</UTCMinute></timeStamp>
      <observationTime>2026-03-21T01:54:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>7.66</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="4">bad</waterLevelQuality>
      <waterLevelQualityTest code="4">spike</waterLevelQualityTest>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F14">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>2</UTCHour><UTCMinute>0</UTCMinute></timeStamp>
      <waterLevelIncTide>3.92</waterLevelIncTide>
      <observationTime>2026-03-21T02:00:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.72</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F15">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>2</UTCHour><UTCMinute>6</UTCMinute></timeStamp>
      <waterLevelIncTide>3.98</waterLevelIncTide>
      <observationTime>2026-03-21T02:06:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.78</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F16">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>2</UTCHour><UTCMinute>12</UTCMinute></timeStamp>
      <waterLevelIncTide>4.03</waterLevelIncTide>
      <observationTime>2026-03-21T02:12:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.83</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F17">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>2</UTCHour><UTCMinute>18</UTCMinute></timeStamp>
      <waterLevelIncTide>4.09</waterLevelIncTide>
      <observationTime>2026-03-21T02:18:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.89</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F18">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>2</UTCHour><UTCMinute>24</UTCMinute></timeStamp>
      <waterLevelIncTide>4.14</waterLevelIncTide>
      <observationTime>2026-03-21T02:24:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.94</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F19">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>2</UTCHour><UTCMinute>30</UTCMinute></timeStamp>
      <waterLevelIncTide>4.18</waterLevelIncTide>
      <observationTime>2026-03-21T02:30:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>4.98</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F20">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>2</UTCHour><UTCMinute>36</UTCMinute></timeStamp>
      <waterLevelIncTide>4.23</waterLevelIncTide>
      <observationTime>2026-03-21T02:36:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>5.03</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F21">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>2</UTCHour><UTCMinute>42</UTCMinute></timeStamp>
      <waterLevelIncTide>4.27</waterLevelIncTide>
      <observationTime>2026-03-21T02:42:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>5.07</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F22">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>2</UTCHour><UTCMinute>48</UTCMinute></timeStamp>
      <waterLevelIncTide>4.31</waterLevelIncTide>
      <observationTime>2026-03-21T02:48:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>5.11</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F23">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>2</UTCHour><UTCMinute>54</UTCMinute></timeStamp>
      <waterLevelIncTide>4.35</waterLevelIncTide>
      <observationTime>2026-03-21T02:54:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>5.15</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F24">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>3</UTCHour><UTCMinute>0</UTCMinute></timeStamp>
      <waterLevelIncTide>4.38</waterLevelIncTide>
      <observationTime>2026-03-21T03:00:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>5.18</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="1">good</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.79 -1.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F25">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320999</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1113</longitude>
      <latitude>50.8025</latitude>
      <positionalAccuracy>1</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>3</UTCHour><UTCMinute>6</UTCMinute></timeStamp>
      <averageWindSpeed>12</averageWindSpeed>
      <windGust>18</windGust>
      <windDirection>225</windDirection>
      <windGustDirection>230</windGustDirection>
      <airTemperature>-3.5</airTemperature>
      <relativeHumidity>81</relativeHumidity>
      <dewPoint>-6.2</dewPoint>
      <airPressure>1013</airPressure>
      <airPressureTendency code="2">decreasing</airPressureTendency>
      <horizontalVisibility>8.4</horizontalVisibility>
      <waterLevelIncTide>3.45</waterLevelIncTide>
      <waterLevelTrend code="3">increasing</waterLevelTrend>
      <surfaceCurrentSpeedIncTide>1.3</surfaceCurrentSpeedIncTide>
      <surfaceCurrentDirection>95</surfaceCurrentDirection>
      <currentSpeed2>1.1</currentSpeed2>
      <currentDirection2>100</currentDirection2>
      <currentMeasuringLevel2>4</currentMeasuringLevel2>
      <currentSpeed3>0.7</currentSpeed3>
      <currentDirection3>105</currentDirection3>
      <currentMeasuringLevel3>9</currentMeasuringLevel3>
      <significantWaveHeight>1.2</significantWaveHeight>
      <wavePeriod>6</wavePeriod>
      <waveDirection>240</waveDirection>
      <swellHeight>0.8</swellHeight>
      <swellPeriod>11</swellPeriod>
      <swellDirection>250</swellDirection>
      <seaState code="5">moderate breeze</seaState>
      <waterTemperature>7.9</waterTemperature>
      <precipitationType code="6">snow</precipitationType>
      <salinity>34.2</salinity>
      <ice code="1">no</ice>
      <observationTime>2026-03-21T03:06:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <waterLevelQuality code="2">not evaluated</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.8025 -1.1113</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F26">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320999</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1113</longitude>
      <latitude>50.8025</latitude>
      <positionalAccuracy>1</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>3</UTCHour><UTCMinute>7</UTCMinute></timeStamp>
      <averageWindSpeed>12</averageWindSpeed>
      <windGust>18</windGust>
      <windDirection>225</windDirection>
      <windGustDirection>230</windGustDirection>
      <airTemperature>-3.5</airTemperature>
      <relativeHumidity>81</relativeHumidity>
      <dewPoint>-6.2</dewPoint>
      <airPressure>1013</airPressure>
      <airPressureTendency code="2">decreasing</airPressureTendency>
      <horizontalVisibility>8.4</horizontalVisibility>
      <waterLevelIncTide>-0.12</waterLevelIncTide>
      <waterLevelTrend code="3">increasing</waterLevelTrend>
      <surfaceCurrentSpeedIncTide>1.3</surfaceCurrentSpeedIncTide>
      <surfaceCurrentDirection>95</surfaceCurrentDirection>
      <currentSpeed2>1.1</currentSpeed2>
      <currentDirection2>100</currentDirection2>
      <currentMeasuringLevel2>4</currentMeasuringLevel2>
      <currentSpeed3>0.7</currentSpeed3>
      <currentDirection3>105</currentDirection3>
      <currentMeasuringLevel3>9</currentMeasuringLevel3>
      <significantWaveHeight>1.2</significantWaveHeight>
      <wavePeriod>6</wavePeriod>
      <waveDirection>240</waveDirection>
      <swellHeight>0.8</swellHeight>
      <swellPeriod>11</swellPeriod>
      <swellDirection>250</swellDirection>
      <seaState code="5">moderate breeze</seaState>
      <waterTemperature>7.9</waterTemperature>
      <precipitationType code="6">snow</precipitationType>
      <salinity>34.2</salinity>
      <ice code="1">no</ice>
      <observationTime>2026-03-21T03:07:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <waterLevelQuality code="2">not evaluated</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.8025 -1.1113</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F27">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320998</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.2</longitude>
      <latitude>50.7</latitude>
      <positionalAccuracy>1</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>3</UTCHour><UTCMinute>6</UTCMinute></timeStamp>
      <averageWindSpeed>12</averageWindSpeed>
      <windGust>18</windGust>
      <windDirection>225</windDirection>
      <windGustDirection>230</windGustDirection>
      <airTemperature>-3.5</airTemperature>
      <relativeHumidity>81</relativeHumidity>
      <dewPoint>-6.2</dewPoint>
      <airPressure>1013</airPressure>
      <airPressureTendency code="2">decreasing</airPressureTendency>
      <horizontalVisibility>8.4</horizontalVisibility>
      <waterLevelIncTide>0.38</waterLevelIncTide>
      <waterLevelTrend code="3">increasing</waterLevelTrend>
      <surfaceCurrentSpeedIncTide>1.3</surfaceCurrentSpeedIncTide>
      <surfaceCurrentDirection>95</surfaceCurrentDirection>
      <currentSpeed2>1.1</currentSpeed2>
      <currentDirection2>100</currentDirection2>
      <currentMeasuringLevel2>4</currentMeasuringLevel2>
      <currentSpeed3>0.7</currentSpeed3>
      <currentDirection3>105</currentDirection3>
      <currentMeasuringLevel3>9</currentMeasuringLevel3>
      <significantWaveHeight>1.2</significantWaveHeight>
      <wavePeriod>6</wavePeriod>
      <waveDirection>240</waveDirection>
      <swellHeight>0.8</swellHeight>
      <swellPeriod>11</swellPeriod>
      <swellDirection>250</swellDirection>
      <seaState code="5">moderate breeze</seaState>
      <waterTemperature>7.9</waterTemperature>
      <precipitationType code="6">snow</precipitationType>
      <salinity>34.2</salinity>
      <ice code="1">no</ice>
      <observationTime>2026-03-21T03:06:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Île quay</stationName>
      <reportedWaterLevel>5.38</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>5</chartDatumHeight>
      <waterLevelQuality code="2">not evaluated</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>50.7 -1.2</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F28">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>003669999</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-123.77</longitude>
      <latitude>46.2</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>3</UTCHour><UTCMinute>6</UTCMinute></timeStamp>
      <waterLevelIncTide>2.37</waterLevelIncTide>
      <waterLevelTrend code="3">increasing</waterLevelTrend>
      <observationTime>2026-03-21T03:06:00Z</observationTime>
      <sourceFormat>367/33</sourceFormat>
      <stationName>PIER &amp; "CO"</stationName>
      <siteID>7</siteID>
      <reportedWaterLevel>2.37</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="12">mean lower low water</verticalDatum>
      <dataDescription code="1">observed, raw</dataDescription>
      <forecastWaterLevel>2.5</forecastWaterLevel>
      <forecastWaterLevelType code="1">height</forecastWaterLevelType>
      <forecastTime>2026-03-22T01:30:00Z</forecastTime>
      <forecastDuration>60</forecastDuration>
      <chartDatumHeight>0</chartDatumHeight>
      <waterLevelQuality code="2">not evaluated</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>46.2 -123.77</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F29">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>003669999</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-122.95</longitude>
      <latitude>46.1</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>3</UTCHour><UTCMinute>6</UTCMinute></timeStamp>
      <waterLevelTrend code="3">increasing</waterLevelTrend>
      <observationTime>2026-03-21T03:06:00Z</observationTime>
      <sourceFormat>367/33</sourceFormat>
      <siteID>8</siteID>
      <reportedWaterLevel>3.1</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1004">North American Vertical Datum of 1988</verticalDatum>
      <dataDescription code="2">observed, checked</dataDescription>
      <waterLevelQuality code="2">not evaluated</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>46.1 -122.95</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F30">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>003669999</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-123.1</longitude>
      <latitude>46.3</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>3</UTCHour><UTCMinute>6</UTCMinute></timeStamp>
      <observationTime>2026-03-21T03:06:00Z</observationTime>
      <sourceFormat>367/33</sourceFormat>
      <siteID>9</siteID>
      <reportedWaterLevel>1.2</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="12">mean lower low water</verticalDatum>
      <dataDescription code="4">predicted</dataDescription>
      <waterLevelQuality code="2">not evaluated</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>46.3 -123.1</pos></Point></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage id="F31">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>003169999</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-79.2</longitude>
      <latitude>43.166667</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>3</UTCHour><UTCMinute>6</UTCMinute></timeStamp>
      <waterLevelIncTide>0.75</waterLevelIncTide>
      <observationTime>2026-03-21T03:06:00Z</observationTime>
      <sourceFormat>316/1</sourceFormat>
      <stationName>LOCK-N</stationName>
      <reportedWaterLevel>174.25</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="25">International Great Lakes Datum 1985</verticalDatum>
      <stationID>LOCK-N</stationID>
      <chartDatumHeight>173.5</chartDatumHeight>
      <waterLevelQuality code="2">not evaluated</waterLevelQuality>
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>43.166667 -79.2</pos></Point></geometry>
    </MetHydroDataAISMessage>
  </members>
</S112Dataset>
