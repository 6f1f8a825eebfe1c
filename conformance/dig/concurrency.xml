<!-- Clients that work at the same time. {n} is the number of the client. -->
<cases protocol="dig" feature="concurrency">
  <case name="clients with their own KBs see only their own names">
    <why>Each KB holds one concept, named after its client.</why>
    <together>
      <client copies="8">
        <tells><defconcept name="Mine{n}"/></tells>
        <asks>
          <allConceptNames/>
          <answer>
            <conceptSet>
              <synonyms><top/></synonyms>
              <synonyms><catom name="Mine{n}"/></synonyms>
              <synonyms><bottom/></synonyms>
            </conceptSet>
          </answer>
        </asks>
      </client>
    </together>
  </case>

  <case name="clients with the same names get their own answers">
    <why>Half of the clients put Cat below Pet, and the others the reverse.</why>
    <together>
      <client copies="4" rounds="3">
        <tells><impliesc><catom name="Cat"/><catom name="Pet"/></impliesc></tells>
        <asks>
          <parents><catom name="Cat"/></parents>
          <answer><conceptSet><synonyms><catom name="Pet"/></synonyms></conceptSet></answer>
        </asks>
      </client>
      <client copies="4" rounds="3">
        <tells><impliesc><catom name="Pet"/><catom name="Cat"/></impliesc></tells>
        <asks>
          <parents><catom name="Cat"/></parents>
          <answer><conceptSet><synonyms><top/></synonyms></conceptSet></answer>
        </asks>
      </client>
    </together>
  </case>

  <case name="many clients ask one KB">
    <why>All get the answer that one client would.</why>
    <tells>
      <equalc><catom name="Parent"/><some><ratom name="hasChild"/><top/></some></equalc>
      <equalc><catom name="Mother"/><and><catom name="Woman"/><some><ratom name="hasChild"/><top/></some></and></equalc>
      <instanceof><individual name="ann"/><catom name="Woman"/></instanceof>
      <related><individual name="ann"/><ratom name="hasChild"/><individual name="bob"/></related>
    </tells>
    <together>
      <client copies="8" rounds="3">
        <asks>
          <parents><catom name="Mother"/></parents>
          <answer>
            <conceptSet>
              <synonyms><catom name="Parent"/></synonyms>
              <synonyms><catom name="Woman"/></synonyms>
            </conceptSet>
          </answer>
          <instances><catom name="Mother"/></instances>
          <answer><individualSet><individual name="ann"/></individualSet></answer>
        </asks>
      </client>
    </together>
  </case>

  <case name="many clients tell one KB">
    <why>No tell is lost, and each client sees its own at once.</why>
    <tells><defconcept name="Guest"/></tells>
    <together>
      <client copies="6">
        <tells><instanceof><individual name="guest{n}"/><catom name="Guest"/></instanceof></tells>
        <asks>
          <instance><individual name="guest{n}"/><catom name="Guest"/></instance>
          <answer><true/></answer>
        </asks>
      </client>
    </together>
    <asks>
      <instances><catom name="Guest"/></instances>
      <answer>
        <individualSet>
          <individual name="guest1"/>
          <individual name="guest2"/>
          <individual name="guest3"/>
          <individual name="guest4"/>
          <individual name="guest5"/>
          <individual name="guest6"/>
        </individualSet>
      </answer>
    </asks>
  </case>

  <case name="a tell is seen whole or not at all">
    <why>
      The writer replaces one route from Cat to Animal by another in a single message. Readers see one route or the
      other, never half of one.
    </why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Mammal"/></impliesc>
      <impliesc><catom name="Mammal"/><catom name="Animal"/></impliesc>
    </tells>
    <together>
      <client rounds="10">
        <tells>
          <clearKB/>
          <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
          <impliesc><catom name="Pet"/><catom name="Animal"/></impliesc>
        </tells>
        <tells>
          <clearKB/>
          <impliesc><catom name="Cat"/><catom name="Mammal"/></impliesc>
          <impliesc><catom name="Mammal"/><catom name="Animal"/></impliesc>
        </tells>
      </client>
      <client copies="3" rounds="20">
        <asks>
          <ancestors><catom name="Cat"/></ancestors>
          <answer>
            <conceptSet>
              <synonyms><catom name="Mammal"/></synonyms>
              <synonyms><catom name="Animal"/></synonyms>
              <synonyms><top/></synonyms>
            </conceptSet>
          </answer>
          <answer>
            <conceptSet>
              <synonyms><catom name="Pet"/></synonyms>
              <synonyms><catom name="Animal"/></synonyms>
              <synonyms><top/></synonyms>
            </conceptSet>
          </answer>
        </asks>
      </client>
    </together>
  </case>

  <case name="one client's rubbish harms no other">
    <why>The malformed messages get errors, while the others get answers.</why>
    <tells><impliesc><catom name="Cat"/><catom name="Pet"/></impliesc></tells>
    <together>
      <client copies="2" rounds="5">
        <post>
          <message><![CDATA[<tells><impliesc>]]></message>
          <answer><response><error/></response></answer>
        </post>
      </client>
      <client copies="4" rounds="5">
        <asks>
          <subsumes><catom name="Pet"/><catom name="Cat"/></subsumes>
          <answer><true/></answer>
        </asks>
      </client>
    </together>
  </case>
</cases>
