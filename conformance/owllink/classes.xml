<!-- The class hierarchy. -->
<cases protocol="owllink" feature="classes" xmlns:owl="http://www.w3.org/2002/07/owl#">
  <case name="IsClassSatisfiable takes any class expression">
    <why>Cats exist, but no cat is a dog.</why>
    <requests>
      <Tell><owl:DisjointClasses><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Dog"/></owl:DisjointClasses></Tell>
      <answer><OK/></answer>
      <IsClassSatisfiable><owl:Class IRI="urn:t:Cat"/></IsClassSatisfiable>
      <answer><BooleanResponse result="true"/></answer>
      <IsClassSatisfiable>
        <owl:ObjectSomeValuesFrom>
          <owl:ObjectProperty IRI="urn:t:owns"/>
          <owl:ObjectIntersectionOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Dog"/></owl:ObjectIntersectionOf>
        </owl:ObjectSomeValuesFrom>
      </IsClassSatisfiable>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="GetSubClasses, direct and not">
    <why>Without direct it gives all that is strictly below, down to Nothing.</why>
    <requests>
      <Tell>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
        <owl:SubClassOf><owl:Class IRI="urn:t:Dog"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
        <owl:SubClassOf><owl:Class IRI="urn:t:Kitten"/><owl:Class IRI="urn:t:Cat"/></owl:SubClassOf>
      </Tell>
      <answer><OK/></answer>
      <GetSubClasses direct="true"><owl:Class IRI="urn:t:Pet"/></GetSubClasses>
      <answer>
        <SetOfClassSynsets>
          <ClassSynset><owl:Class IRI="urn:t:Cat"/></ClassSynset>
          <ClassSynset><owl:Class IRI="urn:t:Dog"/></ClassSynset>
        </SetOfClassSynsets>
      </answer>
      <GetSubClasses><owl:Class IRI="urn:t:Pet"/></GetSubClasses>
      <answer>
        <SetOfClassSynsets>
          <ClassSynset><owl:Class IRI="urn:t:Cat"/></ClassSynset>
          <ClassSynset><owl:Class IRI="urn:t:Dog"/></ClassSynset>
          <ClassSynset><owl:Class IRI="urn:t:Kitten"/></ClassSynset>
          <ClassSynset><owl:Class abbreviatedIRI="owl:Nothing"/></ClassSynset>
        </SetOfClassSynsets>
      </answer>
      <GetSubClasses><owl:Class abbreviatedIRI="owl:Nothing"/></GetSubClasses>
      <answer><SetOfClassSynsets/></answer>
    </requests>
  </case>

  <case name="GetSuperClasses, direct and not">
    <why>Without direct it gives all that is strictly above, up to Thing.</why>
    <requests>
      <Tell>
        <owl:SubClassOf><owl:Class IRI="urn:t:Child"/><owl:Class IRI="urn:t:Human"/></owl:SubClassOf>
        <owl:EquivalentClasses><owl:Class IRI="urn:t:Human"/><owl:Class IRI="urn:t:Person"/></owl:EquivalentClasses>
        <owl:SubClassOf><owl:Class IRI="urn:t:Person"/><owl:Class IRI="urn:t:Animal"/></owl:SubClassOf>
      </Tell>
      <answer><OK/></answer>
      <GetSuperClasses direct="true"><owl:Class IRI="urn:t:Child"/></GetSuperClasses>
      <answer>
        <SetOfClassSynsets>
          <ClassSynset><owl:Class IRI="urn:t:Human"/><owl:Class IRI="urn:t:Person"/></ClassSynset>
        </SetOfClassSynsets>
      </answer>
      <GetSuperClasses><owl:Class IRI="urn:t:Child"/></GetSuperClasses>
      <answer>
        <SetOfClassSynsets>
          <ClassSynset><owl:Class IRI="urn:t:Human"/><owl:Class IRI="urn:t:Person"/></ClassSynset>
          <ClassSynset><owl:Class IRI="urn:t:Animal"/></ClassSynset>
          <ClassSynset><owl:Class abbreviatedIRI="owl:Thing"/></ClassSynset>
        </SetOfClassSynsets>
      </answer>
      <GetSuperClasses><owl:Class abbreviatedIRI="owl:Thing"/></GetSuperClasses>
      <answer><SetOfClassSynsets/></answer>
    </requests>
  </case>

  <case name="a class expression has a place in the hierarchy">
    <why>An owner of a pet lies between the two defined classes.</why>
    <requests>
      <Tell>
        <owl:EquivalentClasses>
          <owl:Class IRI="urn:t:Owner"/>
          <owl:ObjectSomeValuesFrom>
            <owl:ObjectProperty IRI="urn:t:owns"/>
            <owl:Class abbreviatedIRI="owl:Thing"/>
          </owl:ObjectSomeValuesFrom>
        </owl:EquivalentClasses>
        <owl:EquivalentClasses>
          <owl:Class IRI="urn:t:CatOwner"/>
          <owl:ObjectSomeValuesFrom>
            <owl:ObjectProperty IRI="urn:t:owns"/>
            <owl:Class IRI="urn:t:Cat"/>
          </owl:ObjectSomeValuesFrom>
        </owl:EquivalentClasses>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
      </Tell>
      <answer><OK/></answer>
      <GetSuperClasses direct="true">
        <owl:ObjectSomeValuesFrom>
          <owl:ObjectProperty IRI="urn:t:owns"/>
          <owl:Class IRI="urn:t:Pet"/>
        </owl:ObjectSomeValuesFrom>
      </GetSuperClasses>
      <answer><SetOfClassSynsets><ClassSynset><owl:Class IRI="urn:t:Owner"/></ClassSynset></SetOfClassSynsets></answer>
      <GetSubClasses direct="true">
        <owl:ObjectSomeValuesFrom>
          <owl:ObjectProperty IRI="urn:t:owns"/>
          <owl:Class IRI="urn:t:Pet"/>
        </owl:ObjectSomeValuesFrom>
      </GetSubClasses>
      <answer>
        <SetOfClassSynsets><ClassSynset><owl:Class IRI="urn:t:CatOwner"/></ClassSynset></SetOfClassSynsets>
      </answer>
      <GetEquivalentClasses>
        <owl:ObjectSomeValuesFrom>
          <owl:ObjectProperty IRI="urn:t:owns"/>
          <owl:Class IRI="urn:t:Pet"/>
        </owl:ObjectSomeValuesFrom>
      </GetEquivalentClasses>
      <answer><SetOfClasses/></answer>
    </requests>
  </case>

  <case name="GetEquivalentClasses includes the class itself">
    <why>Clients find the unsatisfiable classes as the equivalents of Nothing.</why>
    <requests>
      <Tell>
        <owl:EquivalentClasses><owl:Class IRI="urn:t:Human"/><owl:Class IRI="urn:t:Person"/></owl:EquivalentClasses>
        <owl:SubClassOf><owl:Class IRI="urn:t:Unicorn"/><owl:Class abbreviatedIRI="owl:Nothing"/></owl:SubClassOf>
      </Tell>
      <answer><OK/></answer>
      <GetEquivalentClasses><owl:Class IRI="urn:t:Human"/></GetEquivalentClasses>
      <answer><SetOfClasses><owl:Class IRI="urn:t:Human"/><owl:Class IRI="urn:t:Person"/></SetOfClasses></answer>
      <GetEquivalentClasses><owl:Class abbreviatedIRI="owl:Nothing"/></GetEquivalentClasses>
      <answer>
        <SetOfClasses><owl:Class abbreviatedIRI="owl:Nothing"/><owl:Class IRI="urn:t:Unicorn"/></SetOfClasses>
      </answer>
    </requests>
  </case>

  <case name="GetDisjointClasses gives inherited and inferred ones">
    <why>
      A puppy is a dog, Other is the complement of Cat, and Nothing is disjoint from everything. A pet may be a cat.
    </why>
    <requests>
      <Tell>
        <owl:DisjointClasses><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Dog"/></owl:DisjointClasses>
        <owl:SubClassOf><owl:Class IRI="urn:t:Puppy"/><owl:Class IRI="urn:t:Dog"/></owl:SubClassOf>
        <owl:EquivalentClasses>
          <owl:Class IRI="urn:t:Other"/>
          <owl:ObjectComplementOf><owl:Class IRI="urn:t:Cat"/></owl:ObjectComplementOf>
        </owl:EquivalentClasses>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
      </Tell>
      <answer><OK/></answer>
      <GetDisjointClasses><owl:Class IRI="urn:t:Cat"/></GetDisjointClasses>
      <answer>
        <ClassSynsets>
          <ClassSynset><owl:Class IRI="urn:t:Other"/></ClassSynset>
          <ClassSynset><owl:Class IRI="urn:t:Dog"/></ClassSynset>
          <ClassSynset><owl:Class IRI="urn:t:Puppy"/></ClassSynset>
          <ClassSynset><owl:Class abbreviatedIRI="owl:Nothing"/></ClassSynset>
        </ClassSynsets>
      </answer>
    </requests>
  </case>

  <case name="GetSubClassHierarchy gives the whole hierarchy">
    <why>The unsatisfiable classes come first, then each class that has other children.</why>
    <requests>
      <Tell>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
        <owl:SubClassOf><owl:Class IRI="urn:t:Dog"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
        <owl:EquivalentClasses><owl:Class IRI="urn:t:Dog"/><owl:Class IRI="urn:t:Hound"/></owl:EquivalentClasses>
        <owl:SubClassOf><owl:Class IRI="urn:t:Unicorn"/><owl:Class abbreviatedIRI="owl:Nothing"/></owl:SubClassOf>
      </Tell>
      <answer><OK/></answer>
      <GetSubClassHierarchy/>
      <answer>
        <ClassHierarchy>
          <ClassSynset><owl:Class abbreviatedIRI="owl:Nothing"/><owl:Class IRI="urn:t:Unicorn"/></ClassSynset>
          <ClassSubClassesPair>
            <ClassSynset><owl:Class abbreviatedIRI="owl:Thing"/></ClassSynset>
            <SubClassSynsets><ClassSynset><owl:Class IRI="urn:t:Pet"/></ClassSynset></SubClassSynsets>
          </ClassSubClassesPair>
          <ClassSubClassesPair>
            <ClassSynset><owl:Class IRI="urn:t:Pet"/></ClassSynset>
            <SubClassSynsets>
              <ClassSynset><owl:Class IRI="urn:t:Cat"/></ClassSynset>
              <ClassSynset><owl:Class IRI="urn:t:Dog"/><owl:Class IRI="urn:t:Hound"/></ClassSynset>
            </SubClassSynsets>
          </ClassSubClassesPair>
        </ClassHierarchy>
      </answer>
    </requests>
  </case>

  <case name="GetSubClassHierarchy starts where it is asked to">
    <why>Plant and Thing are not below Pet.</why>
    <requests>
      <Tell>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
        <owl:SubClassOf><owl:Class IRI="urn:t:Kitten"/><owl:Class IRI="urn:t:Cat"/></owl:SubClassOf>
        <owl:SubClassOf><owl:Class IRI="urn:t:Fern"/><owl:Class IRI="urn:t:Plant"/></owl:SubClassOf>
      </Tell>
      <answer><OK/></answer>
      <GetSubClassHierarchy><owl:Class IRI="urn:t:Pet"/></GetSubClassHierarchy>
      <answer>
        <ClassHierarchy>
          <ClassSynset><owl:Class abbreviatedIRI="owl:Nothing"/></ClassSynset>
          <ClassSubClassesPair>
            <ClassSynset><owl:Class IRI="urn:t:Pet"/></ClassSynset>
            <SubClassSynsets><ClassSynset><owl:Class IRI="urn:t:Cat"/></ClassSynset></SubClassSynsets>
          </ClassSubClassesPair>
          <ClassSubClassesPair>
            <ClassSynset><owl:Class IRI="urn:t:Cat"/></ClassSynset>
            <SubClassSynsets><ClassSynset><owl:Class IRI="urn:t:Kitten"/></ClassSynset></SubClassSynsets>
          </ClassSubClassesPair>
        </ClassHierarchy>
      </answer>
    </requests>
  </case>
</cases>
