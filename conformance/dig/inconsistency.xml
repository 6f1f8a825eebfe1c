<!-- KBs with no model. A server may call top unsatisfiable or answer with an error, but never calls it satisfiable. -->
<cases protocol="dig" feature="inconsistency">
  <case name="an individual in a concept and its complement">
    <why>No element is in both. The tell itself is accepted.</why>
    <tells>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
      <instanceof><individual name="tom"/><not><catom name="Cat"/></not></instanceof>
    </tells>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><false/></answer>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="top below bottom">
    <why>The domain cannot be empty.</why>
    <tells><impliesc><top/><bottom/></impliesc></tells>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><false/></answer>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="an unsatisfiable name alone does no harm">
    <why>Unicorn may be empty, until it is given an instance.</why>
    <tells><impliesc><catom name="Unicorn"/><bottom/></impliesc></tells>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><true/></answer>
    </asks>
    <tells><instanceof><individual name="uno"/><catom name="Unicorn"/></instanceof></tells>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><false/></answer>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="a concept defined as its own complement">
    <why>Any element would be both inside and outside it.</why>
    <tells><equalc><catom name="Liar"/><not><catom name="Liar"/></not></equalc></tells>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><false/></answer>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="a filler outside the range">
    <why>The range makes tom a course, and no cat is one.</why>
    <tells>
      <range><ratom name="teaches"/><catom name="Course"/></range>
      <disjoint><catom name="Course"/><catom name="Cat"/></disjoint>
      <related><individual name="ann"/><ratom name="teaches"/><individual name="tom"/></related>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
    </tells>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><false/></answer>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="two different fillers of a functional role">
    <why>They would have to be the same.</why>
    <tells>
      <functional><ratom name="hasMother"/></functional>
      <related><individual name="ann"/><ratom name="hasMother"/><individual name="eve"/></related>
      <related><individual name="ann"/><ratom name="hasMother"/><individual name="ida"/></related>
      <instanceof><individual name="eve"/><catom name="Tall"/></instanceof>
      <instanceof><individual name="ida"/><not><catom name="Tall"/></not></instanceof>
    </tells>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><false/></answer>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="sameas against differentfrom">
    <why>One element cannot differ from itself.</why>
    <tells>
      <sameas><individual name="bob"/><individual name="rob"/></sameas>
      <differentfrom><individual name="rob"/><individual name="bob"/></differentfrom>
    </tells>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><false/></answer>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="two values of a functional attribute">
    <why>40 is not 41.</why>
    <tells>
      <defattribute name="age"/>
      <functional><attribute name="age"/></functional>
      <value><individual name="ann"/><attribute name="age"/><ival>40</ival></value>
      <value><individual name="ann"/><attribute name="age"/><ival>41</ival></value>
    </tells>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><false/></answer>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="three pigeons in two holes">
    <why>Three different individuals cannot all be one of two.</why>
    <tells>
      <alldifferent><individual name="a"/><individual name="b"/><individual name="c"/></alldifferent>
      <impliesc>
        <iset><individual name="a"/><individual name="b"/><individual name="c"/></iset>
        <iset><individual name="left"/><individual name="right"/></iset>
      </impliesc>
    </tells>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><false/></answer>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="an inconsistent KB denies no entailment">
    <why>Everything follows from it, so the answer is true or an error.</why>
    <tells>
      <defconcept name="Cat"/>
      <defconcept name="Dog"/>
      <instanceof><individual name="tom"/><bottom/></instanceof>
    </tells>
    <asks>
      <subsumes><catom name="Cat"/><catom name="Dog"/></subsumes>
      <answer><true/></answer>
      <answer><error/></answer>
      <instance><individual name="tom"/><catom name="Dog"/></instance>
      <answer><true/></answer>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="clearKB cures an inconsistency">
    <why>The empty KB has a model.</why>
    <tells><instanceof><individual name="tom"/><bottom/></instanceof></tells>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><false/></answer>
      <answer><error/></answer>
    </asks>
    <tells><clearKB/></tells>
    <asks>
      <satisfiable><top/></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>
</cases>
