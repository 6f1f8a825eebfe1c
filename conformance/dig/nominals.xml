<!-- Concepts that list their members: iset. -->
<cases protocol="dig" feature="nominals">
  <case name="an iset holds its members">
    <why>The concept is exactly the listed individuals, and bob need not be one of them.</why>
    <tells>
      <defindividual name="ann"/>
      <defindividual name="cat"/>
      <defindividual name="bob"/>
    </tells>
    <asks>
      <instance><individual name="ann"/><iset><individual name="ann"/><individual name="cat"/></iset></instance>
      <answer><true/></answer>
      <instance><individual name="bob"/><iset><individual name="ann"/><individual name="cat"/></iset></instance>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="an iset is never empty">
    <why>Every individual name denotes an element.</why>
    <tells><defindividual name="ann"/></tells>
    <asks>
      <satisfiable><iset><individual name="ann"/></iset></satisfiable>
      <answer><true/></answer>
      <satisfiable>
        <and><iset><individual name="ann"/></iset><not><iset><individual name="ann"/></iset></not></and>
      </satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="a longer iset subsumes a shorter one">
    <why>bob need not be ann.</why>
    <tells>
      <defindividual name="ann"/>
      <defindividual name="bob"/>
    </tells>
    <asks>
      <subsumes>
        <iset><individual name="ann"/><individual name="bob"/></iset>
        <iset><individual name="ann"/></iset>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <iset><individual name="ann"/></iset>
        <iset><individual name="ann"/><individual name="bob"/></iset>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="an iset is the union of its members">
    <why>Both denote the same two elements.</why>
    <tells>
      <defindividual name="ann"/>
      <defindividual name="bob"/>
    </tells>
    <asks>
      <subsumes>
        <or><iset><individual name="ann"/></iset><iset><individual name="bob"/></iset></or>
        <iset><individual name="ann"/><individual name="bob"/></iset>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="an iset inherits what all its members are">
    <why>Both members are cats, but only one is known to be black.</why>
    <tells>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
      <instanceof><individual name="kit"/><catom name="Cat"/></instanceof>
      <instanceof><individual name="tom"/><catom name="Black"/></instanceof>
    </tells>
    <asks>
      <subsumes><catom name="Cat"/><iset><individual name="tom"/><individual name="kit"/></iset></subsumes>
      <answer><true/></answer>
      <subsumes><catom name="Black"/><iset><individual name="tom"/><individual name="kit"/></iset></subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="an iset bounds a count">
    <why>Two names cannot denote three elements. A server that treats an iset as a plain concept name misses this.</why>
    <tells>
      <defrole name="owns"/>
      <defindividual name="tom"/>
      <defindividual name="kit"/>
    </tells>
    <asks>
      <satisfiable>
        <atleast num="3"><ratom name="owns"/><iset><individual name="tom"/><individual name="kit"/></iset></atleast>
      </satisfiable>
      <answer><false/></answer>
      <satisfiable>
        <atleast num="2"><ratom name="owns"/><iset><individual name="tom"/><individual name="kit"/></iset></atleast>
      </satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="two paths to one nominal meet">
    <why>Both witnesses are tom, who cannot be black and not black.</why>
    <tells>
      <defrole name="owns"/>
      <defindividual name="tom"/>
      <defconcept name="Black"/>
      <defrole name="feeds"/>
    </tells>
    <asks>
      <satisfiable>
        <and>
          <some><ratom name="owns"/><and><iset><individual name="tom"/></iset><catom name="Black"/></and></some>
          <some>
            <ratom name="feeds"/>
            <and><iset><individual name="tom"/></iset><not><catom name="Black"/></not></and>
          </some>
        </and>
      </satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="some with an iset is a role assertion">
    <why>ann is in the restriction exactly when she owns tom.</why>
    <tells>
      <instanceof>
        <individual name="ann"/>
        <some><ratom name="owns"/><iset><individual name="tom"/></iset></some>
      </instanceof>
      <related><individual name="bob"/><ratom name="owns"/><individual name="tom"/></related>
    </tells>
    <asks>
      <roleFillers><individual name="ann"/><ratom name="owns"/></roleFillers>
      <answer><individualSet><individual name="tom"/></individualSet></answer>
      <instance>
        <individual name="bob"/>
        <some><ratom name="owns"/><iset><individual name="tom"/></iset></some>
      </instance>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="equal isets say that two names are one individual" needs="no-unique-names">
    <why>Jena and the OWL API state sameness this way.</why>
    <tells>
      <equalc><iset><individual name="bob"/></iset><iset><individual name="robert"/></iset></equalc>
      <instanceof><individual name="bob"/><catom name="Tall"/></instanceof>
    </tells>
    <asks>
      <instance><individual name="robert"/><catom name="Tall"/></instance>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="disjoint isets say that two names differ" needs="no-unique-names">
    <why>Jena and the OWL API state difference this way, and Jena asks for it this way.</why>
    <tells>
      <defindividual name="cat"/>
      <disjoint><iset><individual name="ann"/></iset><iset><individual name="bob"/></iset></disjoint>
    </tells>
    <asks>
      <disjoint><iset><individual name="ann"/></iset><iset><individual name="bob"/></iset></disjoint>
      <answer><true/></answer>
      <disjoint><iset><individual name="ann"/></iset><iset><individual name="cat"/></iset></disjoint>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="a nominal can bound the whole domain">
    <why>Everything points at hub, and at most two things do. So the domain has two elements at most.</why>
    <tells>
      <defrole name="r"/>
      <impliesc><top/><some><ratom name="sees"/><iset><individual name="hub"/></iset></some></impliesc>
      <instanceof>
        <individual name="hub"/>
        <atmost num="2"><inverse><ratom name="sees"/></inverse><top/></atmost>
      </instanceof>
    </tells>
    <asks>
      <satisfiable><atleast num="3"><ratom name="r"/><top/></atleast></satisfiable>
      <answer><false/></answer>
      <satisfiable><atleast num="2"><ratom name="r"/><top/></atleast></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="elimination within an iset">
    <why>The light is red or green, and green things are not Stop.</why>
    <tells>
      <instanceof><individual name="light"/><iset><individual name="red"/><individual name="green"/></iset></instanceof>
      <instanceof><individual name="light"/><catom name="Stop"/></instanceof>
      <instanceof><individual name="green"/><not><catom name="Stop"/></not></instanceof>
    </tells>
    <asks>
      <instance><individual name="red"/><catom name="Stop"/></instance>
      <answer><true/></answer>
    </asks>
  </case>
</cases>
