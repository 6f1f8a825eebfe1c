<!-- Failed requests. Each gets its error in its own place, and the rest go on. -->
<cases protocol="owllink" feature="errors" xmlns:owl="http://www.w3.org/2002/07/owl#">
  <case name="an unknown KB">
    <why>No CreateKB made it.</why>
    <requests>
      <IsKBSatisfiable kb="{unused}"/>
      <answer><KBError/></answer>
      <IsKBSatisfiable/>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>

  <case name="an unknown request">
    <why>It gets an error, and the next one its answer.</why>
    <requests>
      <MakeCoffee/>
      <answer><Error/></answer>
      <IsKBSatisfiable/>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>

  <case name="a request that lacks its operand">
    <why>IsClassSatisfiable needs a class.</why>
    <requests>
      <IsClassSatisfiable/>
      <answer><Error/></answer>
      <IsClassSatisfiable><owl:Class abbreviatedIRI="owl:Thing"/></IsClassSatisfiable>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>

  <case name="an undeclared prefix">
    <why>The abbreviation stands for no IRI.</why>
    <requests>
      <IsClassSatisfiable><owl:Class abbreviatedIRI="nowhere:Cat"/></IsClassSatisfiable>
      <answer><Error/></answer>
    </requests>
  </case>

  <case name="an unknown setting">
    <why>No server has this key.</why>
    <requests>
      <Set key="noSuchSetting"><Literal>true</Literal></Set>
      <answer><Error/></answer>
    </requests>
  </case>

  <case name="a failed Tell changes nothing">
    <why>Its first axiom is sound, but its second has no superclass.</why>
    <requests>
      <Tell>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
        <owl:SubClassOf><owl:Class IRI="urn:t:Dog"/></owl:SubClassOf>
      </Tell>
      <answer><Error/></answer>
      <IsEntailed><owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf></IsEntailed>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="an inconsistent KB has no hierarchy">
    <why>Every subsumption follows from it.</why>
    <requests>
      <Tell>
        <owl:ClassAssertion>
          <owl:Class abbreviatedIRI="owl:Nothing"/>
          <owl:NamedIndividual IRI="urn:t:tom"/>
        </owl:ClassAssertion>
      </Tell>
      <answer><OK/></answer>
      <GetSubClassHierarchy/>
      <answer><UnsatisfiableKBError/></answer>
      <answer><SemanticError/></answer>
      <IsKBSatisfiable/>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="LoadOntologies of an ontology that is nowhere">
    <why>The IRI names no document, so nothing can be loaded. The KB is unchanged.</why>
    <requests>
      <Tell><owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf></Tell>
      <answer><OK/></answer>
      <LoadOntologies><OntologyIRI IRI="{unused}"/></LoadOntologies>
      <answer><Error/></answer>
      <IsEntailed><owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf></IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>
</cases>
