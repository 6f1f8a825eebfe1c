<!-- The object and data property hierarchies, which have top and bottom properties. -->
<cases protocol="owllink" feature="properties" xmlns:owl="http://www.w3.org/2002/07/owl#">
  <case name="IsObjectPropertySatisfiable">
    <why>A property whose range is empty holds no pair, and nor does its inverse.</why>
    <requests>
      <Tell>
        <owl:ObjectPropertyRange>
          <owl:ObjectProperty IRI="urn:t:tames"/>
          <owl:Class abbreviatedIRI="owl:Nothing"/>
        </owl:ObjectPropertyRange>
        <owl:Declaration><owl:ObjectProperty IRI="urn:t:owns"/></owl:Declaration>
      </Tell>
      <answer><OK/></answer>
      <IsObjectPropertySatisfiable><owl:ObjectProperty IRI="urn:t:owns"/></IsObjectPropertySatisfiable>
      <answer><BooleanResponse result="true"/></answer>
      <IsObjectPropertySatisfiable>
        <owl:ObjectInverseOf><owl:ObjectProperty IRI="urn:t:tames"/></owl:ObjectInverseOf>
      </IsObjectPropertySatisfiable>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="GetSubObjectProperties, direct and not">
    <why>Without direct it runs down to the bottom property.</why>
    <requests>
      <Tell>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:hasSon"/>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
        </owl:SubObjectPropertyOf>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
          <owl:ObjectProperty IRI="urn:t:hasRelative"/>
        </owl:SubObjectPropertyOf>
      </Tell>
      <answer><OK/></answer>
      <GetSubObjectProperties direct="true"><owl:ObjectProperty IRI="urn:t:hasRelative"/></GetSubObjectProperties>
      <answer>
        <SetOfObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasChild"/></ObjectPropertySynset>
        </SetOfObjectPropertySynsets>
      </answer>
      <GetSubObjectProperties><owl:ObjectProperty IRI="urn:t:hasRelative"/></GetSubObjectProperties>
      <answer>
        <SetOfObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasChild"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasSon"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty abbreviatedIRI="owl:bottomObjectProperty"/></ObjectPropertySynset>
        </SetOfObjectPropertySynsets>
      </answer>
    </requests>
  </case>

  <case name="GetSuperObjectProperties, direct and not">
    <why>Without direct it runs up to the top property.</why>
    <requests>
      <Tell>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:hasSon"/>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
        </owl:SubObjectPropertyOf>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
          <owl:ObjectProperty IRI="urn:t:hasRelative"/>
        </owl:SubObjectPropertyOf>
      </Tell>
      <answer><OK/></answer>
      <GetSuperObjectProperties direct="true"><owl:ObjectProperty IRI="urn:t:hasSon"/></GetSuperObjectProperties>
      <answer>
        <SetOfObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasChild"/></ObjectPropertySynset>
        </SetOfObjectPropertySynsets>
      </answer>
      <GetSuperObjectProperties><owl:ObjectProperty IRI="urn:t:hasSon"/></GetSuperObjectProperties>
      <answer>
        <SetOfObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasChild"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasRelative"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty abbreviatedIRI="owl:topObjectProperty"/></ObjectPropertySynset>
        </SetOfObjectPropertySynsets>
      </answer>
    </requests>
  </case>

  <case name="an unnamed inverse does not hide a super-property">
    <why>Replies hold named properties only, and relatedTo is the nearest one.</why>
    <requests>
      <Tell>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:sonOf"/>
          <owl:ObjectInverseOf><owl:ObjectProperty IRI="urn:t:hasChild"/></owl:ObjectInverseOf>
        </owl:SubObjectPropertyOf>
        <owl:SubObjectPropertyOf>
          <owl:ObjectInverseOf><owl:ObjectProperty IRI="urn:t:hasChild"/></owl:ObjectInverseOf>
          <owl:ObjectProperty IRI="urn:t:relatedTo"/>
        </owl:SubObjectPropertyOf>
      </Tell>
      <answer><OK/></answer>
      <GetSuperObjectProperties direct="true"><owl:ObjectProperty IRI="urn:t:sonOf"/></GetSuperObjectProperties>
      <answer>
        <SetOfObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:relatedTo"/></ObjectPropertySynset>
        </SetOfObjectPropertySynsets>
      </answer>
      <GetSubObjectProperties direct="true"><owl:ObjectProperty IRI="urn:t:relatedTo"/></GetSubObjectProperties>
      <answer>
        <SetOfObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:sonOf"/></ObjectPropertySynset>
        </SetOfObjectPropertySynsets>
      </answer>
    </requests>
  </case>

  <case name="GetEquivalentObjectProperties finds inverses">
    <why>Clients ask for the equivalents of an inverse to find its names.</why>
    <requests>
      <Tell>
        <owl:InverseObjectProperties>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
          <owl:ObjectProperty IRI="urn:t:hasParent"/>
        </owl:InverseObjectProperties>
        <owl:EquivalentObjectProperties>
          <owl:ObjectProperty IRI="urn:t:hasParent"/>
          <owl:ObjectProperty IRI="urn:t:childOf"/>
        </owl:EquivalentObjectProperties>
      </Tell>
      <answer><OK/></answer>
      <GetEquivalentObjectProperties><owl:ObjectProperty IRI="urn:t:hasParent"/></GetEquivalentObjectProperties>
      <answer>
        <SetOfObjectProperties>
          <owl:ObjectProperty IRI="urn:t:hasParent"/>
          <owl:ObjectProperty IRI="urn:t:childOf"/>
        </SetOfObjectProperties>
      </answer>
      <GetEquivalentObjectProperties>
        <owl:ObjectInverseOf><owl:ObjectProperty IRI="urn:t:hasChild"/></owl:ObjectInverseOf>
      </GetEquivalentObjectProperties>
      <answer>
        <SetOfObjectProperties>
          <owl:ObjectProperty IRI="urn:t:hasParent"/>
          <owl:ObjectProperty IRI="urn:t:childOf"/>
        </SetOfObjectProperties>
      </answer>
      <GetEquivalentObjectProperties>
        <owl:ObjectProperty abbreviatedIRI="owl:topObjectProperty"/>
      </GetEquivalentObjectProperties>
      <answer>
        <SetOfObjectProperties><owl:ObjectProperty abbreviatedIRI="owl:topObjectProperty"/></SetOfObjectProperties>
      </answer>
    </requests>
  </case>

  <case name="GetDisjointObjectProperties gives inherited and inferred ones">
    <why>loathes is below hates, and nothing is in the ranges of both loves and drives.</why>
    <requests>
      <Tell>
        <owl:DisjointObjectProperties>
          <owl:ObjectProperty IRI="urn:t:loves"/>
          <owl:ObjectProperty IRI="urn:t:hates"/>
        </owl:DisjointObjectProperties>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:loathes"/>
          <owl:ObjectProperty IRI="urn:t:hates"/>
        </owl:SubObjectPropertyOf>
        <owl:ObjectPropertyRange>
          <owl:ObjectProperty IRI="urn:t:loves"/>
          <owl:Class IRI="urn:t:Person"/>
        </owl:ObjectPropertyRange>
        <owl:ObjectPropertyRange>
          <owl:ObjectProperty IRI="urn:t:drives"/>
          <owl:ObjectComplementOf><owl:Class IRI="urn:t:Person"/></owl:ObjectComplementOf>
        </owl:ObjectPropertyRange>
        <owl:Declaration><owl:ObjectProperty IRI="urn:t:knows"/></owl:Declaration>
      </Tell>
      <answer><OK/></answer>
      <GetDisjointObjectProperties><owl:ObjectProperty IRI="urn:t:loves"/></GetDisjointObjectProperties>
      <answer>
        <ObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hates"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:loathes"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:drives"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty abbreviatedIRI="owl:bottomObjectProperty"/></ObjectPropertySynset>
        </ObjectPropertySynsets>
      </answer>
    </requests>
  </case>

  <case name="GetSubObjectPropertyHierarchy">
    <why>The empty properties come first, then each property that has other children.</why>
    <requests>
      <Tell>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:hasSon"/>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
        </owl:SubObjectPropertyOf>
        <owl:Declaration><owl:ObjectProperty IRI="urn:t:owns"/></owl:Declaration>
        <owl:ObjectPropertyDomain>
          <owl:ObjectProperty IRI="urn:t:tames"/>
          <owl:Class abbreviatedIRI="owl:Nothing"/>
        </owl:ObjectPropertyDomain>
      </Tell>
      <answer><OK/></answer>
      <GetSubObjectPropertyHierarchy/>
      <answer>
        <ObjectPropertyHierarchy>
          <ObjectPropertySynset>
            <owl:ObjectProperty abbreviatedIRI="owl:bottomObjectProperty"/>
            <owl:ObjectProperty IRI="urn:t:tames"/>
          </ObjectPropertySynset>
          <ObjectPropertySubObjectPropertiesPair>
            <ObjectPropertySynset><owl:ObjectProperty abbreviatedIRI="owl:topObjectProperty"/></ObjectPropertySynset>
            <SubObjectPropertySynsets>
              <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasChild"/></ObjectPropertySynset>
              <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:owns"/></ObjectPropertySynset>
            </SubObjectPropertySynsets>
          </ObjectPropertySubObjectPropertiesPair>
          <ObjectPropertySubObjectPropertiesPair>
            <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasChild"/></ObjectPropertySynset>
            <SubObjectPropertySynsets>
              <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasSon"/></ObjectPropertySynset>
            </SubObjectPropertySynsets>
          </ObjectPropertySubObjectPropertiesPair>
        </ObjectPropertyHierarchy>
      </answer>
      <GetSubObjectPropertyHierarchy><owl:ObjectProperty IRI="urn:t:hasChild"/></GetSubObjectPropertyHierarchy>
      <answer>
        <ObjectPropertyHierarchy>
          <ObjectPropertySynset>
            <owl:ObjectProperty abbreviatedIRI="owl:bottomObjectProperty"/>
            <owl:ObjectProperty IRI="urn:t:tames"/>
          </ObjectPropertySynset>
          <ObjectPropertySubObjectPropertiesPair>
            <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasChild"/></ObjectPropertySynset>
            <SubObjectPropertySynsets>
              <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasSon"/></ObjectPropertySynset>
            </SubObjectPropertySynsets>
          </ObjectPropertySubObjectPropertiesPair>
        </ObjectPropertyHierarchy>
      </answer>
    </requests>
  </case>

  <case name="IsDataPropertySatisfiable">
    <why>No value is both an integer and a string.</why>
    <requests>
      <Tell>
        <owl:DataPropertyRange>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:Datatype abbreviatedIRI="xsd:integer"/>
        </owl:DataPropertyRange>
        <owl:DataPropertyRange>
          <owl:DataProperty IRI="urn:t:odd"/>
          <owl:Datatype abbreviatedIRI="xsd:integer"/>
        </owl:DataPropertyRange>
        <owl:DataPropertyRange>
          <owl:DataProperty IRI="urn:t:odd"/>
          <owl:Datatype abbreviatedIRI="xsd:string"/>
        </owl:DataPropertyRange>
      </Tell>
      <answer><OK/></answer>
      <IsDataPropertySatisfiable><owl:DataProperty IRI="urn:t:age"/></IsDataPropertySatisfiable>
      <answer><BooleanResponse result="true"/></answer>
      <IsDataPropertySatisfiable><owl:DataProperty IRI="urn:t:odd"/></IsDataPropertySatisfiable>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="GetSubDataProperties and GetSuperDataProperties">
    <why>Without direct they run to the bottom and top properties.</why>
    <requests>
      <Tell>
        <owl:SubDataPropertyOf>
          <owl:DataProperty IRI="urn:t:nick"/>
          <owl:DataProperty IRI="urn:t:name"/>
        </owl:SubDataPropertyOf>
        <owl:SubDataPropertyOf>
          <owl:DataProperty IRI="urn:t:name"/>
          <owl:DataProperty IRI="urn:t:label"/>
        </owl:SubDataPropertyOf>
      </Tell>
      <answer><OK/></answer>
      <GetSubDataProperties direct="true"><owl:DataProperty IRI="urn:t:label"/></GetSubDataProperties>
      <answer>
        <SetOfDataPropertySynsets>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:name"/></DataPropertySynset>
        </SetOfDataPropertySynsets>
      </answer>
      <GetSubDataProperties><owl:DataProperty IRI="urn:t:label"/></GetSubDataProperties>
      <answer>
        <SetOfDataPropertySynsets>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:name"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:nick"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty abbreviatedIRI="owl:bottomDataProperty"/></DataPropertySynset>
        </SetOfDataPropertySynsets>
      </answer>
      <GetSuperDataProperties direct="true"><owl:DataProperty IRI="urn:t:nick"/></GetSuperDataProperties>
      <answer>
        <SetOfDataPropertySynsets>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:name"/></DataPropertySynset>
        </SetOfDataPropertySynsets>
      </answer>
      <GetSuperDataProperties><owl:DataProperty IRI="urn:t:nick"/></GetSuperDataProperties>
      <answer>
        <SetOfDataPropertySynsets>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:name"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:label"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty abbreviatedIRI="owl:topDataProperty"/></DataPropertySynset>
        </SetOfDataPropertySynsets>
      </answer>
    </requests>
  </case>

  <case name="GetEquivalentDataProperties">
    <why>Each of the two includes the other.</why>
    <requests>
      <Tell>
        <owl:SubDataPropertyOf>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:DataProperty IRI="urn:t:years"/>
        </owl:SubDataPropertyOf>
        <owl:SubDataPropertyOf>
          <owl:DataProperty IRI="urn:t:years"/>
          <owl:DataProperty IRI="urn:t:age"/>
        </owl:SubDataPropertyOf>
      </Tell>
      <answer><OK/></answer>
      <GetEquivalentDataProperties><owl:DataProperty IRI="urn:t:age"/></GetEquivalentDataProperties>
      <answer>
        <DataPropertySynonyms>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:DataProperty IRI="urn:t:years"/>
        </DataPropertySynonyms>
      </answer>
      <GetEquivalentDataProperties>
        <owl:DataProperty abbreviatedIRI="owl:bottomDataProperty"/>
      </GetEquivalentDataProperties>
      <answer>
        <DataPropertySynonyms><owl:DataProperty abbreviatedIRI="owl:bottomDataProperty"/></DataPropertySynonyms>
      </answer>
    </requests>
  </case>

  <case name="GetDisjointDataProperties gives told and inferred ones">
    <why>born is told to differ from died, and its integers are never the strings of name.</why>
    <requests>
      <Tell>
        <owl:DisjointDataProperties>
          <owl:DataProperty IRI="urn:t:born"/>
          <owl:DataProperty IRI="urn:t:died"/>
        </owl:DisjointDataProperties>
        <owl:DataPropertyRange>
          <owl:DataProperty IRI="urn:t:born"/>
          <owl:Datatype abbreviatedIRI="xsd:integer"/>
        </owl:DataPropertyRange>
        <owl:DataPropertyRange>
          <owl:DataProperty IRI="urn:t:name"/>
          <owl:Datatype abbreviatedIRI="xsd:string"/>
        </owl:DataPropertyRange>
        <owl:Declaration><owl:DataProperty IRI="urn:t:age"/></owl:Declaration>
      </Tell>
      <answer><OK/></answer>
      <GetDisjointDataProperties><owl:DataProperty IRI="urn:t:born"/></GetDisjointDataProperties>
      <answer>
        <DataPropertySynsets>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:died"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:name"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty abbreviatedIRI="owl:bottomDataProperty"/></DataPropertySynset>
        </DataPropertySynsets>
      </answer>
    </requests>
  </case>

  <case name="GetSubDataPropertyHierarchy">
    <why>The bottom property comes first, then each property that has other children.</why>
    <requests>
      <Tell>
        <owl:SubDataPropertyOf>
          <owl:DataProperty IRI="urn:t:nick"/>
          <owl:DataProperty IRI="urn:t:name"/>
        </owl:SubDataPropertyOf>
        <owl:Declaration><owl:DataProperty IRI="urn:t:age"/></owl:Declaration>
      </Tell>
      <answer><OK/></answer>
      <GetSubDataPropertyHierarchy/>
      <answer>
        <DataPropertyHierarchy>
          <DataPropertySynset><owl:DataProperty abbreviatedIRI="owl:bottomDataProperty"/></DataPropertySynset>
          <DataPropertySubDataPropertiesPair>
            <DataPropertySynset><owl:DataProperty abbreviatedIRI="owl:topDataProperty"/></DataPropertySynset>
            <SubDataPropertySynsets>
              <DataPropertySynset><owl:DataProperty IRI="urn:t:name"/></DataPropertySynset>
              <DataPropertySynset><owl:DataProperty IRI="urn:t:age"/></DataPropertySynset>
            </SubDataPropertySynsets>
          </DataPropertySubDataPropertiesPair>
          <DataPropertySubDataPropertiesPair>
            <DataPropertySynset><owl:DataProperty IRI="urn:t:name"/></DataPropertySynset>
            <SubDataPropertySynsets>
              <DataPropertySynset><owl:DataProperty IRI="urn:t:nick"/></DataPropertySynset>
            </SubDataPropertySynsets>
          </DataPropertySubDataPropertiesPair>
        </DataPropertyHierarchy>
      </answer>
    </requests>
  </case>
</cases>
