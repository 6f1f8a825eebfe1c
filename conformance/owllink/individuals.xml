<!-- Types, instances, equality and property assertions. -->
<cases protocol="owllink" feature="individuals" xmlns:owl="http://www.w3.org/2002/07/owl#">
  <case name="GetTypes and GetFlattenedTypes">
    <why>ann is a Human, so a Person and an Animal.</why>
    <requests>
      <Tell>
        <owl:EquivalentClasses><owl:Class IRI="urn:t:Human"/><owl:Class IRI="urn:t:Person"/></owl:EquivalentClasses>
        <owl:SubClassOf><owl:Class IRI="urn:t:Person"/><owl:Class IRI="urn:t:Animal"/></owl:SubClassOf>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Human"/><owl:NamedIndividual IRI="urn:t:ann"/></owl:ClassAssertion>
      </Tell>
      <answer><OK/></answer>
      <GetTypes direct="true"><owl:NamedIndividual IRI="urn:t:ann"/></GetTypes>
      <answer>
        <ClassSynsets>
          <ClassSynset><owl:Class IRI="urn:t:Human"/><owl:Class IRI="urn:t:Person"/></ClassSynset>
        </ClassSynsets>
      </answer>
      <GetTypes><owl:NamedIndividual IRI="urn:t:ann"/></GetTypes>
      <answer>
        <ClassSynsets>
          <ClassSynset><owl:Class IRI="urn:t:Human"/><owl:Class IRI="urn:t:Person"/></ClassSynset>
          <ClassSynset><owl:Class IRI="urn:t:Animal"/></ClassSynset>
          <ClassSynset><owl:Class abbreviatedIRI="owl:Thing"/></ClassSynset>
        </ClassSynsets>
      </answer>
      <GetFlattenedTypes><owl:NamedIndividual IRI="urn:t:ann"/></GetFlattenedTypes>
      <answer>
        <Classes>
          <owl:Class IRI="urn:t:Human"/>
          <owl:Class IRI="urn:t:Person"/>
          <owl:Class IRI="urn:t:Animal"/>
          <owl:Class abbreviatedIRI="owl:Thing"/>
        </Classes>
      </answer>
    </requests>
  </case>

  <case name="GetInstances groups equal individuals" needs="no-unique-names">
    <why>tom and thomas are one cat. kit is a kitten, so not a direct instance.</why>
    <requests>
      <Tell>
        <owl:SubClassOf><owl:Class IRI="urn:t:Kitten"/><owl:Class IRI="urn:t:Cat"/></owl:SubClassOf>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Cat"/><owl:NamedIndividual IRI="urn:t:tom"/></owl:ClassAssertion>
        <owl:SameIndividual>
          <owl:NamedIndividual IRI="urn:t:tom"/>
          <owl:NamedIndividual IRI="urn:t:thomas"/>
        </owl:SameIndividual>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Kitten"/><owl:NamedIndividual IRI="urn:t:kit"/></owl:ClassAssertion>
      </Tell>
      <answer><OK/></answer>
      <GetInstances><owl:Class IRI="urn:t:Cat"/></GetInstances>
      <answer>
        <SetOfIndividualSynsets>
          <IndividualSynset>
            <owl:NamedIndividual IRI="urn:t:tom"/>
            <owl:NamedIndividual IRI="urn:t:thomas"/>
          </IndividualSynset>
          <IndividualSynset><owl:NamedIndividual IRI="urn:t:kit"/></IndividualSynset>
        </SetOfIndividualSynsets>
      </answer>
      <GetInstances direct="true"><owl:Class IRI="urn:t:Cat"/></GetInstances>
      <answer>
        <SetOfIndividualSynsets>
          <IndividualSynset>
            <owl:NamedIndividual IRI="urn:t:tom"/>
            <owl:NamedIndividual IRI="urn:t:thomas"/>
          </IndividualSynset>
        </SetOfIndividualSynsets>
      </answer>
      <GetFlattenedInstances><owl:Class IRI="urn:t:Cat"/></GetFlattenedInstances>
      <answer>
        <SetOfIndividuals>
          <owl:NamedIndividual IRI="urn:t:tom"/>
          <owl:NamedIndividual IRI="urn:t:thomas"/>
          <owl:NamedIndividual IRI="urn:t:kit"/>
        </SetOfIndividuals>
      </answer>
    </requests>
  </case>

  <case name="GetFlattenedInstances takes any class expression">
    <why>Only ann is known to own a cat.</why>
    <requests>
      <Tell>
        <owl:ObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:owns"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:NamedIndividual IRI="urn:t:tom"/>
        </owl:ObjectPropertyAssertion>
        <owl:ObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:owns"/>
          <owl:NamedIndividual IRI="urn:t:bob"/>
          <owl:NamedIndividual IRI="urn:t:rex"/>
        </owl:ObjectPropertyAssertion>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Cat"/><owl:NamedIndividual IRI="urn:t:tom"/></owl:ClassAssertion>
      </Tell>
      <answer><OK/></answer>
      <GetFlattenedInstances>
        <owl:ObjectSomeValuesFrom>
          <owl:ObjectProperty IRI="urn:t:owns"/>
          <owl:Class IRI="urn:t:Cat"/>
        </owl:ObjectSomeValuesFrom>
      </GetFlattenedInstances>
      <answer><SetOfIndividuals><owl:NamedIndividual IRI="urn:t:ann"/></SetOfIndividuals></answer>
    </requests>
  </case>

  <case name="GetSameIndividuals gives inferred ones" needs="no-unique-names">
    <why>ann has one mother, and an individual is the same as itself.</why>
    <requests>
      <Tell>
        <owl:FunctionalObjectProperty><owl:ObjectProperty IRI="urn:t:hasMother"/></owl:FunctionalObjectProperty>
        <owl:ObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:hasMother"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:NamedIndividual IRI="urn:t:eve"/>
        </owl:ObjectPropertyAssertion>
        <owl:ObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:hasMother"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:NamedIndividual IRI="urn:t:eva"/>
        </owl:ObjectPropertyAssertion>
      </Tell>
      <answer><OK/></answer>
      <GetSameIndividuals><owl:NamedIndividual IRI="urn:t:eve"/></GetSameIndividuals>
      <answer>
        <IndividualSynonyms>
          <owl:NamedIndividual IRI="urn:t:eve"/>
          <owl:NamedIndividual IRI="urn:t:eva"/>
        </IndividualSynonyms>
      </answer>
      <GetSameIndividuals><owl:NamedIndividual IRI="urn:t:ann"/></GetSameIndividuals>
      <answer><IndividualSynonyms><owl:NamedIndividual IRI="urn:t:ann"/></IndividualSynonyms></answer>
    </requests>
  </case>

  <case name="GetDifferentIndividuals gives told and inferred ones" needs="no-unique-names">
    <why>kit is told to differ from tom, and rex is a dog. ann may be tom.</why>
    <requests>
      <Tell>
        <owl:DifferentIndividuals>
          <owl:NamedIndividual IRI="urn:t:tom"/>
          <owl:NamedIndividual IRI="urn:t:kit"/>
        </owl:DifferentIndividuals>
        <owl:DisjointClasses><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Dog"/></owl:DisjointClasses>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Cat"/><owl:NamedIndividual IRI="urn:t:tom"/></owl:ClassAssertion>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Dog"/><owl:NamedIndividual IRI="urn:t:rex"/></owl:ClassAssertion>
        <owl:SameIndividual>
          <owl:NamedIndividual IRI="urn:t:rex"/>
          <owl:NamedIndividual IRI="urn:t:king"/>
        </owl:SameIndividual>
        <owl:Declaration><owl:NamedIndividual IRI="urn:t:ann"/></owl:Declaration>
      </Tell>
      <answer><OK/></answer>
      <GetDifferentIndividuals><owl:NamedIndividual IRI="urn:t:tom"/></GetDifferentIndividuals>
      <answer>
        <SetOfIndividualSynsets>
          <IndividualSynset><owl:NamedIndividual IRI="urn:t:kit"/></IndividualSynset>
          <IndividualSynset>
            <owl:NamedIndividual IRI="urn:t:rex"/>
            <owl:NamedIndividual IRI="urn:t:king"/>
          </IndividualSynset>
        </SetOfIndividualSynsets>
      </answer>
      <GetFlattenedDifferentIndividuals><owl:NamedIndividual IRI="urn:t:tom"/></GetFlattenedDifferentIndividuals>
      <answer>
        <SetOfIndividuals>
          <owl:NamedIndividual IRI="urn:t:kit"/>
          <owl:NamedIndividual IRI="urn:t:rex"/>
          <owl:NamedIndividual IRI="urn:t:king"/>
        </SetOfIndividuals>
      </answer>
    </requests>
  </case>

  <case name="GetObjectPropertyTargets and Sources follow a chain">
    <why>A parent's brother is an uncle.</why>
    <requests>
      <Tell>
        <owl:SubObjectPropertyOf>
          <owl:ObjectPropertyChain>
            <owl:ObjectProperty IRI="urn:t:hasParent"/>
            <owl:ObjectProperty IRI="urn:t:hasBrother"/>
          </owl:ObjectPropertyChain>
          <owl:ObjectProperty IRI="urn:t:hasUncle"/>
        </owl:SubObjectPropertyOf>
        <owl:ObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:hasParent"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:NamedIndividual IRI="urn:t:eve"/>
        </owl:ObjectPropertyAssertion>
        <owl:ObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:hasBrother"/>
          <owl:NamedIndividual IRI="urn:t:eve"/>
          <owl:NamedIndividual IRI="urn:t:bob"/>
        </owl:ObjectPropertyAssertion>
      </Tell>
      <answer><OK/></answer>
      <GetObjectPropertyTargets>
        <owl:ObjectProperty IRI="urn:t:hasUncle"/>
        <owl:NamedIndividual IRI="urn:t:ann"/>
      </GetObjectPropertyTargets>
      <answer>
        <SetOfIndividualSynsets>
          <IndividualSynset><owl:NamedIndividual IRI="urn:t:bob"/></IndividualSynset>
        </SetOfIndividualSynsets>
      </answer>
      <GetObjectPropertySources>
        <owl:ObjectProperty IRI="urn:t:hasUncle"/>
        <owl:NamedIndividual IRI="urn:t:bob"/>
      </GetObjectPropertySources>
      <answer>
        <SetOfIndividualSynsets>
          <IndividualSynset><owl:NamedIndividual IRI="urn:t:ann"/></IndividualSynset>
        </SetOfIndividualSynsets>
      </answer>
      <GetFlattenedObjectPropertyTargets>
        <owl:ObjectProperty IRI="urn:t:hasUncle"/>
        <owl:NamedIndividual IRI="urn:t:eve"/>
      </GetFlattenedObjectPropertyTargets>
      <answer><SetOfIndividuals/></answer>
      <GetFlattenedObjectPropertySources>
        <owl:ObjectProperty IRI="urn:t:hasParent"/>
        <owl:NamedIndividual IRI="urn:t:eve"/>
      </GetFlattenedObjectPropertySources>
      <answer><SetOfIndividuals><owl:NamedIndividual IRI="urn:t:ann"/></SetOfIndividuals></answer>
    </requests>
  </case>

  <case name="negative targets and sources">
    <why>ann is told not to own kit, and she owns only cats, which rex is not. She may own tom.</why>
    <requests>
      <Tell>
        <owl:NegativeObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:owns"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:NamedIndividual IRI="urn:t:kit"/>
        </owl:NegativeObjectPropertyAssertion>
        <owl:ClassAssertion>
          <owl:ObjectAllValuesFrom>
            <owl:ObjectProperty IRI="urn:t:owns"/>
            <owl:Class IRI="urn:t:Cat"/>
          </owl:ObjectAllValuesFrom>
          <owl:NamedIndividual IRI="urn:t:ann"/>
        </owl:ClassAssertion>
        <owl:ClassAssertion>
          <owl:ObjectComplementOf><owl:Class IRI="urn:t:Cat"/></owl:ObjectComplementOf>
          <owl:NamedIndividual IRI="urn:t:rex"/>
        </owl:ClassAssertion>
        <owl:Declaration><owl:NamedIndividual IRI="urn:t:tom"/></owl:Declaration>
      </Tell>
      <answer><OK/></answer>
      <GetObjectPropertyTargets negative="true">
        <owl:ObjectProperty IRI="urn:t:owns"/>
        <owl:NamedIndividual IRI="urn:t:ann"/>
      </GetObjectPropertyTargets>
      <answer>
        <SetOfIndividualSynsets>
          <IndividualSynset><owl:NamedIndividual IRI="urn:t:kit"/></IndividualSynset>
          <IndividualSynset><owl:NamedIndividual IRI="urn:t:rex"/></IndividualSynset>
        </SetOfIndividualSynsets>
      </answer>
      <GetFlattenedObjectPropertySources negative="true">
        <owl:ObjectProperty IRI="urn:t:owns"/>
        <owl:NamedIndividual IRI="urn:t:rex"/>
      </GetFlattenedObjectPropertySources>
      <answer><SetOfIndividuals><owl:NamedIndividual IRI="urn:t:ann"/></SetOfIndividuals></answer>
    </requests>
  </case>

  <case name="the object properties of a source, a target and a pair">
    <why>A son is a child, and the top property relates every pair.</why>
    <requests>
      <Tell>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:hasSon"/>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
        </owl:SubObjectPropertyOf>
        <owl:ObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:hasSon"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:NamedIndividual IRI="urn:t:bob"/>
        </owl:ObjectPropertyAssertion>
        <owl:ObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:owns"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:NamedIndividual IRI="urn:t:rex"/>
        </owl:ObjectPropertyAssertion>
        <owl:ObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:feeds"/>
          <owl:NamedIndividual IRI="urn:t:bob"/>
          <owl:NamedIndividual IRI="urn:t:rex"/>
        </owl:ObjectPropertyAssertion>
      </Tell>
      <answer><OK/></answer>
      <GetObjectPropertiesOfSource><owl:NamedIndividual IRI="urn:t:ann"/></GetObjectPropertiesOfSource>
      <answer>
        <SetOfObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasSon"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasChild"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:owns"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty abbreviatedIRI="owl:topObjectProperty"/></ObjectPropertySynset>
        </SetOfObjectPropertySynsets>
      </answer>
      <GetObjectPropertiesOfTarget><owl:NamedIndividual IRI="urn:t:rex"/></GetObjectPropertiesOfTarget>
      <answer>
        <SetOfObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:owns"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:feeds"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty abbreviatedIRI="owl:topObjectProperty"/></ObjectPropertySynset>
        </SetOfObjectPropertySynsets>
      </answer>
      <GetObjectPropertiesBetween>
        <owl:NamedIndividual IRI="urn:t:ann"/>
        <owl:NamedIndividual IRI="urn:t:bob"/>
      </GetObjectPropertiesBetween>
      <answer>
        <SetOfObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasSon"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasChild"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty abbreviatedIRI="owl:topObjectProperty"/></ObjectPropertySynset>
        </SetOfObjectPropertySynsets>
      </answer>
      <GetObjectPropertiesBetween>
        <owl:NamedIndividual IRI="urn:t:bob"/>
        <owl:NamedIndividual IRI="urn:t:ann"/>
      </GetObjectPropertiesBetween>
      <answer>
        <SetOfObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty abbreviatedIRI="owl:topObjectProperty"/></ObjectPropertySynset>
        </SetOfObjectPropertySynsets>
      </answer>
    </requests>
  </case>

  <case name="object properties that are known not to hold">
    <why>bob is not ann's child, so not her son. The bottom property relates no pair.</why>
    <requests>
      <Tell>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:hasSon"/>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
        </owl:SubObjectPropertyOf>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
          <owl:ObjectProperty IRI="urn:t:knows"/>
        </owl:SubObjectPropertyOf>
        <owl:NegativeObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:NamedIndividual IRI="urn:t:bob"/>
        </owl:NegativeObjectPropertyAssertion>
      </Tell>
      <answer><OK/></answer>
      <GetObjectPropertiesBetween negative="true">
        <owl:NamedIndividual IRI="urn:t:ann"/>
        <owl:NamedIndividual IRI="urn:t:bob"/>
      </GetObjectPropertiesBetween>
      <answer>
        <SetOfObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasChild"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasSon"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty abbreviatedIRI="owl:bottomObjectProperty"/></ObjectPropertySynset>
        </SetOfObjectPropertySynsets>
      </answer>
      <GetObjectPropertiesOfSource negative="true"><owl:NamedIndividual IRI="urn:t:ann"/></GetObjectPropertiesOfSource>
      <answer>
        <SetOfObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasChild"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty IRI="urn:t:hasSon"/></ObjectPropertySynset>
          <ObjectPropertySynset><owl:ObjectProperty abbreviatedIRI="owl:bottomObjectProperty"/></ObjectPropertySynset>
        </SetOfObjectPropertySynsets>
      </answer>
      <GetObjectPropertiesOfTarget negative="true"><owl:NamedIndividual IRI="urn:t:ann"/></GetObjectPropertiesOfTarget>
      <answer>
        <SetOfObjectPropertySynsets>
          <ObjectPropertySynset><owl:ObjectProperty abbreviatedIRI="owl:bottomObjectProperty"/></ObjectPropertySynset>
        </SetOfObjectPropertySynsets>
      </answer>
    </requests>
  </case>

  <case name="GetDataPropertyTargets gives entailed values">
    <why>One name is told, one comes from a subproperty and one from ann's class. Rob is bob's.</why>
    <requests>
      <Tell>
        <owl:SubDataPropertyOf>
          <owl:DataProperty IRI="urn:t:nick"/>
          <owl:DataProperty IRI="urn:t:name"/>
        </owl:SubDataPropertyOf>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:name"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">Ann</owl:Literal>
        </owl:DataPropertyAssertion>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:nick"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">Nan</owl:Literal>
        </owl:DataPropertyAssertion>
        <owl:SubClassOf>
          <owl:Class IRI="urn:t:Smith"/>
          <owl:DataHasValue>
            <owl:DataProperty IRI="urn:t:name"/>
            <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">Smith</owl:Literal>
          </owl:DataHasValue>
        </owl:SubClassOf>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Smith"/><owl:NamedIndividual IRI="urn:t:ann"/></owl:ClassAssertion>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:name"/>
          <owl:NamedIndividual IRI="urn:t:bob"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">Rob</owl:Literal>
        </owl:DataPropertyAssertion>
      </Tell>
      <answer><OK/></answer>
      <GetDataPropertyTargets>
        <owl:DataProperty IRI="urn:t:name"/>
        <owl:NamedIndividual IRI="urn:t:ann"/>
      </GetDataPropertyTargets>
      <answer>
        <SetOfLiterals>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">Ann</owl:Literal>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">Nan</owl:Literal>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">Smith</owl:Literal>
        </SetOfLiterals>
      </answer>
      <GetDataPropertyTargets>
        <owl:DataProperty IRI="urn:t:nick"/>
        <owl:NamedIndividual IRI="urn:t:bob"/>
      </GetDataPropertyTargets>
      <answer><SetOfLiterals/></answer>
    </requests>
  </case>

  <case name="a value that is one of two is not entailed">
    <why>Some models give ann 1, and others 2. bob cannot have 1, which leaves 2.</why>
    <requests>
      <Tell>
        <owl:SubClassOf>
          <owl:Class IRI="urn:t:Player"/>
          <owl:DataSomeValuesFrom>
            <owl:DataProperty IRI="urn:t:team"/>
            <owl:DataOneOf>
              <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">1</owl:Literal>
              <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">2</owl:Literal>
            </owl:DataOneOf>
          </owl:DataSomeValuesFrom>
        </owl:SubClassOf>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Player"/><owl:NamedIndividual IRI="urn:t:ann"/></owl:ClassAssertion>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Player"/><owl:NamedIndividual IRI="urn:t:bob"/></owl:ClassAssertion>
        <owl:NegativeDataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:team"/>
          <owl:NamedIndividual IRI="urn:t:bob"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">1</owl:Literal>
        </owl:NegativeDataPropertyAssertion>
      </Tell>
      <answer><OK/></answer>
      <GetDataPropertyTargets>
        <owl:DataProperty IRI="urn:t:team"/>
        <owl:NamedIndividual IRI="urn:t:ann"/>
      </GetDataPropertyTargets>
      <answer><SetOfLiterals/></answer>
      <GetDataPropertyTargets>
        <owl:DataProperty IRI="urn:t:team"/>
        <owl:NamedIndividual IRI="urn:t:bob"/>
      </GetDataPropertyTargets>
      <answer>
        <SetOfLiterals>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">2</owl:Literal>
        </SetOfLiterals>
      </answer>
    </requests>
  </case>

  <case name="a value that no axiom spells out">
    <why>The only integer above 4 and below 6 is 5.</why>
    <requests>
      <Tell>
        <owl:ClassAssertion>
          <owl:DataSomeValuesFrom>
            <owl:DataProperty IRI="urn:t:age"/>
            <owl:DatatypeRestriction>
              <owl:Datatype abbreviatedIRI="xsd:integer"/>
              <owl:FacetRestriction facet="http://www.w3.org/2001/XMLSchema#minExclusive">
                <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">4</owl:Literal>
              </owl:FacetRestriction>
              <owl:FacetRestriction facet="http://www.w3.org/2001/XMLSchema#maxExclusive">
                <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">6</owl:Literal>
              </owl:FacetRestriction>
            </owl:DatatypeRestriction>
          </owl:DataSomeValuesFrom>
          <owl:NamedIndividual IRI="urn:t:ann"/>
        </owl:ClassAssertion>
      </Tell>
      <answer><OK/></answer>
      <GetDataPropertyTargets>
        <owl:DataProperty IRI="urn:t:age"/>
        <owl:NamedIndividual IRI="urn:t:ann"/>
      </GetDataPropertyTargets>
      <answer>
        <SetOfLiterals>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">5</owl:Literal>
        </SetOfLiterals>
      </answer>
    </requests>
  </case>

  <case name="GetDataPropertySources, positive and negative">
    <why>bob has one age, and it is not 40. eve's age is unknown.</why>
    <requests>
      <Tell>
        <owl:FunctionalDataProperty><owl:DataProperty IRI="urn:t:age"/></owl:FunctionalDataProperty>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">40</owl:Literal>
        </owl:DataPropertyAssertion>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:NamedIndividual IRI="urn:t:bob"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">7</owl:Literal>
        </owl:DataPropertyAssertion>
        <owl:Declaration><owl:NamedIndividual IRI="urn:t:eve"/></owl:Declaration>
      </Tell>
      <answer><OK/></answer>
      <GetDataPropertySources>
        <owl:DataProperty IRI="urn:t:age"/>
        <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">40</owl:Literal>
      </GetDataPropertySources>
      <answer>
        <SetOfIndividualSynsets>
          <IndividualSynset><owl:NamedIndividual IRI="urn:t:ann"/></IndividualSynset>
        </SetOfIndividualSynsets>
      </answer>
      <GetFlattenedDataPropertySources negative="true">
        <owl:DataProperty IRI="urn:t:age"/>
        <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">40</owl:Literal>
      </GetFlattenedDataPropertySources>
      <answer><SetOfIndividuals><owl:NamedIndividual IRI="urn:t:bob"/></SetOfIndividuals></answer>
    </requests>
  </case>

  <case name="the data properties of a source, a literal and a pair">
    <why>A nickname is a name, and the top property relates everything to every value.</why>
    <requests>
      <Tell>
        <owl:SubDataPropertyOf>
          <owl:DataProperty IRI="urn:t:nick"/>
          <owl:DataProperty IRI="urn:t:name"/>
        </owl:SubDataPropertyOf>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:nick"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">Nan</owl:Literal>
        </owl:DataPropertyAssertion>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">40</owl:Literal>
        </owl:DataPropertyAssertion>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:shoe"/>
          <owl:NamedIndividual IRI="urn:t:bob"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">40</owl:Literal>
        </owl:DataPropertyAssertion>
      </Tell>
      <answer><OK/></answer>
      <GetDataPropertiesOfSource><owl:NamedIndividual IRI="urn:t:ann"/></GetDataPropertiesOfSource>
      <answer>
        <SetOfDataPropertySynsets>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:nick"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:name"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:age"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty abbreviatedIRI="owl:topDataProperty"/></DataPropertySynset>
        </SetOfDataPropertySynsets>
      </answer>
      <GetDataPropertiesOfLiteral>
        <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">40</owl:Literal>
      </GetDataPropertiesOfLiteral>
      <answer>
        <SetOfDataPropertySynsets>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:age"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:shoe"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty abbreviatedIRI="owl:topDataProperty"/></DataPropertySynset>
        </SetOfDataPropertySynsets>
      </answer>
      <GetDataPropertiesBetween>
        <owl:NamedIndividual IRI="urn:t:ann"/>
        <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">Nan</owl:Literal>
      </GetDataPropertiesBetween>
      <answer>
        <SetOfDataPropertySynsets>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:nick"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:name"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty abbreviatedIRI="owl:topDataProperty"/></DataPropertySynset>
        </SetOfDataPropertySynsets>
      </answer>
    </requests>
  </case>

  <case name="data properties that are known not to hold">
    <why>Rob is not ann's name, so not her nickname. The bottom property has no values.</why>
    <requests>
      <Tell>
        <owl:SubDataPropertyOf>
          <owl:DataProperty IRI="urn:t:nick"/>
          <owl:DataProperty IRI="urn:t:name"/>
        </owl:SubDataPropertyOf>
        <owl:NegativeDataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:name"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">Rob</owl:Literal>
        </owl:NegativeDataPropertyAssertion>
        <owl:Declaration><owl:DataProperty IRI="urn:t:age"/></owl:Declaration>
      </Tell>
      <answer><OK/></answer>
      <GetDataPropertiesBetween negative="true">
        <owl:NamedIndividual IRI="urn:t:ann"/>
        <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">Rob</owl:Literal>
      </GetDataPropertiesBetween>
      <answer>
        <SetOfDataPropertySynsets>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:name"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:nick"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty abbreviatedIRI="owl:bottomDataProperty"/></DataPropertySynset>
        </SetOfDataPropertySynsets>
      </answer>
      <GetDataPropertiesOfSource negative="true"><owl:NamedIndividual IRI="urn:t:ann"/></GetDataPropertiesOfSource>
      <answer>
        <SetOfDataPropertySynsets>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:name"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty IRI="urn:t:nick"/></DataPropertySynset>
          <DataPropertySynset><owl:DataProperty abbreviatedIRI="owl:bottomDataProperty"/></DataPropertySynset>
        </SetOfDataPropertySynsets>
      </answer>
      <GetDataPropertiesOfLiteral negative="true">
        <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">Nan</owl:Literal>
      </GetDataPropertiesOfLiteral>
      <answer>
        <SetOfDataPropertySynsets>
          <DataPropertySynset><owl:DataProperty abbreviatedIRI="owl:bottomDataProperty"/></DataPropertySynset>
        </SetOfDataPropertySynsets>
      </answer>
    </requests>
  </case>
</cases>
