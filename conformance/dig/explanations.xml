<!-- digd's extension: the minimal sets of told axioms from which a tell follows. Other servers skip these cases. -->
<cases protocol="dig" feature="explanations">
  <case name="a subsumption leaves out the axioms that play no part">
    <why>Cow is below Animal only by way of Mammal. Bird and Grass have nothing to do with it.</why>
    <tells>
      <impliesc><catom name="Bird"/><catom name="Animal"/></impliesc>
      <impliesc><catom name="Cow"/><catom name="Mammal"/></impliesc>
      <impliesc><catom name="Cow"/><some><ratom name="eats"/><catom name="Grass"/></some></impliesc>
      <impliesc><catom name="Mammal"/><catom name="Animal"/></impliesc>
    </tells>
    <asks>
      <explain limit="5"><impliesc><catom name="Cow"/><catom name="Animal"/></impliesc></explain>
      <answer><justificationSet><justification>
        <axiom>SubClassOf(&lt;Cow> &lt;Mammal>)</axiom>
        <axiom>SubClassOf(&lt;Mammal> &lt;Animal>)</axiom>
      </justification></justificationSet></answer>
    </asks>
  </case>

  <case name="the limit chooses between one justification and all">
    <why>There are two ways from Cow to Animal, which share no axiom. Either will do for a limit of one.</why>
    <tells>
      <impliesc><catom name="Cow"/><catom name="Animal"/></impliesc>
      <impliesc><catom name="Cow"/><catom name="Mammal"/></impliesc>
      <impliesc><catom name="Mammal"/><catom name="Animal"/></impliesc>
    </tells>
    <asks>
      <explain><impliesc><catom name="Cow"/><catom name="Animal"/></impliesc></explain>
      <answer><justificationSet>
        <justification><axiom>SubClassOf(&lt;Cow> &lt;Animal>)</axiom></justification>
      </justificationSet></answer>
      <answer><justificationSet><justification>
        <axiom>SubClassOf(&lt;Cow> &lt;Mammal>)</axiom>
        <axiom>SubClassOf(&lt;Mammal> &lt;Animal>)</axiom>
      </justification></justificationSet></answer>
      <explain limit="99999999999999999999999"><impliesc><catom name="Cow"/><catom name="Animal"/></impliesc></explain>
      <answer><justificationSet>
        <justification><axiom>SubClassOf(&lt;Cow> &lt;Animal>)</axiom></justification>
        <justification>
          <axiom>SubClassOf(&lt;Cow> &lt;Mammal>)</axiom>
          <axiom>SubClassOf(&lt;Mammal> &lt;Animal>)</axiom>
        </justification>
      </justificationSet></answer>
    </asks>
  </case>

  <case name="what does not follow has no justification, and a tautology an empty one">
    <why>Nothing puts Animal below Cow. A conjunction is below its conjunct without any axiom.</why>
    <tells><impliesc><catom name="Cow"/><catom name="Animal"/></impliesc></tells>
    <asks>
      <explain><impliesc><catom name="Animal"/><catom name="Cow"/></impliesc></explain>
      <answer><justificationSet/></answer>
      <explain/>
      <answer><justificationSet/></answer>
      <explain><impliesc><and><catom name="Cow"/><catom name="Pet"/></and><catom name="Cow"/></impliesc></explain>
      <answer><justificationSet><justification/></justificationSet></answer>
    </asks>
  </case>

  <case name="an unsatisfiable concept">
    <why>Whatever eats is an animal, and so no plant. Without any of the four axioms a flytrap can exist.</why>
    <tells>
      <impliesc><catom name="Flytrap"/><catom name="Plant"/></impliesc>
      <impliesc><catom name="Flytrap"/><some><ratom name="eats"/><catom name="Fly"/></some></impliesc>
      <impliesc><catom name="Fly"/><catom name="Animal"/></impliesc>
      <domain><ratom name="eats"/><catom name="Animal"/></domain>
      <impliesc><catom name="Animal"/><not><catom name="Plant"/></not></impliesc>
    </tells>
    <asks>
      <explain><impliesc><catom name="Flytrap"/><bottom/></impliesc></explain>
      <answer><justificationSet><justification>
        <axiom>SubClassOf(&lt;Flytrap> &lt;Plant>)</axiom>
        <axiom>SubClassOf(&lt;Flytrap> ObjectSomeValuesFrom(&lt;eats> &lt;Fly>))</axiom>
        <axiom>ObjectPropertyDomain(&lt;eats> &lt;Animal>)</axiom>
        <axiom>SubClassOf(&lt;Animal> ObjectComplementOf(&lt;Plant>))</axiom>
      </justification></justificationSet></answer>
    </asks>
  </case>

  <case name="a fact about individuals">
    <why>Ann's daughter is her child by the role inclusion.</why>
    <tells>
      <related><individual name="ann"/><ratom name="hasDaughter"/><individual name="bea"/></related>
      <instanceof><individual name="ann"/><catom name="Person"/></instanceof>
      <impliesr><ratom name="hasDaughter"/><ratom name="hasChild"/></impliesr>
    </tells>
    <asks>
      <explain><related><individual name="ann"/><ratom name="hasChild"/><individual name="bea"/></related></explain>
      <answer><justificationSet><justification>
        <axiom>ObjectPropertyAssertion(&lt;hasDaughter> &lt;ann> &lt;bea>)</axiom>
        <axiom>SubObjectPropertyOf(&lt;hasDaughter> &lt;hasChild>)</axiom>
      </justification></justificationSet></answer>
    </asks>
  </case>

  <case name="an inconsistent KB">
    <why>Uno is in an empty concept. That Tom is a cat does no harm.</why>
    <tells>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
      <instanceof><individual name="uno"/><catom name="Unicorn"/></instanceof>
      <impliesc><catom name="Unicorn"/><bottom/></impliesc>
    </tells>
    <asks>
      <explain limit="2"/>
      <answer><justificationSet><justification>
        <axiom>ClassAssertion(&lt;Unicorn> &lt;uno>)</axiom>
        <axiom>SubClassOf(&lt;Unicorn> owl:Nothing)</axiom>
      </justification></justificationSet></answer>
    </asks>
  </case>

  <case name="a malformed explain fails alone">
    <why>A limit counts from one, and there is room for one tell that states an axiom. The last ask is sound.</why>
    <tells><impliesc><catom name="Cow"/><catom name="Animal"/></impliesc></tells>
    <asks>
      <explain limit="0"><impliesc><catom name="Cow"/><catom name="Animal"/></impliesc></explain>
      <answer><error code="400"/></answer>
      <explain><defconcept name="Cow"/></explain>
      <answer><error code="400"/></answer>
      <explain><impliesc><catom name="Cow"/></impliesc></explain>
      <answer><error code="400"/></answer>
      <explain><transitive><ratom name="r"/></transitive><transitive><ratom name="s"/></transitive></explain>
      <answer><error code="400"/></answer>
      <satisfiable><catom name="Cow"/></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>
</cases>
