<RequestMessage xmlns="http://www.owllink.org/owllink#" xmlns:o="http://www.w3.org/2002/07/owl#">
<CreateKB kb="k"><Prefix name="p" fullIRI="urn:p:"/></CreateKB>
<Tell kb="k">
<o:SubClassOf><o:Class IRI="A"/><o:ObjectMinCardinality cardinality="2"><o:ObjectProperty IRI="r"/><o:Class abbreviatedIRI="p:B"/></o:ObjectMinCardinality></o:SubClassOf>
<o:DataPropertyAssertion><o:DataProperty IRI="d"/><o:NamedIndividual IRI="i"/><o:Literal datatypeIRI="http://www.w3.org/2001/XMLSchema#int">1</o:Literal></o:DataPropertyAssertion>
</Tell>
<GetSubClasses kb="k" direct="true"><o:Class abbreviatedIRI="owl:Thing"/></GetSubClasses>
<GetTypes kb="k"><o:NamedIndividual IRI="i"/></GetTypes>
<IsEntailed kb="k"><o:TransitiveObjectProperty><o:ObjectProperty IRI="r"/></o:TransitiveObjectProperty></IsEntailed>
<Retract kb="k"><o:Declaration><o:Class IRI="A"/></o:Declaration></Retract>
<ReleaseKB kb="k"/>
</RequestMessage>
