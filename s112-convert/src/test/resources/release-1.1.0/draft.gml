<?xml version="1.0" encoding="UTF-8"?>
<Dataset xmlns="http://www.iho.int/S112/0.0" xmlns:S100="http://www.iho.int/s100gml/5.0"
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
    <S100:datasetFileIdentifier>draft.gml</S100:datasetFileIdentifier>
    <S100:datasetTitle>Dynamic water levels</S100:datasetTitle>
    <S100:datasetReferenceDate>2026-03-21</S100:datasetReferenceDate>
    <S100:datasetLanguage>eng</S100:datasetLanguage>
    <S100:datasetAbstract>Water levels were put on chart datum with a station list. Its offsets must not be taken again.</S100:datasetAbstract>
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
      <geometry><S100:pointProperty><S100:Point gml:id="P31" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>43.166667 -79.2</gml:pos></S100:Point></S100:pointProperty></geometry>
    </MetHydroDataAISMessage>
  </members>
</Dataset>
