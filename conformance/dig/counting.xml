<!-- The restrictions atleast and atmost. -->
<cases protocol="dig" feature="counting">
  <case name="atleast 0 is top">
    <why>Every element has zero or more fillers, even in bottom.</why>
    <tells><defrole name="owns"/></tells>
    <asks>
      <subsumes><atleast num="0"><ratom name="owns"/><bottom/></atleast><top/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="atleast 1 is some">
    <why>Both ask for one filler in the concept.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
    </tells>
    <asks>
      <subsumes>
        <some><ratom name="owns"/><catom name="Cat"/></some>
        <atleast num="1"><ratom name="owns"/><catom name="Cat"/></atleast>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <atleast num="1"><ratom name="owns"/><catom name="Cat"/></atleast>
        <some><ratom name="owns"/><catom name="Cat"/></some>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="atmost 0 is all with the complement">
    <why>To own no cat is to own only non-cats.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
    </tells>
    <asks>
      <subsumes>
        <all><ratom name="owns"/><not><catom name="Cat"/></not></all>
        <atmost num="0"><ratom name="owns"/><catom name="Cat"/></atmost>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <atmost num="0"><ratom name="owns"/><catom name="Cat"/></atmost>
        <all><ratom name="owns"/><not><catom name="Cat"/></not></all>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="a higher minimum implies a lower one">
    <why>Three fillers include two.</why>
    <tells><defrole name="owns"/></tells>
    <asks>
      <subsumes>
        <atleast num="2"><ratom name="owns"/><top/></atleast>
        <atleast num="3"><ratom name="owns"/><top/></atleast>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <atleast num="3"><ratom name="owns"/><top/></atleast>
        <atleast num="2"><ratom name="owns"/><top/></atleast>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="a lower maximum implies a higher one">
    <why>At most two is at most three.</why>
    <tells><defrole name="owns"/></tells>
    <asks>
      <subsumes>
        <atmost num="3"><ratom name="owns"/><top/></atmost>
        <atmost num="2"><ratom name="owns"/><top/></atmost>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <atmost num="2"><ratom name="owns"/><top/></atmost>
        <atmost num="3"><ratom name="owns"/><top/></atmost>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="bounds may meet but not cross">
    <why>Exactly two is possible. Three or more and two or fewer is not.</why>
    <tells><defrole name="owns"/></tells>
    <asks>
      <satisfiable>
        <and>
          <atleast num="2"><ratom name="owns"/><top/></atleast>
          <atmost num="2"><ratom name="owns"/><top/></atmost>
        </and>
      </satisfiable>
      <answer><true/></answer>
      <satisfiable>
        <and>
          <atleast num="3"><ratom name="owns"/><top/></atleast>
          <atmost num="2"><ratom name="owns"/><top/></atmost>
        </and>
      </satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="the complement of atmost n is atleast n + 1">
    <why>Numbers of fillers are whole.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
    </tells>
    <asks>
      <subsumes>
        <atleast num="3"><ratom name="owns"/><catom name="Cat"/></atleast>
        <not><atmost num="2"><ratom name="owns"/><catom name="Cat"/></atmost></not>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <atleast num="4"><ratom name="owns"/><catom name="Cat"/></atleast>
        <not><atmost num="2"><ratom name="owns"/><catom name="Cat"/></atmost></not>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="a count sees only fillers in its concept">
    <why>The three dogs do not count against the one cat.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Dog"/>
      <defconcept name="Cat"/>
    </tells>
    <asks>
      <satisfiable>
        <and>
          <atleast num="3"><ratom name="owns"/><catom name="Dog"/></atleast>
          <atmost num="1"><ratom name="owns"/><catom name="Cat"/></atmost>
        </and>
      </satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="a count sees fillers in subconcepts">
    <why>Three cats are three pets.</why>
    <tells>
      <defrole name="owns"/>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
    </tells>
    <asks>
      <satisfiable>
        <and>
          <atleast num="3"><ratom name="owns"/><catom name="Cat"/></atleast>
          <atmost num="2"><ratom name="owns"/><catom name="Pet"/></atmost>
        </and>
      </satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="atmost merges witnesses">
    <why>With one filler at most, the cat and the black thing are the same.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
      <defconcept name="Black"/>
    </tells>
    <asks>
      <subsumes>
        <some><ratom name="owns"/><and><catom name="Cat"/><catom name="Black"/></and></some>
        <and>
          <some><ratom name="owns"/><catom name="Cat"/></some>
          <some><ratom name="owns"/><catom name="Black"/></some>
          <atmost num="1"><ratom name="owns"/><top/></atmost>
        </and>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="disjoint fillers add up">
    <why>Two cats and two dogs are four things once no cat is a dog.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
      <defconcept name="Dog"/>
    </tells>
    <asks>
      <subsumes>
        <atleast num="4"><ratom name="owns"/><top/></atleast>
        <and>
          <atleast num="2"><ratom name="owns"/><catom name="Cat"/></atleast>
          <atleast num="2"><ratom name="owns"/><catom name="Dog"/></atleast>
        </and>
      </subsumes>
      <answer><false/></answer>
    </asks>
    <tells><disjoint><catom name="Cat"/><catom name="Dog"/></disjoint></tells>
    <asks>
      <subsumes>
        <atleast num="4"><ratom name="owns"/><top/></atleast>
        <and>
          <atleast num="2"><ratom name="owns"/><catom name="Cat"/></atleast>
          <atleast num="2"><ratom name="owns"/><catom name="Dog"/></atleast>
        </and>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="every filler is in a concept or outside it">
    <why>Of three fillers, two are cats or two are not.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
    </tells>
    <asks>
      <satisfiable>
        <and>
          <atleast num="3"><ratom name="owns"/><top/></atleast>
          <atmost num="1"><ratom name="owns"/><catom name="Cat"/></atmost>
          <atmost num="1"><ratom name="owns"/><not><catom name="Cat"/></not></atmost>
        </and>
      </satisfiable>
      <answer><false/></answer>
      <satisfiable>
        <and>
          <atleast num="2"><ratom name="owns"/><top/></atleast>
          <atmost num="1"><ratom name="owns"/><catom name="Cat"/></atmost>
          <atmost num="1"><ratom name="owns"/><not><catom name="Cat"/></not></atmost>
        </and>
      </satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="a count sees the fillers of subroles">
    <why>A son and a daughter who must differ are two children.</why>
    <tells>
      <defconcept name="Male"/>
      <impliesr><ratom name="hasSon"/><ratom name="hasChild"/></impliesr>
      <impliesr><ratom name="hasDaughter"/><ratom name="hasChild"/></impliesr>
    </tells>
    <asks>
      <subsumes>
        <atleast num="2"><ratom name="hasChild"/><top/></atleast>
        <and>
          <some><ratom name="hasSon"/><catom name="Male"/></some>
          <some><ratom name="hasDaughter"/><not><catom name="Male"/></not></some>
        </and>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="larger numbers">
    <why>Twenty is more than nineteen, and fits under twenty.</why>
    <tells><defrole name="owns"/></tells>
    <asks>
      <satisfiable>
        <and>
          <atleast num="20"><ratom name="owns"/><top/></atleast>
          <atmost num="19"><ratom name="owns"/><top/></atmost>
        </and>
      </satisfiable>
      <answer><false/></answer>
      <satisfiable>
        <and>
          <atleast num="20"><ratom name="owns"/><top/></atleast>
          <atmost num="20"><ratom name="owns"/><top/></atmost>
        </and>
      </satisfiable>
      <answer><true/></answer>
    </asks>
  </case>
</cases>
