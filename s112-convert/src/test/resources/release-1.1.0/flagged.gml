<?xml version="1.0" encoding="UTF-8"?>
<Dataset xmlns="urn:s112-toolkit:extended:1.0" xmlns:S100="http://www.iho.int/s100gml/5.0"
    xmlns:gml="http://www.opengis.net/gml/3.2" gml:id="DS1">
  <gml:boundedBy>
    <gml:Envelope srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2">
      <gml:lowerCorner>43.166667 -123.77</gml:lowerCorner>     
      <gml:upperCorner>50.8025 -1.1</gml:upperCorner>          
    </gml:Envelope>
  </gml:boundedBy>
  <S100:DatasetIdentificationInformation>
    <S100:encodingSpecification>S-100 Part 10b</S100:encodingSpecification>
    <S100:encodingSpecificationEdition>1.0</S100:encodingSpecificationEdition>
    <S100:productIdentifier>S-112</S100:productIdentifier>
    <S100:productEdition>0.0.0</S100:productEdition>
    <S100:applicationProfile>1</S100:applicationProfile>
    <S100:datasetFileIdentifier>flagged.gml</S100:datasetFileIdentifier>
    <S100:datasetTitle>Dynamic water levels</S100:datasetTitle>
    <S100:datasetReferenceDate>2026-03-21</S100:datasetReferenceDate>
    <S100:datasetLanguage>eng</S100:datasetLanguage>
    <S100:datasetTopicCategory>oceans</S100:datasetTopicCategory>
    <S100:datasetPurpose>base</S100:datasetPurpose>
    <S100:updateNumber>0</S100:updateNumber>
  </S100:DatasetIdentificationInformation>
  <members>
    <MetHydroDataAISMessage gml:id="F1">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P1" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F2">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P2" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F3">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P3" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F4">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P4" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F5">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P5" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F6">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P6" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F7">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P7" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F8">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P8" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F9">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P9" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F10">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P10" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F11">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P11" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F12">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P12" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F13">
      <messageID>8</messageID>
      <repeatIndicator>0</repeatIndicator>
      <sourceID>002320997</sourceID>
      <IAI><DAC>001</DAC><FI>31</FI></IAI>
      <longitude>-1.1</longitude>
      <latitude>50.79</latitude>
      <positionalAccuracy>0</positionalAccuracy>
      <timeStamp><UTCDay>21</UTCDay><UTCHour>1</UTCHour><UTCMinute>54</UTCMinute></timeStamp>
      <waterLevelIncTide>6.86</waterLevelIncTide>
      <observationTime>2026-03-21T01:54:00Z</observationTime>
      <sourceFormat>1/31</sourceFormat>
      <stationName>Bar</stationName>
      <reportedWaterLevel>7.66</reportedWaterLevel>
      <reportedWaterLevelType code="1">height</reportedWaterLevelType>
      <verticalDatum code="1007">gauge zero</verticalDatum>
      <chartDatumHeight>0.805</chartDatumHeight>
      <waterLevelQuality code="4">bad</waterLevelQuality>
      <waterLevelQualityTest code="4">spike</waterLevelQualityTest>
      <geometry><S100:pointProperty><S100:Point gml:id="P13" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F14">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P14" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F15">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P15" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F16">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P16" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F17">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P17" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F18">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P18" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F19">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P19" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F20">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P20" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F21">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P21" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F22">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P22" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F23">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P23" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F24">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P24" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.79 -1.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F25">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P25" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.8025 -1.1113</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F26">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P26" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.8025 -1.1113</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F27">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P27" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50.7 -1.2</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F28">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P28" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>46.2 -123.77</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F29">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P29" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>46.1 -122.95</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F30">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P30" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>46.3 -123.1</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
    <MetHydroDataAISMessage gml:id="F31">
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
      <geometry><S100:pointProperty><S100:Point gml:id="P31" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>43.166667 -79.2</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
  </members>
</Dataset>
