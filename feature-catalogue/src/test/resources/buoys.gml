<?xml version="1.0" encoding="UTF-8"?>
<Dataset xmlns="urn:made-up:S999" xmlns:S100="http://www.iho.int/s100gml/5.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" gml:id="D">
<S100:DatasetIdentificationInformation>
<S100:encodingSpecification>S-100 Part 10b</S100:encodingSpecification>
<S100:encodingSpecificationEdition>1.0</S100:encodingSpecificationEdition>
<S100:productIdentifier>S-999</S100:productIdentifier>
<S100:productEdition>1.0</S100:productEdition>
<S100:applicationProfile>1</S100:applicationProfile>
<S100:datasetFileIdentifier>999XX00A1.GML</S100:datasetFileIdentifier>
<S100:datasetTitle>Made-up buoys</S100:datasetTitle>
<S100:datasetReferenceDate>2026-03-21</S100:datasetReferenceDate>
<S100:datasetLanguage>eng</S100:datasetLanguage>
<S100:datasetTopicCategory>oceans</S100:datasetTopicCategory>
<S100:datasetPurpose>base</S100:datasetPurpose>
<S100:updateNumber>0</S100:updateNumber>
</S100:DatasetIdentificationInformation>
<S100:Point gml:id="P0" srsName="http://www.opengis.net/def/crs/EPSG/0/4326"><gml:pos>51 2</gml:pos></S100:Point>
<members>
<Buoy gml:id="B1">
<label>N1</label>
<note xlink:href="#N1" xlink:title="Noting" xlink:arcrole="urn:made-up:note"/>
<height>9.0</height>
<colour code="1">red</colour>
<maker codelistType="openEnumeration" otherValue="smithy">other: smithy</maker>
<history>
<laid><S100:gYear>2020</S100:gYear></laid>
</history>
<partner xlink:href="#B2" xlink:title="Pair" xlink:arcrole="urn:made-up:partner"/>
<geometry><S100:pointProperty><S100:Point gml:id="P1" srsName="http://www.opengis.net/def/crs/EPSG/0/4326" srsDimension="2"><gml:pos>50 1</gml:pos></S100:Point></S100:pointProperty></geometry>
</Buoy>
<Buoy gml:id="B2">
<label xsi:nil="true"/>
<note xlink:href="#N2" xlink:title="Noting" xlink:arcrole="urn:made-up:note"/>
<geometry><S100:pointProperty xlink:href="#P0"/></geometry>
</Buoy>
<Note gml:id="N1"><lit>true</lit></Note>
<Note gml:id="N2"><lit>false</lit></Note>
<Buoy gml:id="X"><label>S</label><note xlink:title="Noting" xlink:href="#N1" xlink:arcrole="urn:made-up:note"/><geometry><S100:pointProperty xlink:role="shared" xlink:href="#P0"/></geometry></Buoy></members>
</Dataset>
