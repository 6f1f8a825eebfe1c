<!-- The tells defconcept, impliesc, equalc and disjoint. -->
<cases protocol="dig" feature="concept-axioms">
  <case name="defconcept adds a name and nothing else">
    <why>A declared name is listed, and sits alone between top and bottom.</why>
    <tells><defconcept name="Cat"/></tells>
    <asks>
      <allConceptNames/>
      <answer>
        <conceptSet>
          <synonyms><top/></synonyms>
          <synonyms><catom name="Cat"/></synonyms>
          <synonyms><bottom/></synonyms>
        </conceptSet>
      </answer>
    </asks>
  </case>

  <case name="a declaration may come twice, or after use">
    <why>Editors do both. Neither changes what the name means.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
      <defconcept name="Cat"/>
      <defconcept name="Cat"/>
      <defconcept name="Pet"/>
    </tells>
    <asks>
      <parents><catom name="Cat"/></parents>
      <answer><conceptSet><synonyms><catom name="Pet"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="impliesc goes one way">
    <why>Every cat is a pet. Nothing says that every pet is a cat.</why>
    <tells><impliesc><catom name="Cat"/><catom name="Pet"/></impliesc></tells>
    <asks>
      <subsumes><catom name="Pet"/><catom name="Cat"/></subsumes>
      <answer><true/></answer>
      <subsumes><catom name="Cat"/><catom name="Pet"/></subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="impliesc is transitive">
    <why>Set inclusion is.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Mammal"/></impliesc>
      <impliesc><catom name="Mammal"/><catom name="Animal"/></impliesc>
    </tells>
    <asks>
      <subsumes><catom name="Animal"/><catom name="Cat"/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="impliesc has a contrapositive">
    <why>What is not a pet is not a cat.</why>
    <tells><impliesc><catom name="Cat"/><catom name="Pet"/></impliesc></tells>
    <asks>
      <subsumes><not><catom name="Cat"/></not><not><catom name="Pet"/></not></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="the left side of impliesc may be complex">
    <why>A kitten's owner owns a cat, so the axiom applies.</why>
    <tells>
      <impliesc><some><ratom name="owns"/><catom name="Cat"/></some><catom name="CatLover"/></impliesc>
      <impliesc><catom name="Kitten"/><catom name="Cat"/></impliesc>
    </tells>
    <asks>
      <subsumes><catom name="CatLover"/><some><ratom name="owns"/><catom name="Kitten"/></some></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="an axiom about top reaches every filler">
    <why>The witness is an element like any other, so it is Known too.</why>
    <tells>
      <defrole name="r"/>
      <impliesc><top/><catom name="Known"/></impliesc>
    </tells>
    <asks>
      <satisfiable><some><ratom name="r"/><not><catom name="Known"/></not></some></satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="a cycle of impliesc makes names equivalent">
    <why>Each set is included in the next, so all three are equal.</why>
    <tells>
      <impliesc><catom name="A"/><catom name="B"/></impliesc>
      <impliesc><catom name="B"/><catom name="C"/></impliesc>
      <impliesc><catom name="C"/><catom name="A"/></impliesc>
    </tells>
    <asks>
      <equivalents><catom name="A"/></equivalents>
      <answer><conceptSet><synonyms><catom name="A"/><catom name="B"/><catom name="C"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="a concept may need a filler like itself">
    <why>A loop or an endless chain of parents is a model, so the search must stop and say yes.</why>
    <tells>
      <impliesc><catom name="Person"/><some><ratom name="hasParent"/><catom name="Person"/></some></impliesc>
    </tells>
    <asks>
      <satisfiable><catom name="Person"/></satisfiable>
      <answer><true/></answer>
      <subsumes>
        <some><ratom name="hasParent"/><some><ratom name="hasParent"/><catom name="Person"/></some></some>
        <catom name="Person"/>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="equalc goes both ways">
    <why>A definition gives necessary and sufficient conditions.</why>
    <tells>
      <equalc>
        <catom name="Parent"/>
        <and><catom name="Person"/><some><ratom name="hasChild"/><catom name="Person"/></some></and>
      </equalc>
    </tells>
    <asks>
      <subsumes><catom name="Person"/><catom name="Parent"/></subsumes>
      <answer><true/></answer>
      <subsumes>
        <catom name="Parent"/>
        <and><catom name="Person"/><some><ratom name="hasChild"/><catom name="Person"/></some></and>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="both sides of equalc may be complex">
    <why>The two sets are equal though neither has a name.</why>
    <tells>
      <equalc>
        <some><ratom name="owns"/><catom name="Cat"/></some>
        <some><ratom name="feeds"/><catom name="Cat"/></some>
      </equalc>
    </tells>
    <asks>
      <subsumes><some><ratom name="feeds"/><top/></some><some><ratom name="owns"/><catom name="Cat"/></some></subsumes>
      <answer><true/></answer>
      <subsumes><some><ratom name="owns"/><top/></some><some><ratom name="feeds"/><catom name="Cat"/></some></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="cyclic definitions with the same shape need not be equal">
    <why>Any fixed point is a model, so A may hold a loop that B leaves out.</why>
    <tells>
      <equalc><catom name="A"/><some><ratom name="r"/><catom name="A"/></some></equalc>
      <equalc><catom name="B"/><some><ratom name="r"/><catom name="B"/></some></equalc>
    </tells>
    <asks>
      <subsumes><catom name="A"/><catom name="B"/></subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="two definitions of one name are equal to each other">
    <why>Both equal Hero.</why>
    <tells>
      <equalc><catom name="Hero"/><and><catom name="Brave"/><catom name="Kind"/></and></equalc>
      <equalc><catom name="Hero"/><some><ratom name="saves"/><top/></some></equalc>
    </tells>
    <asks>
      <subsumes><catom name="Brave"/><some><ratom name="saves"/><top/></some></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="disjoint is pairwise">
    <why>Every two of the three share nothing, the first and last included.</why>
    <tells><disjoint><catom name="Cat"/><catom name="Dog"/><catom name="Fish"/></disjoint></tells>
    <asks>
      <disjoint><catom name="Cat"/><catom name="Fish"/></disjoint>
      <answer><true/></answer>
      <disjoint><catom name="Fish"/><catom name="Dog"/></disjoint>
      <answer><true/></answer>
      <satisfiable><catom name="Cat"/></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="disjointness is inherited">
    <why>Subsets of disjoint sets are disjoint.</why>
    <tells>
      <disjoint><catom name="Cat"/><catom name="Dog"/></disjoint>
      <impliesc><catom name="Kitten"/><catom name="Cat"/></impliesc>
      <impliesc><catom name="Puppy"/><catom name="Dog"/></impliesc>
    </tells>
    <asks>
      <disjoint><catom name="Kitten"/><catom name="Puppy"/></disjoint>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="disjoint takes complex concepts">
    <why>Nothing owns a cat and is a mouse.</why>
    <tells><disjoint><some><ratom name="owns"/><catom name="Cat"/></some><catom name="Mouse"/></disjoint></tells>
    <asks>
      <subsumes><all><ratom name="owns"/><not><catom name="Cat"/></not></all><catom name="Mouse"/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="a covering axiom with disjoint parts">
    <why>A person who is not a child is an adult.</why>
    <tells>
      <equalc><catom name="Person"/><or><catom name="Child"/><catom name="Adult"/></or></equalc>
      <disjoint><catom name="Child"/><catom name="Adult"/></disjoint>
    </tells>
    <asks>
      <equivalents><and><catom name="Person"/><not><catom name="Child"/></not></and></equivalents>
      <answer><conceptSet><synonyms><catom name="Adult"/></synonyms></conceptSet></answer>
    </asks>
  </case>
</cases>
