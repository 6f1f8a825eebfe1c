<!-- Same and different individuals. -->
<cases protocol="dig" feature="equality">
  <case name="two names may be one individual" needs="no-unique-names">
    <why>Without unique names, two told fillers need not be two.</why>
    <tells>
      <related><individual name="ann"/><ratom name="owns"/><individual name="tom"/></related>
      <related><individual name="ann"/><ratom name="owns"/><individual name="kit"/></related>
    </tells>
    <asks>
      <instance><individual name="ann"/><atleast num="2"><ratom name="owns"/><top/></atleast></instance>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="individuals in disjoint concepts differ">
    <why>A cat is never a dog, whatever it is called.</why>
    <tells>
      <disjoint><catom name="Cat"/><catom name="Dog"/></disjoint>
      <instanceof><individual name="tom"/><catom name="Cat"/></instanceof>
      <instanceof><individual name="rex"/><catom name="Dog"/></instanceof>
      <related><individual name="ann"/><ratom name="owns"/><individual name="tom"/></related>
      <related><individual name="ann"/><ratom name="owns"/><individual name="rex"/></related>
    </tells>
    <asks>
      <instance><individual name="ann"/><atleast num="2"><ratom name="owns"/><top/></atleast></instance>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="a functional role equates its fillers" needs="no-unique-names">
    <why>ann has one mother, so eve and eva are the same.</why>
    <tells>
      <functional><ratom name="hasMother"/></functional>
      <related><individual name="ann"/><ratom name="hasMother"/><individual name="eve"/></related>
      <related><individual name="ann"/><ratom name="hasMother"/><individual name="eva"/></related>
      <instanceof><individual name="eve"/><catom name="Tall"/></instanceof>
    </tells>
    <asks>
      <instances><catom name="Tall"/></instances>
      <answer><individualSet><individual name="eve"/><individual name="eva"/></individualSet></answer>
    </asks>
  </case>

  <case name="a functional inverse equates subjects" needs="no-unique-names">
    <why>The passport has one holder.</why>
    <tells>
      <functional><inverse><ratom name="holds"/></inverse></functional>
      <related><individual name="bob"/><ratom name="holds"/><individual name="passport"/></related>
      <related><individual name="robert"/><ratom name="holds"/><individual name="passport"/></related>
      <instanceof><individual name="bob"/><catom name="Tall"/></instanceof>
    </tells>
    <asks>
      <instance><individual name="robert"/><catom name="Tall"/></instance>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="sameas shares concepts" needs="no-unique-names">
    <why>The two names denote one element, and both are listed.</why>
    <tells>
      <sameas><individual name="bob"/><individual name="robert"/></sameas>
      <instanceof><individual name="robert"/><catom name="Tall"/></instanceof>
    </tells>
    <asks>
      <instances><catom name="Tall"/></instances>
      <answer><individualSet><individual name="bob"/><individual name="robert"/></individualSet></answer>
    </asks>
  </case>

  <case name="sameas shares role assertions" needs="no-unique-names">
    <why>It applies at both ends of a pair.</why>
    <tells>
      <sameas><individual name="bob"/><individual name="robert"/></sameas>
      <related><individual name="ann"/><ratom name="knows"/><individual name="bob"/></related>
      <related><individual name="robert"/><ratom name="owns"/><individual name="rex"/></related>
    </tells>
    <asks>
      <roleFillers><individual name="ann"/><ratom name="knows"/></roleFillers>
      <answer><individualSet><individual name="bob"/><individual name="robert"/></individualSet></answer>
      <roleFillers><individual name="bob"/><ratom name="owns"/></roleFillers>
      <answer><individualSet><individual name="rex"/></individualSet></answer>
    </asks>
  </case>

  <case name="sameas is transitive" needs="no-unique-names">
    <why>Equality is.</why>
    <tells>
      <sameas><individual name="bob"/><individual name="rob"/></sameas>
      <sameas><individual name="robert"/><individual name="rob"/></sameas>
      <instanceof><individual name="bob"/><catom name="Tall"/></instanceof>
    </tells>
    <asks>
      <instance><individual name="robert"/><catom name="Tall"/></instance>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="differentfrom makes two fillers count as two">
    <why>tom and kit are told to differ.</why>
    <tells>
      <differentfrom><individual name="tom"/><individual name="kit"/></differentfrom>
      <related><individual name="ann"/><ratom name="owns"/><individual name="tom"/></related>
      <related><individual name="ann"/><ratom name="owns"/><individual name="kit"/></related>
    </tells>
    <asks>
      <instance><individual name="ann"/><atleast num="2"><ratom name="owns"/><top/></atleast></instance>
      <answer><true/></answer>
      <instance><individual name="ann"/><atleast num="3"><ratom name="owns"/><top/></atleast></instance>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="differentfrom is not transitive" needs="no-unique-names">
    <why>a and c both differ from b, and may be the same.</why>
    <tells>
      <differentfrom><individual name="a"/><individual name="b"/></differentfrom>
      <differentfrom><individual name="b"/><individual name="c"/></differentfrom>
    </tells>
    <asks>
      <disjoint><iset><individual name="a"/></iset><iset><individual name="c"/></iset></disjoint>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="alldifferent is pairwise">
    <why>Every two of the three differ, so they count as three.</why>
    <tells>
      <alldifferent><individual name="a"/><individual name="b"/><individual name="c"/></alldifferent>
      <related><individual name="ann"/><ratom name="owns"/><individual name="a"/></related>
      <related><individual name="ann"/><ratom name="owns"/><individual name="b"/></related>
      <related><individual name="ann"/><ratom name="owns"/><individual name="c"/></related>
    </tells>
    <asks>
      <instance><individual name="ann"/><atleast num="3"><ratom name="owns"/><top/></atleast></instance>
      <answer><true/></answer>
    </asks>
  </case>
</cases>
