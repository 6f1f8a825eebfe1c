<!-- Describing the server, and creating, setting up and releasing KBs. -->
<cases protocol="owllink" feature="management" xmlns:owl="http://www.w3.org/2002/07/owl#">
  <case name="GetDescription names the server and the protocol">
    <why>The OWL API's client needs the name and the reasoner's version.</why>
    <requests>
      <GetDescription/>
      <answer>
        <Description name="*">
          <ProtocolVersion major="1" minor="0"/>
          <ReasonerVersion major="*" minor="*"/>
          <more/>
        </Description>
      </answer>
    </requests>
  </case>

  <case name="CreateKB takes the client's IRI">
    <why>The new KB is empty, so it has a model.</why>
    <requests>
      <CreateKB kb="{unused}"/>
      <answer><KB kb="{unused}"/></answer>
      <IsKBSatisfiable kb="{unused}"/>
      <answer><BooleanResponse result="true"/></answer>
      <ReleaseKB kb="{unused}"/>
      <answer><OK/></answer>
    </requests>
  </case>

  <case name="CreateKB refuses an IRI in use">
    <why>The existing KB keeps its axioms.</why>
    <requests>
      <Tell><owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf></Tell>
      <answer><OK/></answer>
      <CreateKB kb="{kb}"/>
      <answer><KBError/></answer>
      <IsEntailed><owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf></IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>

  <case name="a released KB is gone">
    <why>Its IRI is no longer known.</why>
    <requests>
      <ReleaseKB/>
      <answer><OK/></answer>
      <IsKBSatisfiable/>
      <answer><KBError/></answer>
    </requests>
  </case>

  <case name="a released IRI can be used again">
    <why>Clients that cannot retract release the KB and create it anew, empty.</why>
    <requests>
      <Tell><owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf></Tell>
      <answer><OK/></answer>
      <ReleaseKB/>
      <answer><OK/></answer>
      <CreateKB kb="{kb}"/>
      <answer><KB kb="{kb}"/></answer>
      <IsEntailed><owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf></IsEntailed>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="KBs are independent">
    <why>The second KB never heard the axiom.</why>
    <requests>
      <Tell><owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf></Tell>
      <answer><OK/></answer>
      <IsEntailed kb="{kb2}">
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
      </IsEntailed>
      <answer><BooleanResponse result="false"/></answer>
      <IsEntailed><owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf></IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>

  <case name="prefixes of CreateKB abbreviate IRIs">
    <why>zoo:Cat and the full IRI are the same class, and GetPrefixes lists the prefix.</why>
    <requests>
      <CreateKB kb="{unused}"><Prefix name="zoo" fullIRI="http://example.org/zoo#"/></CreateKB>
      <answer><KB kb="{unused}"/></answer>
      <Tell kb="{unused}">
        <owl:SubClassOf><owl:Class abbreviatedIRI="zoo:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
      </Tell>
      <answer><OK/></answer>
      <IsEntailed kb="{unused}">
        <owl:SubClassOf><owl:Class IRI="http://example.org/zoo#Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <GetPrefixes kb="{unused}"/>
      <answer><Prefixes><Prefix name="zoo" fullIRI="http://example.org/zoo#"/><more/></Prefixes></answer>
      <ReleaseKB kb="{unused}"/>
      <answer><OK/></answer>
    </requests>
  </case>

  <case name="Set changes what GetSettings reports">
    <why>abbreviatesIRIs is a setting of each KB.</why>
    <requests>
      <Set key="abbreviatesIRIs"><Literal>true</Literal></Set>
      <answer><OK/></answer>
      <GetSettings/>
      <answer>
        <Settings><Setting key="abbreviatesIRIs"><Literal>true</Literal><more/></Setting><more/></Settings>
      </answer>
      <Set key="abbreviatesIRIs"><Literal>false</Literal></Set>
      <answer><OK/></answer>
      <GetSettings/>
      <answer>
        <Settings><Setting key="abbreviatesIRIs"><Literal>false</Literal><more/></Setting><more/></Settings>
      </answer>
    </requests>
  </case>

  <case name="Classify and Realize change no answer">
    <why>They only do the work ahead of the questions.</why>
    <requests>
      <Tell>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Cat"/><owl:NamedIndividual IRI="urn:t:tom"/></owl:ClassAssertion>
      </Tell>
      <answer><OK/></answer>
      <Classify/>
      <answer><OK/></answer>
      <Realize/>
      <answer><OK/></answer>
      <GetFlattenedInstances><owl:Class IRI="urn:t:Pet"/></GetFlattenedInstances>
      <answer><SetOfIndividuals><owl:NamedIndividual IRI="urn:t:tom"/></SetOfIndividuals></answer>
    </requests>
  </case>

  <case name="IsKBSatisfiable follows the tells">
    <why>tom cannot be both a cat and a dog.</why>
    <requests>
      <Tell>
        <owl:DisjointClasses><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Dog"/></owl:DisjointClasses>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Cat"/><owl:NamedIndividual IRI="urn:t:tom"/></owl:ClassAssertion>
      </Tell>
      <answer><OK/></answer>
      <IsKBSatisfiable/>
      <answer><BooleanResponse result="true"/></answer>
      <Tell>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Dog"/><owl:NamedIndividual IRI="urn:t:tom"/></owl:ClassAssertion>
      </Tell>
      <answer><OK/></answer>
      <IsKBSatisfiable/>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="IsKBConsistentlyDeclared wants every name declared">
    <why>Pet is used before it is declared.</why>
    <requests>
      <Tell>
        <owl:Declaration><owl:Class IRI="urn:t:Cat"/></owl:Declaration>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
      </Tell>
      <answer><OK/></answer>
      <IsKBConsistentlyDeclared/>
      <answer><BooleanResponse result="false"/></answer>
      <Tell><owl:Declaration><owl:Class IRI="urn:t:Pet"/></owl:Declaration></Tell>
      <answer><OK/></answer>
      <IsKBConsistentlyDeclared/>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>

  <case name="GetKBLanguage answers with a string">
    <why>The protocol does not fix how the logic is spelt.</why>
    <requests>
      <Tell>
        <owl:SubClassOf>
          <owl:Class IRI="urn:t:Cat"/>
          <owl:ObjectSomeValuesFrom>
            <owl:ObjectProperty IRI="urn:t:eats"/>
            <owl:Class IRI="urn:t:Fish"/>
          </owl:ObjectSomeValuesFrom>
        </owl:SubClassOf>
      </Tell>
      <answer><OK/></answer>
      <GetKBLanguage/>
      <answer><StringResponse result="*"/></answer>
    </requests>
  </case>

  <case name="the GetAll requests list names by kind">
    <why>Each lists the told names of its own kind. Servers may add the built-in ones.</why>
    <requests>
      <Tell>
        <owl:SubClassOf>
          <owl:Class IRI="urn:t:Cat"/>
          <owl:ObjectSomeValuesFrom>
            <owl:ObjectProperty IRI="urn:t:eats"/>
            <owl:Class IRI="urn:t:Fish"/>
          </owl:ObjectSomeValuesFrom>
        </owl:SubClassOf>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:NamedIndividual IRI="urn:t:tom"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">3</owl:Literal>
        </owl:DataPropertyAssertion>
        <owl:Declaration><owl:AnnotationProperty IRI="urn:t:note"/></owl:Declaration>
        <owl:DatatypeDefinition>
          <owl:Datatype IRI="urn:t:Whole"/>
          <owl:Datatype abbreviatedIRI="xsd:integer"/>
        </owl:DatatypeDefinition>
      </Tell>
      <answer><OK/></answer>
      <GetAllClasses/>
      <answer><SetOfClasses><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Fish"/></SetOfClasses></answer>
      <answer>
        <SetOfClasses>
          <owl:Class IRI="urn:t:Cat"/>
          <owl:Class IRI="urn:t:Fish"/>
          <owl:Class abbreviatedIRI="owl:Thing"/>
        </SetOfClasses>
      </answer>
      <answer>
        <SetOfClasses>
          <owl:Class IRI="urn:t:Cat"/>
          <owl:Class IRI="urn:t:Fish"/>
          <owl:Class abbreviatedIRI="owl:Thing"/>
          <owl:Class abbreviatedIRI="owl:Nothing"/>
        </SetOfClasses>
      </answer>
      <GetAllObjectProperties/>
      <answer><SetOfObjectProperties><owl:ObjectProperty IRI="urn:t:eats"/></SetOfObjectProperties></answer>
      <answer>
        <SetOfObjectProperties>
          <owl:ObjectProperty IRI="urn:t:eats"/>
          <owl:ObjectProperty abbreviatedIRI="owl:topObjectProperty"/>
          <owl:ObjectProperty abbreviatedIRI="owl:bottomObjectProperty"/>
        </SetOfObjectProperties>
      </answer>
      <GetAllDataProperties/>
      <answer><SetOfDataProperties><owl:DataProperty IRI="urn:t:age"/></SetOfDataProperties></answer>
      <answer>
        <SetOfDataProperties>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:DataProperty abbreviatedIRI="owl:topDataProperty"/>
          <owl:DataProperty abbreviatedIRI="owl:bottomDataProperty"/>
        </SetOfDataProperties>
      </answer>
      <GetAllIndividuals/>
      <answer><SetOfIndividuals><owl:NamedIndividual IRI="urn:t:tom"/></SetOfIndividuals></answer>
      <GetAllAnnotationProperties/>
      <answer>
        <SetOfAnnotationProperties><owl:AnnotationProperty IRI="urn:t:note"/><more/></SetOfAnnotationProperties>
      </answer>
      <GetAllDatatypes/>
      <answer><SetOfDatatypes><owl:Datatype IRI="urn:t:Whole"/><more/></SetOfDatatypes></answer>
    </requests>
  </case>

  <case name="annotations have no logical meaning">
    <why>The annotated axiom holds like any other.</why>
    <requests>
      <Tell>
        <owl:SubClassOf>
          <owl:Annotation>
            <owl:AnnotationProperty abbreviatedIRI="rdfs:comment"/>
            <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">mostly</owl:Literal>
          </owl:Annotation>
          <owl:Class IRI="urn:t:Cat"/>
          <owl:Class IRI="urn:t:Pet"/>
        </owl:SubClassOf>
        <owl:AnnotationAssertion>
          <owl:AnnotationProperty abbreviatedIRI="rdfs:label"/>
          <owl:IRI>urn:t:Cat</owl:IRI>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#string">cat</owl:Literal>
        </owl:AnnotationAssertion>
      </Tell>
      <answer><OK/></answer>
      <IsEntailed><owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf></IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>
</cases>
