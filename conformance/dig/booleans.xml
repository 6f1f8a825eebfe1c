<!-- Top, bottom, named concepts, and, or and not. -->
<cases protocol="dig" feature="booleans">
  <case name="top is satisfiable">
    <why>The domain of an interpretation is never empty.</why>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="bottom is unsatisfiable">
    <why>Bottom is the empty set in every interpretation.</why>
    <asks>
      <satisfiable><bottom/></satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="a name with no axioms lies strictly between top and bottom">
    <why>It can be read as any set, so it may be empty, and it may be everything.</why>
    <tells><defconcept name="Cat"/></tells>
    <asks>
      <satisfiable><catom name="Cat"/></satisfiable>
      <answer><true/></answer>
      <subsumes><top/><catom name="Cat"/></subsumes>
      <answer><true/></answer>
      <subsumes><catom name="Cat"/><bottom/></subsumes>
      <answer><true/></answer>
      <subsumes><catom name="Cat"/><top/></subsumes>
      <answer><false/></answer>
      <subsumes><bottom/><catom name="Cat"/></subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="two names are unrelated until told otherwise">
    <why>Nothing ties Cat to Dog: neither contains the other, and they may overlap.</why>
    <tells>
      <defconcept name="Cat"/>
      <defconcept name="Dog"/>
    </tells>
    <asks>
      <subsumes><catom name="Cat"/><catom name="Dog"/></subsumes>
      <answer><false/></answer>
      <disjoint><catom name="Cat"/><catom name="Dog"/></disjoint>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="and lies below each operand">
    <why>Whatever is both a cat and black is a cat, but a cat need not be black.</why>
    <tells>
      <defconcept name="Cat"/>
      <defconcept name="Black"/>
    </tells>
    <asks>
      <subsumes><catom name="Cat"/><and><catom name="Cat"/><catom name="Black"/></and></subsumes>
      <answer><true/></answer>
      <subsumes><and><catom name="Cat"/><catom name="Black"/></and><catom name="Cat"/></subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="and takes any number of operands">
    <why>The third operand counts like the first two, whatever the order.</why>
    <tells>
      <defconcept name="Small"/>
      <defconcept name="Cat"/>
      <defconcept name="Black"/>
    </tells>
    <asks>
      <subsumes>
        <and><catom name="Small"/><catom name="Cat"/></and>
        <and><catom name="Cat"/><catom name="Black"/><catom name="Small"/></and>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <and><catom name="Cat"/><catom name="Black"/><catom name="Small"/></and>
        <and><catom name="Cat"/><catom name="Black"/></and>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="and of one operand is that operand">
    <why>The intersection of one set is the set.</why>
    <tells><defconcept name="Cat"/></tells>
    <asks>
      <subsumes><and><catom name="Cat"/></and><catom name="Cat"/></subsumes>
      <answer><true/></answer>
      <subsumes><catom name="Cat"/><and><catom name="Cat"/></and></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="and of no operands is top">
    <why>An element is in the intersection if no operand leaves it out.</why>
    <asks>
      <subsumes><and/><top/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="or lies above each operand">
    <why>A cat is a cat or a dog, but a cat-or-dog may be a dog.</why>
    <tells>
      <defconcept name="Cat"/>
      <defconcept name="Dog"/>
    </tells>
    <asks>
      <subsumes><or><catom name="Cat"/><catom name="Dog"/></or><catom name="Cat"/></subsumes>
      <answer><true/></answer>
      <subsumes><catom name="Cat"/><or><catom name="Cat"/><catom name="Dog"/></or></subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="or of one operand is that operand">
    <why>The union of one set is the set.</why>
    <tells><defconcept name="Cat"/></tells>
    <asks>
      <subsumes><catom name="Cat"/><or><catom name="Cat"/></or></subsumes>
      <answer><true/></answer>
      <satisfiable><or><catom name="Cat"/></or></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="or of no operands is bottom">
    <why>An element is in the union only if some operand holds it.</why>
    <asks>
      <satisfiable><or/></satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="reasoning by cases">
    <why>Both branches of the union lead to Pet.</why>
    <tells>
      <defconcept name="Wolf"/>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
      <impliesc><catom name="Dog"/><catom name="Pet"/></impliesc>
    </tells>
    <asks>
      <subsumes><catom name="Pet"/><or><catom name="Cat"/><catom name="Dog"/></or></subsumes>
      <answer><true/></answer>
      <subsumes><catom name="Pet"/><or><catom name="Cat"/><catom name="Dog"/><catom name="Wolf"/></or></subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="a concept and its complement share nothing">
    <why>The complement holds exactly what the concept leaves out.</why>
    <tells><defconcept name="Cat"/></tells>
    <asks>
      <satisfiable><and><catom name="Cat"/><not><catom name="Cat"/></not></and></satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="a concept and its complement cover everything">
    <why>Every element is in a set or outside it.</why>
    <tells><defconcept name="Cat"/></tells>
    <asks>
      <subsumes><or><catom name="Cat"/><not><catom name="Cat"/></not></or><top/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="two negations cancel">
    <why>The complement of the complement is the set itself.</why>
    <tells><defconcept name="Cat"/></tells>
    <asks>
      <subsumes><catom name="Cat"/><not><not><catom name="Cat"/></not></not></subsumes>
      <answer><true/></answer>
      <subsumes><not><not><catom name="Cat"/></not></not><catom name="Cat"/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="not swaps top and bottom">
    <why>Nothing lies outside the domain, and everything lies outside the empty set.</why>
    <asks>
      <satisfiable><not><top/></not></satisfiable>
      <answer><false/></answer>
      <subsumes><not><bottom/></not><top/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="De Morgan's law">
    <why>To miss an intersection is to miss one of its operands, not necessarily both.</why>
    <tells>
      <defconcept name="Cat"/>
      <defconcept name="Black"/>
    </tells>
    <asks>
      <subsumes>
        <or><not><catom name="Cat"/></not><not><catom name="Black"/></not></or>
        <not><and><catom name="Cat"/><catom name="Black"/></and></not>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <and><not><catom name="Cat"/></not><not><catom name="Black"/></not></and>
        <not><and><catom name="Cat"/><catom name="Black"/></and></not>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="and distributes over or">
    <why>A black cat-or-dog is a black cat or a black dog.</why>
    <tells>
      <defconcept name="Black"/>
      <defconcept name="Cat"/>
      <defconcept name="Dog"/>
    </tells>
    <asks>
      <subsumes>
        <or><and><catom name="Black"/><catom name="Cat"/></and><and><catom name="Black"/><catom name="Dog"/></and></or>
        <and><catom name="Black"/><or><catom name="Cat"/><catom name="Dog"/></or></and>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="four clauses over two names leave no way out">
    <why>Each of the four ways to be in or out of A and B breaks one clause. With three clauses, one way is left.</why>
    <tells>
      <defconcept name="A"/>
      <defconcept name="B"/>
    </tells>
    <asks>
      <satisfiable>
        <and>
          <or><catom name="A"/><catom name="B"/></or>
          <or><catom name="A"/><not><catom name="B"/></not></or>
          <or><not><catom name="A"/></not><catom name="B"/></or>
          <or><not><catom name="A"/></not><not><catom name="B"/></not></or>
        </and>
      </satisfiable>
      <answer><false/></answer>
      <satisfiable>
        <and>
          <or><catom name="A"/><catom name="B"/></or>
          <or><catom name="A"/><not><catom name="B"/></not></or>
          <or><not><catom name="A"/></not><catom name="B"/></or>
        </and>
      </satisfiable>
      <answer><true/></answer>
    </asks>
  </case>
</cases>
