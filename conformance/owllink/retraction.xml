<!-- The retraction extension. -->
<cases protocol="owllink" feature="retraction" xmlns:owl="http://www.w3.org/2002/07/owl#"
       xmlns:ret="http://www.owllink.org/ext/retraction#">
  <case name="Retract removes an axiom and its consequences">
    <why>The route from Cat to Animal is cut.</why>
    <requests>
      <Tell>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Mammal"/></owl:SubClassOf>
        <owl:SubClassOf><owl:Class IRI="urn:t:Mammal"/><owl:Class IRI="urn:t:Animal"/></owl:SubClassOf>
      </Tell>
      <answer><OK/></answer>
      <GetSuperClasses><owl:Class IRI="urn:t:Cat"/></GetSuperClasses>
      <answer>
        <SetOfClassSynsets>
          <ClassSynset><owl:Class IRI="urn:t:Mammal"/></ClassSynset>
          <ClassSynset><owl:Class IRI="urn:t:Animal"/></ClassSynset>
          <ClassSynset><owl:Class abbreviatedIRI="owl:Thing"/></ClassSynset>
        </SetOfClassSynsets>
      </answer>
      <ret:Retract>
        <owl:SubClassOf><owl:Class IRI="urn:t:Mammal"/><owl:Class IRI="urn:t:Animal"/></owl:SubClassOf>
      </ret:Retract>
      <answer><OK/></answer>
      <GetSuperClasses><owl:Class IRI="urn:t:Cat"/></GetSuperClasses>
      <answer>
        <SetOfClassSynsets>
          <ClassSynset><owl:Class IRI="urn:t:Mammal"/></ClassSynset>
          <ClassSynset><owl:Class abbreviatedIRI="owl:Thing"/></ClassSynset>
        </SetOfClassSynsets>
      </answer>
    </requests>
  </case>

  <case name="a consequence with another proof survives">
    <why>Cat is still below Mammal, which is below Animal.</why>
    <requests>
      <Tell>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Mammal"/></owl:SubClassOf>
        <owl:SubClassOf><owl:Class IRI="urn:t:Mammal"/><owl:Class IRI="urn:t:Animal"/></owl:SubClassOf>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Animal"/></owl:SubClassOf>
      </Tell>
      <answer><OK/></answer>
      <ret:Retract>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Animal"/></owl:SubClassOf>
      </ret:Retract>
      <answer><OK/></answer>
      <IsEntailed>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Animal"/></owl:SubClassOf>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>

  <case name="only told axioms can be retracted">
    <why>The axiom is entailed but was never told, so nothing changes.</why>
    <requests>
      <Tell>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Mammal"/></owl:SubClassOf>
        <owl:SubClassOf><owl:Class IRI="urn:t:Mammal"/><owl:Class IRI="urn:t:Animal"/></owl:SubClassOf>
      </Tell>
      <answer><OK/></answer>
      <ret:Retract>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Animal"/></owl:SubClassOf>
      </ret:Retract>
      <answer><OK/></answer>
      <answer><Error/></answer>
      <IsEntailed>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Animal"/></owl:SubClassOf>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>

  <case name="the order of a set of operands does not matter">
    <why>The two axioms are structurally equivalent.</why>
    <requests>
      <Tell>
        <owl:DisjointClasses>
          <owl:Class IRI="urn:t:Cat"/>
          <owl:ObjectUnionOf><owl:Class IRI="urn:t:Dog"/><owl:Class IRI="urn:t:Wolf"/></owl:ObjectUnionOf>
        </owl:DisjointClasses>
      </Tell>
      <answer><OK/></answer>
      <ret:Retract>
        <owl:DisjointClasses>
          <owl:ObjectUnionOf><owl:Class IRI="urn:t:Wolf"/><owl:Class IRI="urn:t:Dog"/></owl:ObjectUnionOf>
          <owl:Class IRI="urn:t:Cat"/>
        </owl:DisjointClasses>
      </ret:Retract>
      <answer><OK/></answer>
      <IsClassSatisfiable>
        <owl:ObjectIntersectionOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Dog"/></owl:ObjectIntersectionOf>
      </IsClassSatisfiable>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>

  <case name="an axiom told twice is there once">
    <why>A KB is a set of axioms.</why>
    <requests>
      <Tell><owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf></Tell>
      <answer><OK/></answer>
      <Tell><owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf></Tell>
      <answer><OK/></answer>
      <ret:Retract>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
      </ret:Retract>
      <answer><OK/></answer>
      <IsEntailed><owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf></IsEntailed>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="Retract cures an inconsistency">
    <why>Without the second assertion, tom is just a cat.</why>
    <requests>
      <Tell>
        <owl:DisjointClasses><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Dog"/></owl:DisjointClasses>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Cat"/><owl:NamedIndividual IRI="urn:t:tom"/></owl:ClassAssertion>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Dog"/><owl:NamedIndividual IRI="urn:t:tom"/></owl:ClassAssertion>
      </Tell>
      <answer><OK/></answer>
      <IsKBSatisfiable/>
      <answer><BooleanResponse result="false"/></answer>
      <ret:Retract>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Dog"/><owl:NamedIndividual IRI="urn:t:tom"/></owl:ClassAssertion>
      </ret:Retract>
      <answer><OK/></answer>
      <GetTypes direct="true"><owl:NamedIndividual IRI="urn:t:tom"/></GetTypes>
      <answer><ClassSynsets><ClassSynset><owl:Class IRI="urn:t:Cat"/></ClassSynset></ClassSynsets></answer>
    </requests>
  </case>
</cases>
