<!-- Assertions, and the asks about individuals. For types, a server may give all of them with top, or only the
     direct ones. -->
<cases protocol="dig" feature="individuals">
  <case name="allIndividuals lists declared and used names">
    <why>A name belongs to the KB once a tell mentions it.</why>
    <tells>
      <defindividual name="ann"/>
      <related><individual name="bob"/><ratom name="knows"/><individual name="cat"/></related>
    </tells>
    <asks>
      <allIndividuals/>
      <answer>
        <individualSet><individual name="ann"/><individual name="bob"/><individual name="cat"/></individualSet>
      </answer>
    </asks>
  </case>

  <case name="allIndividuals of an empty KB">
    <why>No name was told.</why>
    <asks>
      <allIndividuals/>
      <answer><individualSet/></answer>
    </asks>
  </case>

  <case name="instanceof reaches superconcepts">
    <why>tom is a cat, so a pet. He need not be a kitten.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
      <impliesc><catom name="Kitten"/><catom name="Cat"/></impliesc>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
    </tells>
    <asks>
      <instance><individual name="tom"/><catom name="Pet"/></instance>
      <answer><true/></answer>
      <instance><individual name="tom"/><catom name="Kitten"/></instance>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="the world is open">
    <why>What is not told is unknown: neither it nor its complement follows.</why>
    <tells>
      <defconcept name="Black"/>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
    </tells>
    <asks>
      <instance><individual name="tom"/><catom name="Black"/></instance>
      <answer><false/></answer>
      <instance><individual name="tom"/><not><catom name="Black"/></not></instance>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="instanceof takes a complex concept">
    <why>tom is a cat or a dog, and not a dog.</why>
    <tells>
      <instanceof><individual name="tom"/><or><catom name="Cat"/><catom name="Dog"/></or></instanceof>
      <instanceof><individual name="tom"/><not><catom name="Dog"/></not></instanceof>
    </tells>
    <asks>
      <instance><individual name="tom"/><catom name="Cat"/></instance>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="a union does not pick a side">
    <why>Some models make tom a cat, and others a dog.</why>
    <tells><instanceof><individual name="tom"/><or><catom name="Cat"/><catom name="Dog"/></or></instanceof></tells>
    <asks>
      <instance><individual name="tom"/><catom name="Cat"/></instance>
      <answer><false/></answer>
      <instance><individual name="tom"/><catom name="Dog"/></instance>
      <answer><false/></answer>
      <instance><individual name="tom"/><or><catom name="Dog"/><catom name="Cat"/></or></instance>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="related witnesses some">
    <why>ann owns tom, who is a cat.</why>
    <tells>
      <related><individual name="ann"/><ratom name="owns"/><individual name="tom"/></related>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
    </tells>
    <asks>
      <instance><individual name="ann"/><some><ratom name="owns"/><catom name="Cat"/></some></instance>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="told fillers do not prove all">
    <why>ann may own other things that nobody mentioned.</why>
    <tells>
      <related><individual name="ann"/><ratom name="owns"/><individual name="tom"/></related>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
    </tells>
    <asks>
      <instance><individual name="ann"/><all><ratom name="owns"/><catom name="Cat"/></all></instance>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="atmost closes a role">
    <why>ann owns one thing at most, and tom is it.</why>
    <tells>
      <related><individual name="ann"/><ratom name="owns"/><individual name="tom"/></related>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
      <instanceof><individual name="ann"/><atmost num="1"><ratom name="owns"/><top/></atmost></instanceof>
    </tells>
    <asks>
      <instance><individual name="ann"/><all><ratom name="owns"/><catom name="Cat"/></all></instance>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="all reaches a named filler">
    <why>Everything that ann owns is a cat.</why>
    <tells>
      <related><individual name="ann"/><ratom name="owns"/><individual name="tom"/></related>
      <instanceof><individual name="ann"/><all><ratom name="owns"/><catom name="Cat"/></all></instanceof>
    </tells>
    <asks>
      <instance><individual name="tom"/><catom name="Cat"/></instance>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="related takes an inverse">
    <why>The pair is read from right to left.</why>
    <tells>
      <related><individual name="tom"/><inverse><ratom name="owns"/></inverse><individual name="ann"/></related>
    </tells>
    <asks>
      <roleFillers><individual name="ann"/><ratom name="owns"/></roleFillers>
      <answer><individualSet><individual name="tom"/></individualSet></answer>
    </asks>
  </case>

  <case name="a proof by cases across individuals">
    <why>
      ann is married and sees bob, who sees the unmarried cat. Married or not, bob makes a pair in which a married one
      sees an unmarried one, though no one pair is certain.
    </why>
    <tells>
      <related><individual name="ann"/><ratom name="sees"/><individual name="bob"/></related>
      <related><individual name="bob"/><ratom name="sees"/><individual name="cat"/></related>
      <instanceof><individual name="ann"/><catom name="Married"/></instanceof>
      <instanceof><individual name="cat"/><not><catom name="Married"/></not></instanceof>
      <related><individual name="eve"/><ratom name="knows"/><individual name="ann"/></related>
      <related><individual name="eve"/><ratom name="knows"/><individual name="bob"/></related>
    </tells>
    <asks>
      <instance>
        <individual name="eve"/>
        <some>
          <ratom name="knows"/>
          <and><catom name="Married"/><some><ratom name="sees"/><not><catom name="Married"/></not></some></and>
        </some>
      </instance>
      <answer><true/></answer>
      <instances>
        <and><catom name="Married"/><some><ratom name="sees"/><not><catom name="Married"/></not></some></and>
      </instances>
      <answer><individualSet/></answer>
    </asks>
  </case>

  <case name="instances includes indirect ones">
    <why>kit is a kitten, so a cat.</why>
    <tells>
      <impliesc><catom name="Kitten"/><catom name="Cat"/></impliesc>
      <instanceof><individual name="kit"/><catom name="Kitten"/></instanceof>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
      <instanceof><individual name="rex"/><catom name="Dog"/></instanceof>
    </tells>
    <asks>
      <instances><catom name="Cat"/></instances>
      <answer><individualSet><individual name="kit"/><individual name="tom"/></individualSet></answer>
    </asks>
  </case>

  <case name="instances of top and bottom">
    <why>Everything is in top, and nothing in bottom.</why>
    <tells>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
      <defindividual name="ann"/>
    </tells>
    <asks>
      <instances><top/></instances>
      <answer><individualSet><individual name="ann"/><individual name="tom"/></individualSet></answer>
      <instances><bottom/></instances>
      <answer><individualSet/></answer>
    </asks>
  </case>

  <case name="instances of a complex concept">
    <why>Only ann is known to own a cat.</why>
    <tells>
      <related><individual name="ann"/><ratom name="owns"/><individual name="tom"/></related>
      <related><individual name="bob"/><ratom name="owns"/><individual name="rex"/></related>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
    </tells>
    <asks>
      <instances><some><ratom name="owns"/><catom name="Cat"/></some></instances>
      <answer><individualSet><individual name="ann"/></individualSet></answer>
    </asks>
  </case>

  <case name="instances names no unnamed witness">
    <why>ann's cat exists but has no name.</why>
    <tells><instanceof><individual name="ann"/><some><ratom name="owns"/><catom name="Cat"/></some></instanceof></tells>
    <asks>
      <instances><catom name="Cat"/></instances>
      <answer><individualSet/></answer>
      <roleFillers><individual name="ann"/><ratom name="owns"/></roleFillers>
      <answer><individualSet/></answer>
    </asks>
  </case>

  <case name="types follows the hierarchy">
    <why>tom is a cat, so a pet, and is not known to be a dog.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
      <impliesc><catom name="Dog"/><catom name="Pet"/></impliesc>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
    </tells>
    <asks>
      <types><individual name="tom"/></types>
      <answer>
        <conceptSet>
          <synonyms><catom name="Cat"/></synonyms>
          <synonyms><catom name="Pet"/></synonyms>
          <synonyms><top/></synonyms>
        </conceptSet>
      </answer>
      <answer><conceptSet><synonyms><catom name="Cat"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="types of an individual with none">
    <why>Only top is known to hold it.</why>
    <tells>
      <defindividual name="ann"/>
      <defconcept name="Cat"/>
    </tells>
    <asks>
      <types><individual name="ann"/></types>
      <answer><conceptSet><synonyms><top/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="types finds a defined concept">
    <why>ann meets the definition of Owner.</why>
    <tells>
      <equalc><catom name="Owner"/><some><ratom name="owns"/><top/></some></equalc>
      <related><individual name="ann"/><ratom name="owns"/><individual name="tom"/></related>
    </tells>
    <asks>
      <types><individual name="ann"/></types>
      <answer><conceptSet><synonyms><catom name="Owner"/></synonyms><synonyms><top/></synonyms></conceptSet></answer>
      <answer><conceptSet><synonyms><catom name="Owner"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="types groups equivalent names">
    <why>Human and Person are one set, and Tall is another.</why>
    <tells>
      <equalc><catom name="Human"/><catom name="Person"/></equalc>
      <instanceof><individual name="ann"/><catom name="Human"/></instanceof>
      <instanceof><individual name="ann"/><catom name="Tall"/></instanceof>
    </tells>
    <asks>
      <types><individual name="ann"/></types>
      <answer>
        <conceptSet>
          <synonyms><catom name="Human"/><catom name="Person"/></synonyms>
          <synonyms><catom name="Tall"/></synonyms>
          <synonyms><top/></synonyms>
        </conceptSet>
      </answer>
      <answer>
        <conceptSet>
          <synonyms><catom name="Human"/><catom name="Person"/></synonyms>
          <synonyms><catom name="Tall"/></synonyms>
        </conceptSet>
      </answer>
    </asks>
  </case>

  <case name="roleFillers includes subroles">
    <why>A son is a child, and a child need not be a son.</why>
    <tells>
      <impliesr><ratom name="hasSon"/><ratom name="hasChild"/></impliesr>
      <related><individual name="ann"/><ratom name="hasSon"/><individual name="bob"/></related>
      <related><individual name="ann"/><ratom name="hasChild"/><individual name="eve"/></related>
    </tells>
    <asks>
      <roleFillers><individual name="ann"/><ratom name="hasChild"/></roleFillers>
      <answer><individualSet><individual name="bob"/><individual name="eve"/></individualSet></answer>
      <roleFillers><individual name="ann"/><ratom name="hasSon"/></roleFillers>
      <answer><individualSet><individual name="bob"/></individualSet></answer>
    </asks>
  </case>

  <case name="roleFillers follows a transitive role">
    <why>The bolt is part of the wheel, which is part of the car.</why>
    <tells>
      <transitive><ratom name="partOf"/></transitive>
      <related><individual name="bolt"/><ratom name="partOf"/><individual name="wheel"/></related>
      <related><individual name="wheel"/><ratom name="partOf"/><individual name="car"/></related>
    </tells>
    <asks>
      <roleFillers><individual name="bolt"/><ratom name="partOf"/></roleFillers>
      <answer><individualSet><individual name="wheel"/><individual name="car"/></individualSet></answer>
    </asks>
  </case>

  <case name="roleFillers passes through unnamed elements">
    <why>The bolt is part of something that is part of the car.</why>
    <tells>
      <transitive><ratom name="partOf"/></transitive>
      <instanceof>
        <individual name="bolt"/>
        <some><ratom name="partOf"/><some><ratom name="partOf"/><iset><individual name="car"/></iset></some></some>
      </instanceof>
    </tells>
    <asks>
      <roleFillers><individual name="bolt"/><ratom name="partOf"/></roleFillers>
      <answer><individualSet><individual name="car"/></individualSet></answer>
    </asks>
  </case>

  <case name="roleFillers takes an inverse">
    <why>Both own tom.</why>
    <tells>
      <related><individual name="ann"/><ratom name="owns"/><individual name="tom"/></related>
      <related><individual name="bob"/><ratom name="owns"/><individual name="tom"/></related>
    </tells>
    <asks>
      <roleFillers><individual name="tom"/><inverse><ratom name="owns"/></inverse></roleFillers>
      <answer><individualSet><individual name="ann"/><individual name="bob"/></individualSet></answer>
    </asks>
  </case>

  <case name="relatedIndividuals gives ordered pairs">
    <why>The subject comes first.</why>
    <tells>
      <related><individual name="ann"/><ratom name="owns"/><individual name="tom"/></related>
      <related><individual name="bob"/><ratom name="owns"/><individual name="rex"/></related>
      <related><individual name="ann"/><ratom name="feeds"/><individual name="rex"/></related>
    </tells>
    <asks>
      <relatedIndividuals><ratom name="owns"/></relatedIndividuals>
      <answer>
        <individualPairSet>
          <individualPair><individual name="ann"/><individual name="tom"/></individualPair>
          <individualPair><individual name="bob"/><individual name="rex"/></individualPair>
        </individualPairSet>
      </answer>
      <relatedIndividuals><inverse><ratom name="feeds"/></inverse></relatedIndividuals>
      <answer>
        <individualPairSet>
          <individualPair><individual name="rex"/><individual name="ann"/></individualPair>
        </individualPairSet>
      </answer>
    </asks>
  </case>

  <case name="relatedIndividuals gives entailed pairs">
    <why>Symmetry reverses the pair, and transitivity then relates each to itself.</why>
    <tells>
      <transitive><ratom name="near"/></transitive>
      <equalr><ratom name="near"/><inverse><ratom name="near"/></inverse></equalr>
      <related><individual name="ann"/><ratom name="near"/><individual name="bob"/></related>
    </tells>
    <asks>
      <relatedIndividuals><ratom name="near"/></relatedIndividuals>
      <answer>
        <individualPairSet>
          <individualPair><individual name="ann"/><individual name="bob"/></individualPair>
          <individualPair><individual name="bob"/><individual name="ann"/></individualPair>
          <individualPair><individual name="ann"/><individual name="ann"/></individualPair>
          <individualPair><individual name="bob"/><individual name="bob"/></individualPair>
        </individualPairSet>
      </answer>
    </asks>
  </case>

  <case name="relatedIndividuals of an unused role">
    <why>No pair is entailed.</why>
    <tells>
      <defrole name="owns"/>
      <defindividual name="ann"/>
    </tells>
    <asks>
      <relatedIndividuals><ratom name="owns"/></relatedIndividuals>
      <answer><individualPairSet/></answer>
    </asks>
  </case>
</cases>
