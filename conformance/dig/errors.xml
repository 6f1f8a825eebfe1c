<!-- Requests that cannot be served. An error may have no code, but a code must be a fitting one. -->
<cases protocol="dig" feature="errors">
  <case name="a message that is not XML">
    <why>It gets a DIG error, not an HTTP one.</why>
    <post>
      <message><![CDATA[this is not XML]]></message>
      <answer><response><error code="100 102"/></response></answer>
    </post>
  </case>

  <case name="a message that stops half way">
    <why>The root element is never closed.</why>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{kb}">
          <defconcept name="Cat"/>
      ]]></message>
      <answer><response><error code="100 102"/></response></answer>
    </post>
  </case>

  <case name="a bare ampersand">
    <why>XML does not allow it in an attribute.</why>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{kb}">
          <defconcept name="R & D"/>
        </tells>
      ]]></message>
      <answer><response><error code="100 102"/></response></answer>
    </post>
  </case>

  <case name="malformed XML leaves the KB as it was">
    <why>The first axiom is well-formed, but the document is not, so nothing in it counts.</why>
    <tells>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
      <defconcept name="Dog"/>
    </tells>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{kb}">
          <impliesc><catom name="Dog"/><catom name="Pet"/></impliesc><impliesc>
        </tells>
      ]]></message>
      <answer><response><error code="100 102"/></response></answer>
    </post>
    <asks>
      <children><catom name="Pet"/></children>
      <answer><conceptSet><synonyms><catom name="Cat"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="an unknown request">
    <why>The root element names no operation.</why>
    <post>
      <message><![CDATA[<makeCoffee xmlns="http://dl.kr.org/dig/2003/02/lang"/>]]></message>
      <answer><response><error code="100 101 102 103"/></response></answer>
    </post>
  </case>

  <case name="a tells to an unknown KB">
    <why>No newKB gave out this URI.</why>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{unused}">
          <defconcept name="Cat"/>
        </tells>
      ]]></message>
      <answer><response><error code="202 203"/></response></answer>
    </post>
  </case>

  <case name="an asks to an unknown KB">
    <why>No newKB gave out this URI.</why>
    <asks uri="{unused}">
      <satisfiable><top/></satisfiable>
      <answer><error code="202 203"/></answer>
    </asks>
  </case>

  <case name="a release of an unknown KB">
    <why>Servers either refuse it or let it pass.</why>
    <post>
      <message><![CDATA[<releaseKB xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{unused}"/>]]></message>
      <answer><response><ok><more/></ok></response></answer>
      <answer><response><error code="202 203 204"/></response></answer>
    </post>
  </case>

  <case name="an unknown ask">
    <why>It gets an error, never an answer.</why>
    <post>
      <message><![CDATA[
        <asks xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{kb}">
          <isHappy id="q"><top/></isHappy>
        </asks>
      ]]></message>
      <answer><responses><error code="102 400 401 402"/></responses></answer>
      <answer><response><error code="102 400 401 402"/></response></answer>
    </post>
  </case>

  <case name="an unknown concept in an ask">
    <why>No answer can be right for a concept that has no meaning.</why>
    <post>
      <message><![CDATA[
        <asks xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{kb}">
          <satisfiable id="q"><mostly><top/></mostly></satisfiable>
        </asks>
      ]]></message>
      <answer><responses><error/></responses></answer>
      <answer><response><error/></response></answer>
    </post>
  </case>

  <case name="an ask that lacks an operand">
    <why>subsumes compares two concepts.</why>
    <asks>
      <subsumes><top/></subsumes>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="a count that is not a number">
    <why>num must be a whole number.</why>
    <tells><defrole name="owns"/></tells>
    <asks>
      <satisfiable><atleast num="many"><ratom name="owns"/><top/></atleast></satisfiable>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="an unknown tell does no harm">
    <why>It is skipped or refused, and what was told before still holds.</why>
    <tells><impliesc><catom name="Cat"/><catom name="Pet"/></impliesc></tells>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{kb}">
          <wish><catom name="Cat"/></wish>
        </tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
      <answer><response><error/></response></answer>
    </post>
    <asks>
      <parents><catom name="Cat"/></parents>
      <answer><conceptSet><synonyms><catom name="Pet"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="an axiom that lacks an operand does no harm">
    <why>
      Editors send these when they drop a data restriction. It is skipped or refused, and Cat is not equated with
      anything.
    </why>
    <tells><impliesc><catom name="Cat"/><catom name="Pet"/></impliesc></tells>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{kb}">
          <equalc><catom name="Cat"/></equalc>
        </tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
      <answer><response><error/></response></answer>
    </post>
    <asks>
      <equivalents><catom name="Cat"/></equivalents>
      <answer><conceptSet><synonyms><catom name="Cat"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="a KB survives a failed ask">
    <why>The error belongs to that request alone.</why>
    <tells><impliesc><catom name="Cat"/><catom name="Pet"/></impliesc></tells>
    <asks>
      <subsumes><catom name="Pet"/></subsumes>
      <answer><error/></answer>
    </asks>
    <asks>
      <subsumes><catom name="Pet"/><catom name="Cat"/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>
</cases>
