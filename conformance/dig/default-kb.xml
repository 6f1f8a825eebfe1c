<!-- DIG 1.0: no newKB and no uri. These cases empty the default KB, so they are played only with the flag that allows it. -->
<cases protocol="dig" feature="default-kb">
  <case name="tells with no uri add up in one KB" needs="default-kb">
    <why>Cats are pets and pets are animals, so cats are animals. Nothing says the converse.</why>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/lang">
          <clearKB/>
          <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
        </tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/lang">
          <impliesc><catom name="Pet"/><catom name="Animal"/></impliesc>
        </tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
    <post>
      <message><![CDATA[
        <asks xmlns="http://dl.kr.org/dig/lang">
          <subsumes id="a"><catom name="Animal"/><catom name="Cat"/></subsumes>
          <subsumes id="b"><catom name="Cat"/><catom name="Animal"/></subsumes>
        </asks>
      ]]></message>
      <answer><responses><true id="a"/><false id="b"/></responses></answer>
    </post>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/lang">
          <clearKB/>
        </tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
  </case>

  <case name="clearKB starts the default KB afresh" needs="default-kb">
    <why>A DIG 1.0 editor takes an axiom back by clearing the KB and telling the rest again.</why>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/lang">
          <clearKB/>
          <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
        </tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/lang">
          <clearKB/>
          <impliesc><catom name="Pet"/><catom name="Cat"/></impliesc>
        </tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
    <post>
      <message><![CDATA[
        <asks xmlns="http://dl.kr.org/dig/lang">
          <subsumes id="a"><catom name="Pet"/><catom name="Cat"/></subsumes>
          <subsumes id="b"><catom name="Cat"/><catom name="Pet"/></subsumes>
        </asks>
      ]]></message>
      <answer><responses><false id="a"/><true id="b"/></responses></answer>
    </post>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/lang">
          <clearKB/>
        </tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
  </case>

  <case name="the default KB and a new one are independent" needs="default-kb">
    <why>Each answers from its own axioms.</why>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/lang">
          <clearKB/>
          <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
        </tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
    <tells><impliesc><catom name="Pet"/><catom name="Cat"/></impliesc></tells>
    <asks>
      <subsumes><catom name="Pet"/><catom name="Cat"/></subsumes>
      <answer><false/></answer>
    </asks>
    <post>
      <message><![CDATA[
        <asks xmlns="http://dl.kr.org/dig/lang">
          <subsumes id="a"><catom name="Cat"/><catom name="Pet"/></subsumes>
        </asks>
      ]]></message>
      <answer><responses><false id="a"/></responses></answer>
    </post>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/lang">
          <clearKB/>
        </tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
  </case>
</cases>
