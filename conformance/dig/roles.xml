<!-- Role declarations and axioms, inverses and features. -->
<cases protocol="dig" feature="roles">
  <case name="defrole adds a role name">
    <why>A declared role is listed, in a group of its own.</why>
    <tells>
      <defrole name="owns"/>
      <defrole name="feeds"/>
    </tells>
    <asks>
      <allRoleNames/>
      <answer>
        <roleSet><synonyms><ratom name="owns"/></synonyms><synonyms><ratom name="feeds"/></synonyms></roleSet>
      </answer>
    </asks>
  </case>

  <case name="impliesr carries some upwards">
    <why>A son is a child.</why>
    <tells>
      <defconcept name="Tall"/>
      <impliesr><ratom name="hasSon"/><ratom name="hasChild"/></impliesr>
    </tells>
    <asks>
      <subsumes>
        <some><ratom name="hasChild"/><catom name="Tall"/></some>
        <some><ratom name="hasSon"/><catom name="Tall"/></some>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <some><ratom name="hasSon"/><catom name="Tall"/></some>
        <some><ratom name="hasChild"/><catom name="Tall"/></some>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="impliesr carries all downwards">
    <why>What holds of all children holds of all sons.</why>
    <tells>
      <defconcept name="Tall"/>
      <impliesr><ratom name="hasSon"/><ratom name="hasChild"/></impliesr>
    </tells>
    <asks>
      <subsumes>
        <all><ratom name="hasSon"/><catom name="Tall"/></all>
        <all><ratom name="hasChild"/><catom name="Tall"/></all>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="equalr goes both ways">
    <why>The two roles hold the same pairs.</why>
    <tells>
      <defconcept name="Cat"/>
      <equalr><ratom name="owns"/><ratom name="has"/></equalr>
    </tells>
    <asks>
      <subsumes>
        <some><ratom name="has"/><catom name="Cat"/></some>
        <some><ratom name="owns"/><catom name="Cat"/></some>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <some><ratom name="owns"/><catom name="Cat"/></some>
        <some><ratom name="has"/><catom name="Cat"/></some>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="domain types whatever has a filler">
    <why>It says nothing of things with no filler, and gives a teacher none.</why>
    <tells><domain><ratom name="teaches"/><catom name="Teacher"/></domain></tells>
    <asks>
      <subsumes><catom name="Teacher"/><some><ratom name="teaches"/><top/></some></subsumes>
      <answer><true/></answer>
      <subsumes><some><ratom name="teaches"/><top/></some><catom name="Teacher"/></subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="range types every filler">
    <why>Whatever is taught is a course.</why>
    <tells><range><ratom name="teaches"/><catom name="Course"/></range></tells>
    <asks>
      <subsumes><all><ratom name="teaches"/><catom name="Course"/></all><top/></subsumes>
      <answer><true/></answer>
      <satisfiable><some><ratom name="teaches"/><not><catom name="Course"/></not></some></satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="two domains both hold">
    <why>Each axiom applies by itself, so the domain is the intersection.</why>
    <tells>
      <domain><ratom name="teaches"/><catom name="Person"/></domain>
      <domain><ratom name="teaches"/><catom name="Employee"/></domain>
    </tells>
    <asks>
      <subsumes>
        <and><catom name="Person"/><catom name="Employee"/></and>
        <some><ratom name="teaches"/><top/></some>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="domain and range apply to subroles">
    <why>A lecturing pair is a teaching pair.</why>
    <tells>
      <impliesr><ratom name="lectures"/><ratom name="teaches"/></impliesr>
      <domain><ratom name="teaches"/><catom name="Teacher"/></domain>
      <range><ratom name="teaches"/><catom name="Course"/></range>
    </tells>
    <asks>
      <subsumes>
        <and><catom name="Teacher"/><some><ratom name="lectures"/><catom name="Course"/></some></and>
        <some><ratom name="lectures"/><top/></some>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="transitive shortens paths">
    <why>A part of a part is a part. Without the axiom it need not be.</why>
    <tells>
      <defrole name="partOf"/>
      <defconcept name="Car"/>
    </tells>
    <asks>
      <subsumes>
        <some><ratom name="partOf"/><catom name="Car"/></some>
        <some><ratom name="partOf"/><some><ratom name="partOf"/><catom name="Car"/></some></some>
      </subsumes>
      <answer><false/></answer>
    </asks>
    <tells><transitive><ratom name="partOf"/></transitive></tells>
    <asks>
      <subsumes>
        <some><ratom name="partOf"/><catom name="Car"/></some>
        <some><ratom name="partOf"/><some><ratom name="partOf"/><catom name="Car"/></some></some>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="all follows a transitive subrole">
    <why>Two partOf steps are one, and that one is an inside step.</why>
    <tells>
      <defconcept name="Metal"/>
      <transitive><ratom name="partOf"/></transitive>
      <impliesr><ratom name="partOf"/><ratom name="inside"/></impliesr>
    </tells>
    <asks>
      <satisfiable>
        <and>
          <all><ratom name="inside"/><catom name="Metal"/></all>
          <some><ratom name="partOf"/><some><ratom name="partOf"/><not><catom name="Metal"/></not></some></some>
        </and>
      </satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="a subrole of a transitive role need not be transitive">
    <why>A parent's parent is an ancestor, not a parent.</why>
    <tells>
      <defconcept name="King"/>
      <transitive><ratom name="hasAncestor"/></transitive>
      <impliesr><ratom name="hasParent"/><ratom name="hasAncestor"/></impliesr>
    </tells>
    <asks>
      <subsumes>
        <some><ratom name="hasAncestor"/><catom name="King"/></some>
        <some><ratom name="hasParent"/><some><ratom name="hasParent"/><catom name="King"/></some></some>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <some><ratom name="hasParent"/><catom name="King"/></some>
        <some><ratom name="hasParent"/><some><ratom name="hasParent"/><catom name="King"/></some></some>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="functional allows one filler at most">
    <why>It does not demand one.</why>
    <tells><functional><ratom name="hasMother"/></functional></tells>
    <asks>
      <satisfiable><atleast num="2"><ratom name="hasMother"/><top/></atleast></satisfiable>
      <answer><false/></answer>
      <satisfiable><all><ratom name="hasMother"/><bottom/></all></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="subroles of a functional role share its filler">
    <why>Both witnesses are fillers of the functional role.</why>
    <tells>
      <defconcept name="Tall"/>
      <functional><ratom name="hasHead"/></functional>
      <impliesr><ratom name="hasChair"/><ratom name="hasHead"/></impliesr>
      <impliesr><ratom name="hasChief"/><ratom name="hasHead"/></impliesr>
    </tells>
    <asks>
      <subsumes>
        <some><ratom name="hasChair"/><catom name="Tall"/></some>
        <and><some><ratom name="hasChair"/><top/></some><some><ratom name="hasChief"/><catom name="Tall"/></some></and>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="inverse leads back">
    <why>The child's parents include the element that we started from.</why>
    <tells>
      <defconcept name="Tall"/>
      <defrole name="hasChild"/>
    </tells>
    <asks>
      <subsumes>
        <catom name="Tall"/>
        <some><ratom name="hasChild"/><all><inverse><ratom name="hasChild"/></inverse><catom name="Tall"/></all></some>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="two inverses cancel">
    <why>The converse of the converse is the relation itself.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
    </tells>
    <asks>
      <subsumes>
        <some><ratom name="owns"/><catom name="Cat"/></some>
        <some><inverse><inverse><ratom name="owns"/></inverse></inverse><catom name="Cat"/></some>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <some><ratom name="owns"/><catom name="Cat"/></some>
        <some><inverse><ratom name="owns"/></inverse><catom name="Cat"/></some>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="equalr with an inverse names the converse">
    <why>hasParent holds the pairs of hasChild, reversed.</why>
    <tells>
      <equalr><ratom name="hasParent"/><inverse><ratom name="hasChild"/></inverse></equalr>
      <related><individual name="ann"/><ratom name="hasChild"/><individual name="bob"/></related>
    </tells>
    <asks>
      <roleFillers><individual name="bob"/><ratom name="hasParent"/></roleFillers>
      <answer><individualSet><individual name="ann"/></individualSet></answer>
      <roleFillers><individual name="ann"/><ratom name="hasParent"/></roleFillers>
      <answer><individualSet/></answer>
    </asks>
  </case>

  <case name="a role equal to its own inverse is symmetric">
    <why>Each pair holds in both directions.</why>
    <tells>
      <equalr><ratom name="knows"/><inverse><ratom name="knows"/></inverse></equalr>
      <related><individual name="ann"/><ratom name="knows"/><individual name="bob"/></related>
    </tells>
    <asks>
      <roleFillers><individual name="bob"/><ratom name="knows"/></roleFillers>
      <answer><individualSet><individual name="ann"/></individualSet></answer>
    </asks>
  </case>

  <case name="the domain of an inverse is a range">
    <why>What has an inverse filler is a filler.</why>
    <tells><domain><inverse><ratom name="teaches"/></inverse><catom name="Course"/></domain></tells>
    <asks>
      <subsumes><all><ratom name="teaches"/><catom name="Course"/></all><top/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="functional on an inverse">
    <why>A child has one mother at most, so going down and up again leads home.</why>
    <tells>
      <defconcept name="Tall"/>
      <functional><inverse><ratom name="motherOf"/></inverse></functional>
    </tells>
    <asks>
      <subsumes>
        <catom name="Tall"/>
        <some>
          <ratom name="motherOf"/>
          <some><inverse><ratom name="motherOf"/></inverse><catom name="Tall"/></some>
        </some>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="the inverse of a transitive role is transitive">
    <why>Reversing every pair keeps paths closed.</why>
    <tells>
      <defconcept name="Bolt"/>
      <transitive><ratom name="partOf"/></transitive>
    </tells>
    <asks>
      <subsumes>
        <some><inverse><ratom name="partOf"/></inverse><catom name="Bolt"/></some>
        <some>
          <inverse><ratom name="partOf"/></inverse>
          <some><inverse><ratom name="partOf"/></inverse><catom name="Bolt"/></some>
        </some>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="a concept with only infinite models">
    <why>
      Each Number has a successor, none has two predecessors and the first has none, so the chain never closes. It is
      satisfiable all the same.
    </why>
    <tells>
      <impliesc><catom name="Number"/><some><ratom name="next"/><catom name="Number"/></some></impliesc>
      <functional><inverse><ratom name="next"/></inverse></functional>
    </tells>
    <asks>
      <satisfiable>
        <and><catom name="Number"/><all><inverse><ratom name="next"/></inverse><bottom/></all></and>
      </satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="deffeature declares a functional role">
    <why>A feature has one filler at most.</why>
    <tells><deffeature name="mother"/></tells>
    <asks>
      <satisfiable><atleast num="2"><feature name="mother"/><top/></atleast></satisfiable>
      <answer><false/></answer>
      <satisfiable><some><feature name="mother"/><top/></some></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="a feature has one witness">
    <why>The tall mother and the kind mother are the same.</why>
    <tells>
      <deffeature name="mother"/>
      <defconcept name="Tall"/>
      <defconcept name="Kind"/>
    </tells>
    <asks>
      <subsumes>
        <some><feature name="mother"/><and><catom name="Tall"/><catom name="Kind"/></and></some>
        <and>
          <some><feature name="mother"/><catom name="Tall"/></some>
          <some><feature name="mother"/><catom name="Kind"/></some>
        </and>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>
</cases>
