<!-- The life of a KB, and its independence from all others. -->
<cases protocol="dig" feature="knowledge-bases">
  <case name="a new KB is empty">
    <why>It holds nothing that an earlier KB was told.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
      <defrole name="owns"/>
    </tells>
    <asks uri="{kb2}">
      <allConceptNames/>
      <answer><conceptSet><synonyms><top/></synonyms><synonyms><bottom/></synonyms></conceptSet></answer>
      <allRoleNames/>
      <answer><roleSet/></answer>
      <allIndividuals/>
      <answer><individualSet/></answer>
    </asks>
  </case>

  <case name="two KBs may say opposite things">
    <why>Each answers from its own axioms.</why>
    <tells><impliesc><catom name="Cat"/><catom name="Pet"/></impliesc></tells>
    <tells uri="{kb2}"><impliesc><catom name="Pet"/><catom name="Cat"/></impliesc></tells>
    <asks>
      <subsumes><catom name="Cat"/><catom name="Pet"/></subsumes>
      <answer><false/></answer>
    </asks>
    <asks uri="{kb2}">
      <subsumes><catom name="Cat"/><catom name="Pet"/></subsumes>
      <answer><true/></answer>
      <subsumes><catom name="Pet"/><catom name="Cat"/></subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="role axioms stay in their KB">
    <why>owns is functional in the first KB only.</why>
    <tells><functional><ratom name="owns"/></functional></tells>
    <tells uri="{kb2}"><defrole name="owns"/></tells>
    <asks>
      <satisfiable><atleast num="2"><ratom name="owns"/><top/></atleast></satisfiable>
      <answer><false/></answer>
    </asks>
    <asks uri="{kb2}">
      <satisfiable><atleast num="2"><ratom name="owns"/><top/></atleast></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="an inconsistent KB harms no other">
    <why>The second KB never heard of the clash.</why>
    <tells><instanceof><individual name="tom"/><bottom/></instanceof></tells>
    <tells uri="{kb2}"><instanceof><individual name="tom"/><catom name="Cat"/></instanceof></tells>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><false/></answer>
      <answer><error/></answer>
    </asks>
    <asks uri="{kb2}">
      <satisfiable><top/></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="tells accumulate">
    <why>The conclusion needs an axiom from each message.</why>
    <tells><impliesc><catom name="Cat"/><catom name="Mammal"/></impliesc></tells>
    <tells><impliesc><catom name="Mammal"/><catom name="Animal"/></impliesc></tells>
    <asks>
      <subsumes><catom name="Animal"/><catom name="Cat"/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="a tell may follow an ask">
    <why>
      The second answer reflects the new axiom. A server that cannot do this must refuse the tell, and fails here.
    </why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Animal"/></impliesc>
      <impliesc><catom name="Mammal"/><catom name="Animal"/></impliesc>
    </tells>
    <asks>
      <parents><catom name="Cat"/></parents>
      <answer><conceptSet><synonyms><catom name="Animal"/></synonyms></conceptSet></answer>
    </asks>
    <tells><impliesc><catom name="Cat"/><catom name="Mammal"/></impliesc></tells>
    <asks>
      <parents><catom name="Cat"/></parents>
      <answer><conceptSet><synonyms><catom name="Mammal"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="a later assertion changes types">
    <why>ann becomes an Owner once she owns something.</why>
    <tells>
      <equalc><catom name="Owner"/><some><ratom name="owns"/><top/></some></equalc>
      <defindividual name="ann"/>
    </tells>
    <asks>
      <instances><catom name="Owner"/></instances>
      <answer><individualSet/></answer>
    </asks>
    <tells><related><individual name="ann"/><ratom name="owns"/><individual name="tom"/></related></tells>
    <asks>
      <instances><catom name="Owner"/></instances>
      <answer><individualSet><individual name="ann"/></individualSet></answer>
    </asks>
  </case>

  <case name="an ask adds no axiom">
    <why>Testing a concept that puts tom in Cat does not assert it.</why>
    <tells>
      <defindividual name="tom"/>
      <defconcept name="Cat"/>
    </tells>
    <asks>
      <satisfiable><and><iset><individual name="tom"/></iset><catom name="Cat"/></and></satisfiable>
      <answer><true/></answer>
    </asks>
    <asks>
      <instance><individual name="tom"/><catom name="Cat"/></instance>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="clearKB removes axioms and names">
    <why>The KB is as new, under the same URI.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
    </tells>
    <tells><clearKB/></tells>
    <asks>
      <allConceptNames/>
      <answer><conceptSet><synonyms><top/></synonyms><synonyms><bottom/></synonyms></conceptSet></answer>
      <allIndividuals/>
      <answer><individualSet/></answer>
    </asks>
  </case>

  <case name="clearKB takes effect at its place in the message">
    <why>Tells apply in order, so only the axiom after it is left.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
      <clearKB/>
      <impliesc><catom name="Pet"/><catom name="Cat"/></impliesc>
    </tells>
    <asks>
      <subsumes><catom name="Pet"/><catom name="Cat"/></subsumes>
      <answer><false/></answer>
      <subsumes><catom name="Cat"/><catom name="Pet"/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="clearKB and a retell forget earlier inferences">
    <why>This is how an editor removes an axiom.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Mammal"/></impliesc>
      <impliesc><catom name="Mammal"/><catom name="Animal"/></impliesc>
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
    <tells>
      <clearKB/>
      <impliesc><catom name="Cat"/><catom name="Mammal"/></impliesc>
      <defconcept name="Animal"/>
    </tells>
    <asks>
      <ancestors><catom name="Cat"/></ancestors>
      <answer><conceptSet><synonyms><catom name="Mammal"/></synonyms><synonyms><top/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="clearKB empties one KB only">
    <why>The other keeps its axiom.</why>
    <tells><impliesc><catom name="Cat"/><catom name="Pet"/></impliesc></tells>
    <tells uri="{kb2}">
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
      <clearKB/>
    </tells>
    <asks>
      <subsumes><catom name="Pet"/><catom name="Cat"/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="a released KB is gone">
    <why>Its URI is no longer known.</why>
    <tells><impliesc><catom name="Cat"/><catom name="Pet"/></impliesc></tells>
    <post>
      <message><![CDATA[<releaseKB xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{kb}"/>]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
    <asks>
      <subsumes><catom name="Pet"/><catom name="Cat"/></subsumes>
      <answer><error code="202 203"/></answer>
    </asks>
  </case>

  <case name="releaseKB releases one KB only">
    <why>The other keeps its axiom.</why>
    <tells><impliesc><catom name="Cat"/><catom name="Pet"/></impliesc></tells>
    <post>
      <message><![CDATA[<releaseKB xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{kb2}"/>]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
    <asks>
      <subsumes><catom name="Pet"/><catom name="Cat"/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>
</cases>
