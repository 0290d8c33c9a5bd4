<?xml version="1.0" encoding="UTF-8"?>
<S112Dataset xmlns="http://www.iho.int/S112/0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.iho.int/S112/0.0 draft.xml.xsd">
  <DatasetIdentificationInformation>
    <productIdentifier>S-112</productIdentifier>
    <productEdition>0.0.0</productEdition>
    <applicationProfile>1</applicationProfile>
    <datasetFileIdentifier>draft.xml</datasetFileIdentifier>
    <datasetTitle>Dynamic water levels</datasetTitle>
    <datasetReferenceDate>2026-03-21</datasetReferenceDate>
    <datasetLanguage>eng</datasetLanguage>
    <datasetAbstract>Water levels were put on chart datum with a station list. Its offsets must not be taken again.</datasetAbstract>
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
      <geometry><Point srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><pos>43.166667 -79.2</pos></Point></geometry>
    </MetHydroDataAISMessage>
  </members>
</S112Dataset>
