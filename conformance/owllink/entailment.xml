<!-- IsEntailed for each kind of axiom, and IsEntailedDirect. -->
<cases protocol="owllink" feature="entailment" xmlns:owl="http://www.w3.org/2002/07/owl#">
  <case name="class axioms">
    <why>A disjoint union says that the parts are disjoint and cover the whole.</why>
    <requests>
      <Tell>
        <owl:DisjointUnion>
          <owl:Class IRI="urn:t:Person"/>
          <owl:Class IRI="urn:t:Child"/>
          <owl:Class IRI="urn:t:Adult"/>
        </owl:DisjointUnion>
      </Tell>
      <answer><OK/></answer>
      <IsEntailed>
        <owl:SubClassOf><owl:Class IRI="urn:t:Child"/><owl:Class IRI="urn:t:Person"/></owl:SubClassOf>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:EquivalentClasses>
          <owl:Class IRI="urn:t:Adult"/>
          <owl:ObjectIntersectionOf>
            <owl:Class IRI="urn:t:Person"/>
            <owl:ObjectComplementOf><owl:Class IRI="urn:t:Child"/></owl:ObjectComplementOf>
          </owl:ObjectIntersectionOf>
        </owl:EquivalentClasses>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:DisjointClasses><owl:Class IRI="urn:t:Child"/><owl:Class IRI="urn:t:Adult"/></owl:DisjointClasses>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:DisjointUnion>
          <owl:Class IRI="urn:t:Person"/>
          <owl:Class IRI="urn:t:Adult"/>
          <owl:Class IRI="urn:t:Child"/>
        </owl:DisjointUnion>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:DisjointClasses><owl:Class IRI="urn:t:Child"/><owl:Class IRI="urn:t:Person"/></owl:DisjointClasses>
      </IsEntailed>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="object property inclusions">
    <why>hasParent and childOf are both the inverse of hasChild, and a transitive property includes its own chain.</why>
    <requests>
      <Tell>
        <owl:InverseObjectProperties>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
          <owl:ObjectProperty IRI="urn:t:hasParent"/>
        </owl:InverseObjectProperties>
        <owl:InverseObjectProperties>
          <owl:ObjectProperty IRI="urn:t:childOf"/>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
        </owl:InverseObjectProperties>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:hasParent"/>
          <owl:ObjectProperty IRI="urn:t:hasAncestor"/>
        </owl:SubObjectPropertyOf>
        <owl:TransitiveObjectProperty><owl:ObjectProperty IRI="urn:t:hasAncestor"/></owl:TransitiveObjectProperty>
      </Tell>
      <answer><OK/></answer>
      <IsEntailed>
        <owl:EquivalentObjectProperties>
          <owl:ObjectProperty IRI="urn:t:hasParent"/>
          <owl:ObjectProperty IRI="urn:t:childOf"/>
        </owl:EquivalentObjectProperties>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:InverseObjectProperties>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
          <owl:ObjectProperty IRI="urn:t:childOf"/>
        </owl:InverseObjectProperties>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:SubObjectPropertyOf>
          <owl:ObjectPropertyChain>
            <owl:ObjectProperty IRI="urn:t:childOf"/>
            <owl:ObjectProperty IRI="urn:t:childOf"/>
          </owl:ObjectPropertyChain>
          <owl:ObjectProperty IRI="urn:t:hasAncestor"/>
        </owl:SubObjectPropertyOf>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:hasAncestor"/>
          <owl:ObjectProperty IRI="urn:t:hasParent"/>
        </owl:SubObjectPropertyOf>
      </IsEntailed>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="domains, ranges and disjoint properties">
    <why>The range of a property is the domain of its inverse, and properties with disjoint domains share no pair.</why>
    <requests>
      <Tell>
        <owl:ObjectPropertyDomain>
          <owl:ObjectProperty IRI="urn:t:teaches"/>
          <owl:Class IRI="urn:t:Person"/>
        </owl:ObjectPropertyDomain>
        <owl:ObjectPropertyDomain>
          <owl:ObjectProperty IRI="urn:t:contains"/>
          <owl:ObjectComplementOf><owl:Class IRI="urn:t:Person"/></owl:ObjectComplementOf>
        </owl:ObjectPropertyDomain>
      </Tell>
      <answer><OK/></answer>
      <IsEntailed>
        <owl:ObjectPropertyRange>
          <owl:ObjectInverseOf><owl:ObjectProperty IRI="urn:t:teaches"/></owl:ObjectInverseOf>
          <owl:Class IRI="urn:t:Person"/>
        </owl:ObjectPropertyRange>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:ObjectPropertyDomain>
          <owl:ObjectProperty IRI="urn:t:contains"/>
          <owl:Class IRI="urn:t:Person"/>
        </owl:ObjectPropertyDomain>
      </IsEntailed>
      <answer><BooleanResponse result="false"/></answer>
      <IsEntailed>
        <owl:DisjointObjectProperties>
          <owl:ObjectProperty IRI="urn:t:teaches"/>
          <owl:ObjectProperty IRI="urn:t:contains"/>
        </owl:DisjointObjectProperties>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>

  <case name="characteristics pass to inverses and subproperties">
    <why>
      A subproperty of a functional or asymmetric property is so too, and an asymmetric property is irreflexive.
    </why>
    <requests>
      <Tell>
        <owl:FunctionalObjectProperty><owl:ObjectProperty IRI="urn:t:hasMother"/></owl:FunctionalObjectProperty>
        <owl:AsymmetricObjectProperty><owl:ObjectProperty IRI="urn:t:hasParent"/></owl:AsymmetricObjectProperty>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:hasMother"/>
          <owl:ObjectProperty IRI="urn:t:hasParent"/>
        </owl:SubObjectPropertyOf>
      </Tell>
      <answer><OK/></answer>
      <IsEntailed>
        <owl:InverseFunctionalObjectProperty>
          <owl:ObjectInverseOf><owl:ObjectProperty IRI="urn:t:hasMother"/></owl:ObjectInverseOf>
        </owl:InverseFunctionalObjectProperty>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:FunctionalObjectProperty><owl:ObjectProperty IRI="urn:t:hasParent"/></owl:FunctionalObjectProperty>
      </IsEntailed>
      <answer><BooleanResponse result="false"/></answer>
      <IsEntailed>
        <owl:AsymmetricObjectProperty><owl:ObjectProperty IRI="urn:t:hasMother"/></owl:AsymmetricObjectProperty>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:IrreflexiveObjectProperty><owl:ObjectProperty IRI="urn:t:hasMother"/></owl:IrreflexiveObjectProperty>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>

  <case name="characteristics follow from other axioms">
    <why>Everything is near itself, near equals its inverse, and two steps of within are one.</why>
    <requests>
      <Tell>
        <owl:SubClassOf>
          <owl:Class abbreviatedIRI="owl:Thing"/>
          <owl:ObjectHasSelf><owl:ObjectProperty IRI="urn:t:near"/></owl:ObjectHasSelf>
        </owl:SubClassOf>
        <owl:InverseObjectProperties>
          <owl:ObjectProperty IRI="urn:t:near"/>
          <owl:ObjectProperty IRI="urn:t:near"/>
        </owl:InverseObjectProperties>
        <owl:SubObjectPropertyOf>
          <owl:ObjectPropertyChain>
            <owl:ObjectProperty IRI="urn:t:within"/>
            <owl:ObjectProperty IRI="urn:t:within"/>
          </owl:ObjectPropertyChain>
          <owl:ObjectProperty IRI="urn:t:within"/>
        </owl:SubObjectPropertyOf>
      </Tell>
      <answer><OK/></answer>
      <IsEntailed>
        <owl:ReflexiveObjectProperty><owl:ObjectProperty IRI="urn:t:near"/></owl:ReflexiveObjectProperty>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:SymmetricObjectProperty><owl:ObjectProperty IRI="urn:t:near"/></owl:SymmetricObjectProperty>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:TransitiveObjectProperty><owl:ObjectProperty IRI="urn:t:within"/></owl:TransitiveObjectProperty>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:TransitiveObjectProperty><owl:ObjectProperty IRI="urn:t:near"/></owl:TransitiveObjectProperty>
      </IsEntailed>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="data property axioms">
    <why>A subproperty inherits the domain, range, functionality and disjointness of its super-property.</why>
    <requests>
      <Tell>
        <owl:SubDataPropertyOf>
          <owl:DataProperty IRI="urn:t:legalAge"/>
          <owl:DataProperty IRI="urn:t:age"/>
        </owl:SubDataPropertyOf>
        <owl:DataPropertyDomain>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:Class IRI="urn:t:Living"/>
        </owl:DataPropertyDomain>
        <owl:DataPropertyRange>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:Datatype abbreviatedIRI="xsd:int"/>
        </owl:DataPropertyRange>
        <owl:FunctionalDataProperty><owl:DataProperty IRI="urn:t:age"/></owl:FunctionalDataProperty>
        <owl:DisjointDataProperties>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:DataProperty IRI="urn:t:shoe"/>
        </owl:DisjointDataProperties>
      </Tell>
      <answer><OK/></answer>
      <IsEntailed>
        <owl:DataPropertyDomain>
          <owl:DataProperty IRI="urn:t:legalAge"/>
          <owl:Class IRI="urn:t:Living"/>
        </owl:DataPropertyDomain>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:DataPropertyRange>
          <owl:DataProperty IRI="urn:t:legalAge"/>
          <owl:Datatype abbreviatedIRI="xsd:integer"/>
        </owl:DataPropertyRange>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:FunctionalDataProperty><owl:DataProperty IRI="urn:t:legalAge"/></owl:FunctionalDataProperty>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:DisjointDataProperties>
          <owl:DataProperty IRI="urn:t:legalAge"/>
          <owl:DataProperty IRI="urn:t:shoe"/>
        </owl:DisjointDataProperties>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:SubDataPropertyOf>
          <owl:DataProperty IRI="urn:t:legalAge"/>
          <owl:DataProperty IRI="urn:t:age"/>
        </owl:SubDataPropertyOf>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:EquivalentDataProperties>
          <owl:DataProperty IRI="urn:t:legalAge"/>
          <owl:DataProperty IRI="urn:t:age"/>
        </owl:EquivalentDataProperties>
      </IsEntailed>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="datatype definitions">
    <why>The integers from 0 up are the non-negative ones.</why>
    <requests>
      <Tell>
        <owl:DatatypeDefinition>
          <owl:Datatype IRI="urn:t:Count"/>
          <owl:DatatypeRestriction>
            <owl:Datatype abbreviatedIRI="xsd:integer"/>
            <owl:FacetRestriction facet="http://www.w3.org/2001/XMLSchema#minInclusive">
              <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">0</owl:Literal>
            </owl:FacetRestriction>
          </owl:DatatypeRestriction>
        </owl:DatatypeDefinition>
      </Tell>
      <answer><OK/></answer>
      <IsEntailed>
        <owl:DatatypeDefinition>
          <owl:Datatype IRI="urn:t:Count"/>
          <owl:Datatype abbreviatedIRI="xsd:nonNegativeInteger"/>
        </owl:DatatypeDefinition>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:DatatypeDefinition>
          <owl:Datatype IRI="urn:t:Count"/>
          <owl:Datatype abbreviatedIRI="xsd:integer"/>
        </owl:DatatypeDefinition>
      </IsEntailed>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="keys" needs="no-unique-names">
    <why>A key of Person is a key of its subclasses, and equates the two persons who share its value.</why>
    <requests>
      <Tell>
        <owl:HasKey><owl:Class IRI="urn:t:Person"/><owl:DataProperty IRI="urn:t:id"/></owl:HasKey>
        <owl:SubClassOf><owl:Class IRI="urn:t:Child"/><owl:Class IRI="urn:t:Person"/></owl:SubClassOf>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Person"/><owl:NamedIndividual IRI="urn:t:bob"/></owl:ClassAssertion>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Person"/><owl:NamedIndividual IRI="urn:t:rob"/></owl:ClassAssertion>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:id"/>
          <owl:NamedIndividual IRI="urn:t:bob"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">7</owl:Literal>
        </owl:DataPropertyAssertion>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:id"/>
          <owl:NamedIndividual IRI="urn:t:rob"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">7</owl:Literal>
        </owl:DataPropertyAssertion>
      </Tell>
      <answer><OK/></answer>
      <IsEntailed><owl:HasKey><owl:Class IRI="urn:t:Child"/><owl:DataProperty IRI="urn:t:id"/></owl:HasKey></IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:SameIndividual>
          <owl:NamedIndividual IRI="urn:t:bob"/>
          <owl:NamedIndividual IRI="urn:t:rob"/>
        </owl:SameIndividual>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
    </requests>
  </case>

  <case name="assertions">
    <why>ann owns only cats and rex is none, so she does not own rex, and tom is not rex.</why>
    <requests>
      <Tell>
        <owl:ClassAssertion>
          <owl:ObjectAllValuesFrom>
            <owl:ObjectProperty IRI="urn:t:owns"/>
            <owl:Class IRI="urn:t:Cat"/>
          </owl:ObjectAllValuesFrom>
          <owl:NamedIndividual IRI="urn:t:ann"/>
        </owl:ClassAssertion>
        <owl:ObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:owns"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:NamedIndividual IRI="urn:t:tom"/>
        </owl:ObjectPropertyAssertion>
        <owl:ClassAssertion>
          <owl:ObjectComplementOf><owl:Class IRI="urn:t:Cat"/></owl:ObjectComplementOf>
          <owl:NamedIndividual IRI="urn:t:rex"/>
        </owl:ClassAssertion>
      </Tell>
      <answer><OK/></answer>
      <IsEntailed>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Cat"/><owl:NamedIndividual IRI="urn:t:tom"/></owl:ClassAssertion>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:ObjectPropertyAssertion>
          <owl:ObjectInverseOf><owl:ObjectProperty IRI="urn:t:owns"/></owl:ObjectInverseOf>
          <owl:NamedIndividual IRI="urn:t:tom"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
        </owl:ObjectPropertyAssertion>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:NegativeObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:owns"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:NamedIndividual IRI="urn:t:rex"/>
        </owl:NegativeObjectPropertyAssertion>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:DifferentIndividuals>
          <owl:NamedIndividual IRI="urn:t:tom"/>
          <owl:NamedIndividual IRI="urn:t:rex"/>
        </owl:DifferentIndividuals>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:ObjectPropertyAssertion>
          <owl:ObjectProperty IRI="urn:t:owns"/>
          <owl:NamedIndividual IRI="urn:t:tom"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
        </owl:ObjectPropertyAssertion>
      </IsEntailed>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="data assertions compare values, not spellings">
    <why>040 as an int is the integer 40, and ann has only one age.</why>
    <requests>
      <Tell>
        <owl:FunctionalDataProperty><owl:DataProperty IRI="urn:t:age"/></owl:FunctionalDataProperty>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">40</owl:Literal>
        </owl:DataPropertyAssertion>
      </Tell>
      <answer><OK/></answer>
      <IsEntailed>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#int">040</owl:Literal>
        </owl:DataPropertyAssertion>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:NegativeDataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">41</owl:Literal>
        </owl:NegativeDataPropertyAssertion>
      </IsEntailed>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailed>
        <owl:DataPropertyAssertion>
          <owl:DataProperty IRI="urn:t:age"/>
          <owl:NamedIndividual IRI="urn:t:ann"/>
          <owl:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#integer">41</owl:Literal>
        </owl:DataPropertyAssertion>
      </IsEntailed>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="direct subclasses and direct types">
    <why>Cat lies between Kitten and Pet, and between tom and Pet.</why>
    <requests>
      <Tell>
        <owl:SubClassOf><owl:Class IRI="urn:t:Kitten"/><owl:Class IRI="urn:t:Cat"/></owl:SubClassOf>
        <owl:SubClassOf><owl:Class IRI="urn:t:Cat"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Cat"/><owl:NamedIndividual IRI="urn:t:tom"/></owl:ClassAssertion>
      </Tell>
      <answer><OK/></answer>
      <IsEntailedDirect>
        <owl:SubClassOf><owl:Class IRI="urn:t:Kitten"/><owl:Class IRI="urn:t:Cat"/></owl:SubClassOf>
      </IsEntailedDirect>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailedDirect>
        <owl:SubClassOf><owl:Class IRI="urn:t:Kitten"/><owl:Class IRI="urn:t:Pet"/></owl:SubClassOf>
      </IsEntailedDirect>
      <answer><BooleanResponse result="false"/></answer>
      <IsEntailedDirect>
        <owl:SubClassOf><owl:Class IRI="urn:t:Pet"/><owl:Class IRI="urn:t:Cat"/></owl:SubClassOf>
      </IsEntailedDirect>
      <answer><BooleanResponse result="false"/></answer>
      <IsEntailedDirect>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Cat"/><owl:NamedIndividual IRI="urn:t:tom"/></owl:ClassAssertion>
      </IsEntailedDirect>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailedDirect>
        <owl:ClassAssertion><owl:Class IRI="urn:t:Pet"/><owl:NamedIndividual IRI="urn:t:tom"/></owl:ClassAssertion>
      </IsEntailedDirect>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>

  <case name="direct subproperties">
    <why>hasChild and name lie between the others.</why>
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
      <IsEntailedDirect>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:hasSon"/>
          <owl:ObjectProperty IRI="urn:t:hasChild"/>
        </owl:SubObjectPropertyOf>
      </IsEntailedDirect>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailedDirect>
        <owl:SubObjectPropertyOf>
          <owl:ObjectProperty IRI="urn:t:hasSon"/>
          <owl:ObjectProperty IRI="urn:t:knows"/>
        </owl:SubObjectPropertyOf>
      </IsEntailedDirect>
      <answer><BooleanResponse result="false"/></answer>
      <IsEntailedDirect>
        <owl:SubDataPropertyOf>
          <owl:DataProperty IRI="urn:t:nick"/>
          <owl:DataProperty IRI="urn:t:name"/>
        </owl:SubDataPropertyOf>
      </IsEntailedDirect>
      <answer><BooleanResponse result="true"/></answer>
      <IsEntailedDirect>
        <owl:SubDataPropertyOf>
          <owl:DataProperty IRI="urn:t:nick"/>
          <owl:DataProperty IRI="urn:t:label"/>
        </owl:SubDataPropertyOf>
      </IsEntailedDirect>
      <answer><BooleanResponse result="false"/></answer>
    </requests>
  </case>
</cases>
