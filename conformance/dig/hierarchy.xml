<!-- The asks about the concept hierarchy, in which top and bottom are ordinary groups. -->
<cases protocol="dig" feature="hierarchy">
  <case name="allConceptNames of an empty KB">
    <why>Only top and bottom are there.</why>
    <asks>
      <allConceptNames/>
      <answer><conceptSet><synonyms><top/></synonyms><synonyms><bottom/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="allConceptNames groups equivalent names">
    <why>Human equals Person, Any equals top, and Unicorn is empty.</why>
    <tells>
      <equalc><catom name="Human"/><catom name="Person"/></equalc>
      <impliesc><top/><catom name="Any"/></impliesc>
      <impliesc><catom name="Unicorn"/><bottom/></impliesc>
      <defconcept name="Cat"/>
    </tells>
    <asks>
      <allConceptNames/>
      <answer>
        <conceptSet>
          <synonyms><catom name="Human"/><catom name="Person"/></synonyms>
          <synonyms><top/><catom name="Any"/></synonyms>
          <synonyms><bottom/><catom name="Unicorn"/></synonyms>
          <synonyms><catom name="Cat"/></synonyms>
        </conceptSet>
      </answer>
    </asks>
  </case>

  <case name="parents are the nearest only">
    <why>Animal is above Cat, but Mammal lies between, even though the shortcut was told.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Mammal"/></impliesc>
      <impliesc><catom name="Mammal"/><catom name="Animal"/></impliesc>
      <impliesc><catom name="Cat"/><catom name="Animal"/></impliesc>
    </tells>
    <asks>
      <parents><catom name="Cat"/></parents>
      <answer><conceptSet><synonyms><catom name="Mammal"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="a concept may have several parents">
    <why>Neither Mammal nor Pet is below the other.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Mammal"/></impliesc>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
    </tells>
    <asks>
      <parents><catom name="Cat"/></parents>
      <answer>
        <conceptSet><synonyms><catom name="Mammal"/></synonyms><synonyms><catom name="Pet"/></synonyms></conceptSet>
      </answer>
    </asks>
  </case>

  <case name="the parent of a root is top">
    <why>Nothing else is above Animal.</why>
    <tells><impliesc><catom name="Cat"/><catom name="Animal"/></impliesc></tells>
    <asks>
      <parents><catom name="Animal"/></parents>
      <answer><conceptSet><synonyms><top/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="top has no parents and bottom no children">
    <why>Nothing is strictly above everything, or strictly below nothing.</why>
    <tells><defconcept name="Cat"/></tells>
    <asks>
      <parents><top/></parents>
      <answer><conceptSet/></answer>
      <children><bottom/></children>
      <answer><conceptSet/></answer>
    </asks>
  </case>

  <case name="parents are inferred from definitions">
    <why>A mother meets the definition of Parent, which was not told.</why>
    <tells>
      <equalc><catom name="Parent"/><some><ratom name="hasChild"/><top/></some></equalc>
      <equalc><catom name="Mother"/><and><catom name="Woman"/><some><ratom name="hasChild"/><top/></some></and></equalc>
    </tells>
    <asks>
      <parents><catom name="Mother"/></parents>
      <answer>
        <conceptSet><synonyms><catom name="Parent"/></synonyms><synonyms><catom name="Woman"/></synonyms></conceptSet>
      </answer>
    </asks>
  </case>

  <case name="parents come in groups">
    <why>Human and Person are one parent.</why>
    <tells>
      <equalc><catom name="Human"/><catom name="Person"/></equalc>
      <impliesc><catom name="Child"/><catom name="Human"/></impliesc>
    </tells>
    <asks>
      <parents><catom name="Child"/></parents>
      <answer><conceptSet><synonyms><catom name="Human"/><catom name="Person"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="parents of a complex concept">
    <why>A black cat is a cat and is black. Pet is further up.</why>
    <tells>
      <defconcept name="Black"/>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
    </tells>
    <asks>
      <parents><and><catom name="Cat"/><catom name="Black"/></and></parents>
      <answer>
        <conceptSet><synonyms><catom name="Cat"/></synonyms><synonyms><catom name="Black"/></synonyms></conceptSet>
      </answer>
    </asks>
  </case>

  <case name="parents of an unsatisfiable name are all the leaves">
    <why>Unicorn is in the bottom group, directly below every leaf.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
      <impliesc><catom name="Dog"/><catom name="Pet"/></impliesc>
      <impliesc><catom name="Unicorn"/><bottom/></impliesc>
    </tells>
    <asks>
      <parents><catom name="Unicorn"/></parents>
      <answer>
        <conceptSet><synonyms><catom name="Cat"/></synonyms><synonyms><catom name="Dog"/></synonyms></conceptSet>
      </answer>
    </asks>
  </case>

  <case name="children are the nearest only">
    <why>Kitten lies below Cat.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
      <impliesc><catom name="Dog"/><catom name="Pet"/></impliesc>
      <impliesc><catom name="Kitten"/><catom name="Cat"/></impliesc>
    </tells>
    <asks>
      <children><catom name="Pet"/></children>
      <answer>
        <conceptSet><synonyms><catom name="Cat"/></synonyms><synonyms><catom name="Dog"/></synonyms></conceptSet>
      </answer>
    </asks>
  </case>

  <case name="the child of a leaf is the bottom group">
    <why>It holds the unsatisfiable names too.</why>
    <tells>
      <defconcept name="Cat"/>
      <impliesc><catom name="Unicorn"/><bottom/></impliesc>
    </tells>
    <asks>
      <children><catom name="Cat"/></children>
      <answer><conceptSet><synonyms><bottom/><catom name="Unicorn"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="the children of top are the roots">
    <why>Cat lies below Animal.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Animal"/></impliesc>
      <defconcept name="Plant"/>
    </tells>
    <asks>
      <children><top/></children>
      <answer>
        <conceptSet><synonyms><catom name="Animal"/></synonyms><synonyms><catom name="Plant"/></synonyms></conceptSet>
      </answer>
    </asks>
  </case>

  <case name="children of a complex concept">
    <why>Cat and Dog lie directly below their union.</why>
    <tells>
      <defconcept name="Dog"/>
      <impliesc><catom name="Kitten"/><catom name="Cat"/></impliesc>
      <defconcept name="Fish"/>
    </tells>
    <asks>
      <children><or><catom name="Cat"/><catom name="Dog"/></or></children>
      <answer>
        <conceptSet><synonyms><catom name="Cat"/></synonyms><synonyms><catom name="Dog"/></synonyms></conceptSet>
      </answer>
    </asks>
  </case>

  <case name="ancestors run up to top">
    <why>They leave out the concept's own group.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Mammal"/></impliesc>
      <impliesc><catom name="Mammal"/><catom name="Animal"/></impliesc>
      <equalc><catom name="Cat"/><catom name="Feline"/></equalc>
      <defconcept name="Plant"/>
    </tells>
    <asks>
      <ancestors><catom name="Cat"/></ancestors>
      <answer>
        <conceptSet>
          <synonyms><catom name="Mammal"/></synonyms>
          <synonyms><catom name="Animal"/></synonyms>
          <synonyms><top/></synonyms>
        </conceptSet>
      </answer>
    </asks>
  </case>

  <case name="ancestors of a complex concept">
    <why>Whatever owns a cat is an Owner, and so a Person.</why>
    <tells>
      <defconcept name="Cat"/>
      <equalc><catom name="Owner"/><some><ratom name="owns"/><top/></some></equalc>
      <impliesc><catom name="Owner"/><catom name="Person"/></impliesc>
    </tells>
    <asks>
      <ancestors><some><ratom name="owns"/><catom name="Cat"/></some></ancestors>
      <answer>
        <conceptSet>
          <synonyms><catom name="Owner"/></synonyms>
          <synonyms><catom name="Person"/></synonyms>
          <synonyms><top/></synonyms>
        </conceptSet>
      </answer>
    </asks>
  </case>

  <case name="descendants run down to bottom">
    <why>They leave out the concept's own group.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Mammal"/></impliesc>
      <impliesc><catom name="Mammal"/><catom name="Animal"/></impliesc>
      <equalc><catom name="Animal"/><catom name="Beast"/></equalc>
      <defconcept name="Plant"/>
    </tells>
    <asks>
      <descendants><catom name="Animal"/></descendants>
      <answer>
        <conceptSet>
          <synonyms><catom name="Mammal"/></synonyms>
          <synonyms><catom name="Cat"/></synonyms>
          <synonyms><bottom/></synonyms>
        </conceptSet>
      </answer>
    </asks>
  </case>

  <case name="descendants of a complex concept">
    <why>Dogs and puppies are known not to be cats. Fish are not.</why>
    <tells>
      <disjoint><catom name="Cat"/><catom name="Dog"/></disjoint>
      <impliesc><catom name="Puppy"/><catom name="Dog"/></impliesc>
      <defconcept name="Fish"/>
    </tells>
    <asks>
      <descendants><not><catom name="Cat"/></not></descendants>
      <answer>
        <conceptSet>
          <synonyms><catom name="Dog"/></synonyms>
          <synonyms><catom name="Puppy"/></synonyms>
          <synonyms><bottom/></synonyms>
        </conceptSet>
      </answer>
    </asks>
  </case>

  <case name="a diamond is listed once">
    <why>Both paths from Amphibian lead to Animal.</why>
    <tells>
      <impliesc><catom name="Amphibian"/><catom name="Swimmer"/></impliesc>
      <impliesc><catom name="Amphibian"/><catom name="Walker"/></impliesc>
      <impliesc><catom name="Swimmer"/><catom name="Animal"/></impliesc>
      <impliesc><catom name="Walker"/><catom name="Animal"/></impliesc>
    </tells>
    <asks>
      <ancestors><catom name="Amphibian"/></ancestors>
      <answer>
        <conceptSet>
          <synonyms><catom name="Swimmer"/></synonyms>
          <synonyms><catom name="Walker"/></synonyms>
          <synonyms><catom name="Animal"/></synonyms>
          <synonyms><top/></synonyms>
        </conceptSet>
      </answer>
      <children><catom name="Animal"/></children>
      <answer>
        <conceptSet><synonyms><catom name="Swimmer"/></synonyms><synonyms><catom name="Walker"/></synonyms></conceptSet>
      </answer>
    </asks>
  </case>

  <case name="equivalents includes the name itself">
    <why>Every set equals itself.</why>
    <tells><impliesc><catom name="Cat"/><catom name="Pet"/></impliesc></tells>
    <asks>
      <equivalents><catom name="Cat"/></equivalents>
      <answer><conceptSet><synonyms><catom name="Cat"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="equivalents are inferred">
    <why>The two definitions differ only by De Morgan's law.</why>
    <tells>
      <equalc><catom name="Neither"/><not><or><catom name="Cat"/><catom name="Dog"/></or></not></equalc>
      <equalc><catom name="Other"/><and><not><catom name="Dog"/></not><not><catom name="Cat"/></not></and></equalc>
    </tells>
    <asks>
      <equivalents><catom name="Neither"/></equivalents>
      <answer><conceptSet><synonyms><catom name="Neither"/><catom name="Other"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="equivalents of bottom are the unsatisfiable names">
    <why>Catdog is below two disjoint concepts, and its owner needs one.</why>
    <tells>
      <disjoint><catom name="Cat"/><catom name="Dog"/></disjoint>
      <impliesc><catom name="Catdog"/><and><catom name="Cat"/><catom name="Dog"/></and></impliesc>
      <impliesc><catom name="Keeper"/><some><ratom name="owns"/><catom name="Catdog"/></some></impliesc>
    </tells>
    <asks>
      <equivalents><bottom/></equivalents>
      <answer>
        <conceptSet><synonyms><bottom/><catom name="Catdog"/><catom name="Keeper"/></synonyms></conceptSet>
      </answer>
    </asks>
  </case>

  <case name="equivalents of top">
    <why>Everything is a cat or not.</why>
    <tells><equalc><catom name="Any"/><or><catom name="Cat"/><not><catom name="Cat"/></not></or></equalc></tells>
    <asks>
      <equivalents><top/></equivalents>
      <answer><conceptSet><synonyms><top/><catom name="Any"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="a complex concept may have no equivalent name">
    <why>Neither Cat nor Black equals their intersection.</why>
    <tells>
      <defconcept name="Cat"/>
      <defconcept name="Black"/>
    </tells>
    <asks>
      <equivalents><and><catom name="Cat"/><catom name="Black"/></and></equivalents>
      <answer><conceptSet/></answer>
    </asks>
  </case>

  <case name="a complex concept that equals a name takes its place">
    <why>The intersection is Cat, so its parents are Cat's.</why>
    <tells><impliesc><catom name="Cat"/><catom name="Pet"/></impliesc></tells>
    <asks>
      <equivalents><and><catom name="Cat"/><catom name="Pet"/></and></equivalents>
      <answer><conceptSet><synonyms><catom name="Cat"/></synonyms></conceptSet></answer>
      <parents><and><catom name="Cat"/><catom name="Pet"/></and></parents>
      <answer><conceptSet><synonyms><catom name="Pet"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="an unsatisfiable concept is below and disjoint from everything">
    <why>The empty set is a subset of every set, and shares nothing with itself.</why>
    <tells>
      <defconcept name="Cat"/>
      <impliesc><catom name="Unicorn"/><bottom/></impliesc>
    </tells>
    <asks>
      <subsumes><catom name="Cat"/><catom name="Unicorn"/></subsumes>
      <answer><true/></answer>
      <disjoint><catom name="Unicorn"/><catom name="Unicorn"/></disjoint>
      <answer><true/></answer>
    </asks>
  </case>
</cases>
