<!-- The frame of the protocol: requests, ids, names and XML. -->
<cases protocol="dig" feature="messages">
  <case name="getIdentifier describes the server">
    <why>Protégé needs the name, the version and all three lists.</why>
    <post>
      <message><![CDATA[<getIdentifier xmlns="http://dl.kr.org/dig/2003/02/lang"/>]]></message>
      <answer>
        <identifier name="*" version="*">
          <supports><language><more/></language><tell><more/></tell><ask><more/></ask><more/></supports>
        </identifier>
      </answer>
    </post>
  </case>

  <case name="releaseKB is acknowledged">
    <why>The reply is a response that holds ok.</why>
    <post>
      <message><![CDATA[<releaseKB xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{kb}"/>]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
  </case>

  <case name="an empty tells is accepted">
    <why>It adds no axioms.</why>
    <tells/>
    <asks>
      <allIndividuals/>
      <answer><individualSet/></answer>
    </asks>
  </case>

  <case name="an empty asks gets empty responses">
    <why>Protégé sends one when there are no individuals. Some servers put an ok inside.</why>
    <post>
      <message><![CDATA[<asks xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{kb}"/>]]></message>
      <answer><responses/></answer>
      <answer><responses><ok/></responses></answer>
    </post>
  </case>

  <case name="ids are echoed exactly">
    <why>Protégé uses IRIs as ids, and looks answers up by them.</why>
    <asks>
      <satisfiable id="http://example.org/zoo#Cat"><top/></satisfiable>
      <answer><true/></answer>
      <satisfiable id="a&amp;b&lt;c"><bottom/></satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="answers keep the order of the asks">
    <why>Jena and the OWL API ignore ids and go by position.</why>
    <asks>
      <satisfiable id="z"><top/></satisfiable>
      <answer><true/></answer>
      <satisfiable id="a"><bottom/></satisfiable>
      <answer><false/></answer>
      <satisfiable id="m"><top/></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="names are case-sensitive">
    <why>Cat and CAT are two names.</why>
    <tells>
      <defconcept name="CAT"/>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
    </tells>
    <asks>
      <subsumes><catom name="Pet"/><catom name="CAT"/></subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="names are opaque">
    <why>IRIs, markup characters and the names that clients make up come back unchanged.</why>
    <tells>
      <impliesc><catom name="http://example.org/zoo?a=1&amp;b=2#Cat"/><catom name="anon:35af:-7f"/></impliesc>
      <impliesc><catom name="anon:35af:-7f"/><catom name="skolem&lt;p,0&gt;"/></impliesc>
    </tells>
    <asks>
      <descendants><catom name="skolem&lt;p,0&gt;"/></descendants>
      <answer>
        <conceptSet>
          <synonyms><catom name="anon:35af:-7f"/></synonyms>
          <synonyms><catom name="http://example.org/zoo?a=1&amp;b=2#Cat"/></synonyms>
          <synonyms><bottom/></synonyms>
        </conceptSet>
      </answer>
    </asks>
  </case>

  <case name="names may hold any Unicode character">
    <why>The message is UTF-8, and the names come back as the same characters.</why>
    <tells>
      <impliesc><catom name="Käse"/><catom name="食品"/></impliesc>
      <impliesc><catom name="Käse"/><catom name="𝔉ood"/></impliesc>
    </tells>
    <asks>
      <parents><catom name="Käse"/></parents>
      <answer>
        <conceptSet><synonyms><catom name="食品"/></synonyms><synonyms><catom name="𝔉ood"/></synonyms></conceptSet>
      </answer>
    </asks>
  </case>

  <case name="character references are read">
    <why>K&amp;#228;se and Käse are the same name in XML.</why>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{kb}">
          <impliesc><catom name="K&#228;se"/><catom name="Food"/></impliesc>
        </tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
    <asks>
      <parents><catom name="Käse"/></parents>
      <answer><conceptSet><synonyms><catom name="Food"/></synonyms></conceptSet></answer>
    </asks>
  </case>

  <case name="elements may have a prefix">
    <why>A prefix bound to DIG's namespace means the same as the default namespace.</why>
    <post>
      <message><![CDATA[
        <d:tells xmlns:d="http://dl.kr.org/dig/2003/02/lang" uri="{kb}">
          <d:impliesc><d:catom name="Cat"/><d:catom name="Pet"/></d:impliesc>
        </d:tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
    <asks>
      <subsumes><catom name="Pet"/><catom name="Cat"/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="the DIG 1.0 namespace is accepted">
    <why>Jena sends it with DIG 1.1 operations.</why>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/lang" uri="{kb}">
          <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
        </tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
    <asks>
      <subsumes><catom name="Pet"/><catom name="Cat"/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="comments and white space mean nothing">
    <why>They are not operands.</why>
    <post>
      <message><![CDATA[
        <tells xmlns="http://dl.kr.org/dig/2003/02/lang" uri="{kb}">
          <!-- pets --> <impliesc> <catom name="Cat"></catom> <!-- below --> <catom name="Pet"/> </impliesc>
        </tells>
      ]]></message>
      <answer><response><ok><more/></ok></response></answer>
    </post>
    <asks>
      <subsumes><catom name="Pet"/><catom name="Cat"/></subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="an asks with no uri goes to the default KB, or is refused">
    <why>DIG 1.0 has one KB and no uri. Bottom is unsatisfiable whatever that KB holds.</why>
    <post>
      <message><![CDATA[
        <asks xmlns="http://dl.kr.org/dig/lang">
          <satisfiable id="q"><bottom/></satisfiable>
        </asks>
      ]]></message>
      <answer><responses><false id="q"/></responses></answer>
      <answer><responses><error/></responses></answer>
      <answer><response><error/></response></answer>
    </post>
  </case>
</cases>
