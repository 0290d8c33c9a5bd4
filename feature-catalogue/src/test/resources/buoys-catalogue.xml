<?xml version="1.0" encoding="UTF-8"?>
<!-- A made-up product, S-999, with a little of everything that a catalogue can hold. -->
<S100_FC_FeatureCatalogue xmlns="http://www.iho.int/S100FC/5.0" xmlns:b="http://www.iho.int/S100Base/5.0" xmlns:c="http://www.iho.int/S100CD/5.0">
<name>Buoys</name><versionNumber>1.0</versionNumber><productId>S-999</productId>
<S100_FC_SimpleAttributes>
<S100_FC_SimpleAttribute><code>label</code><valueType>text</valueType>
<constraints><c:stringLength>5</c:stringLength><c:textPattern>[A-Z0-9]+</c:textPattern></constraints></S100_FC_SimpleAttribute>
<S100_FC_SimpleAttribute><code>height</code><valueType>real</valueType>
<constraints><c:range><b:lowerBound>0</b:lowerBound><b:upperBound>9</b:upperBound><b:closure>gtLeInterval</b:closure></c:range><c:precision>1</c:precision></constraints></S100_FC_SimpleAttribute>
<S100_FC_SimpleAttribute><code>colour</code><valueType>enumeration</valueType><listedValues>
<listedValue><label>red</label><code>1</code></listedValue>
<listedValue><label>green</label><code>2</code></listedValue>
<listedValue><label>black</label><code>3</code></listedValue>
</listedValues></S100_FC_SimpleAttribute>
<S100_FC_SimpleAttribute><code>maker</code><valueType>S100_CodeList</valueType><listedValues><listedValue><label>yard</label><code>1</code></listedValue></listedValues></S100_FC_SimpleAttribute>
<S100_FC_SimpleAttribute><code>laid</code><valueType>S100_TruncatedDate</valueType></S100_FC_SimpleAttribute>
<S100_FC_SimpleAttribute><code>lit</code><valueType>boolean</valueType></S100_FC_SimpleAttribute>
</S100_FC_SimpleAttributes>
<S100_FC_ComplexAttributes><S100_FC_ComplexAttribute><code>history</code>
<subAttributeBinding><multiplicity><b:lower>1</b:lower><b:upper>1</b:upper></multiplicity><attribute ref="laid"/></subAttributeBinding>
</S100_FC_ComplexAttribute></S100_FC_ComplexAttributes>
<S100_FC_Roles><S100_FC_Role><code>partner</code></S100_FC_Role><S100_FC_Role><code>note</code></S100_FC_Role></S100_FC_Roles>
<S100_FC_InformationAssociations><S100_FC_InformationAssociation><code>Noting</code><role ref="note"/></S100_FC_InformationAssociation></S100_FC_InformationAssociations>
<S100_FC_FeatureAssociations><S100_FC_FeatureAssociation><code>Pair</code><role ref="partner"/></S100_FC_FeatureAssociation></S100_FC_FeatureAssociations>
<S100_FC_InformationTypes><S100_FC_InformationType><code>Note</code>
<attributeBinding><multiplicity><b:lower>0</b:lower><b:upper>1</b:upper></multiplicity><attribute ref="lit"/></attributeBinding>
<informationBinding><multiplicity><b:lower>0</b:lower><b:upper infinite="true"/></multiplicity><association ref="Noting"/><role ref="note"/><informationType ref="Note"/></informationBinding>
</S100_FC_InformationType></S100_FC_InformationTypes>
<S100_FC_FeatureTypes>
<S100_FC_FeatureType isAbstract="true"><code>Mark</code>
<attributeBinding><multiplicity><b:lower>1</b:lower><b:upper>1</b:upper></multiplicity><attribute ref="label"/></attributeBinding>
<informationBinding><multiplicity><b:lower>1</b:lower><b:upper>2</b:upper></multiplicity><association ref="Noting"/><role ref="note"/><informationType ref="Note"/></informationBinding>
<permittedPrimitives>noGeometry</permittedPrimitives></S100_FC_FeatureType>
<S100_FC_FeatureType><code>Buoy</code>
<attributeBinding><multiplicity><b:lower>0</b:lower><b:upper>1</b:upper></multiplicity><attribute ref="height"/></attributeBinding>
<attributeBinding><multiplicity><b:lower>0</b:lower><b:upper>2</b:upper></multiplicity><permittedValues><value>1</value><value>2</value></permittedValues><attribute ref="colour"/></attributeBinding>
<attributeBinding><multiplicity><b:lower>0</b:lower><b:upper>1</b:upper></multiplicity><attribute ref="maker"/></attributeBinding>
<attributeBinding><multiplicity><b:lower>0</b:lower><b:upper>1</b:upper></multiplicity><attribute ref="history"/></attributeBinding>
<superType>Mark</superType>
<featureBinding><multiplicity><b:lower>0</b:lower><b:upper>1</b:upper></multiplicity><association ref="Pair"/><role ref="partner"/><featureType ref="Mark"/></featureBinding>
<permittedPrimitives>point</permittedPrimitives></S100_FC_FeatureType>
</S100_FC_FeatureTypes>
</S100_FC_FeatureCatalogue>
