<!-- Attributes, integers and strings. Servers differ on whether an attribute is functional unless told, so no case
     depends on it. -->
<cases protocol="dig" feature="values">
  <case name="defined asks for some value">
    <why>Nothing forces an attribute to have a value, or to lack one.</why>
    <tells><defattribute name="age"/></tells>
    <asks>
      <satisfiable><defined><attribute name="age"/></defined></satisfiable>
      <answer><true/></answer>
      <satisfiable><not><defined><attribute name="age"/></defined></not></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="a value test implies defined">
    <why>Every test asks for a value that passes it.</why>
    <tells><defattribute name="age"/></tells>
    <asks>
      <subsumes>
        <defined><attribute name="age"/></defined>
        <intequals val="7"><attribute name="age"/></intequals>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <intequals val="7"><attribute name="age"/></intequals>
        <defined><attribute name="age"/></defined>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="intequals on a functional attribute">
    <why>The one value cannot be both 7 and 8.</why>
    <tells>
      <defattribute name="age"/>
      <functional><attribute name="age"/></functional>
    </tells>
    <asks>
      <satisfiable>
        <and>
          <intequals val="7"><attribute name="age"/></intequals>
          <intequals val="8"><attribute name="age"/></intequals>
        </and>
      </satisfiable>
      <answer><false/></answer>
      <satisfiable><intequals val="7"><attribute name="age"/></intequals></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="intmin includes its bound">
    <why>18 is at least 18, and 17 is not. Servers read the bound from val or from min, so both are sent.</why>
    <tells><defattribute name="age"/></tells>
    <asks>
      <subsumes>
        <intmin val="18" min="18"><attribute name="age"/></intmin>
        <intequals val="18"><attribute name="age"/></intequals>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <intmin val="18" min="18"><attribute name="age"/></intmin>
        <intequals val="17"><attribute name="age"/></intequals>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="intmax includes its bound">
    <why>17 is at most 17, and 18 is not.</why>
    <tells><defattribute name="age"/></tells>
    <asks>
      <subsumes>
        <intmax val="17" max="17"><attribute name="age"/></intmax>
        <intequals val="17"><attribute name="age"/></intequals>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <intmax val="17" max="17"><attribute name="age"/></intmax>
        <intequals val="18"><attribute name="age"/></intequals>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="a higher intmin implies a lower one">
    <why>A value of 65 or more is 18 or more.</why>
    <tells><defattribute name="age"/></tells>
    <asks>
      <subsumes>
        <intmin val="18" min="18"><attribute name="age"/></intmin>
        <intmin val="65" min="65"><attribute name="age"/></intmin>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <intmin val="65" min="65"><attribute name="age"/></intmin>
        <intmin val="18" min="18"><attribute name="age"/></intmin>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="intrange includes both bounds">
    <why>13 and 19 are inside, and 20 is outside.</why>
    <tells><defattribute name="age"/></tells>
    <asks>
      <subsumes>
        <intrange min="13" max="19"><attribute name="age"/></intrange>
        <or>
          <intequals val="13"><attribute name="age"/></intequals>
          <intequals val="19"><attribute name="age"/></intequals>
        </or>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <intrange min="13" max="19"><attribute name="age"/></intrange>
        <intequals val="20"><attribute name="age"/></intequals>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="an intrange with crossed bounds is empty">
    <why>It asks for one value within both bounds.</why>
    <tells><defattribute name="age"/></tells>
    <asks>
      <satisfiable><intrange min="5" max="4"><attribute name="age"/></intrange></satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="integers have no gaps to hide in">
    <why>A value from 1 to 2 is 1 or 2.</why>
    <tells><defattribute name="age"/></tells>
    <asks>
      <subsumes>
        <or>
          <intequals val="1"><attribute name="age"/></intequals>
          <intequals val="2"><attribute name="age"/></intequals>
        </or>
        <intrange min="1" max="2"><attribute name="age"/></intrange>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="intmin and intmax meet on a functional attribute">
    <why>The one value is at least 5 and at most 5.</why>
    <tells>
      <defattribute name="age"/>
      <functional><attribute name="age"/></functional>
    </tells>
    <asks>
      <subsumes>
        <intequals val="5"><attribute name="age"/></intequals>
        <and>
          <intmin val="5" min="5"><attribute name="age"/></intmin>
          <intmax val="5" max="5"><attribute name="age"/></intmax>
        </and>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="negative integers">
    <why>Integers compare as numbers, not as text: -2 is above -10.</why>
    <tells><defattribute name="level"/></tells>
    <asks>
      <subsumes>
        <intmin val="-10" min="-10"><attribute name="level"/></intmin>
        <intequals val="-2"><attribute name="level"/></intequals>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <intmin val="-2" min="-2"><attribute name="level"/></intmin>
        <intequals val="-10"><attribute name="level"/></intequals>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="integers have no size limit">
    <why>The two numbers differ by one, beyond 64 bits.</why>
    <tells>
      <defattribute name="serial"/>
      <functional><attribute name="serial"/></functional>
    </tells>
    <asks>
      <disjoint>
        <intequals val="36893488147419103232"><attribute name="serial"/></intequals>
        <intequals val="36893488147419103233"><attribute name="serial"/></intequals>
      </disjoint>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="the complement of a test allows no value at all">
    <why>What is not known to be 18 or over may have no age.</why>
    <tells><defattribute name="age"/></tells>
    <asks>
      <subsumes>
        <defined><attribute name="age"/></defined>
        <not><intmin val="18" min="18"><attribute name="age"/></intmin></not>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="rangeint makes every value an integer">
    <why>An integer is at least 0 or at most -1.</why>
    <tells>
      <defattribute name="age"/>
      <rangeint><attribute name="age"/></rangeint>
    </tells>
    <asks>
      <subsumes>
        <or>
          <intmin val="0" min="0"><attribute name="age"/></intmin>
          <intmax val="-1" max="-1"><attribute name="age"/></intmax>
        </or>
        <defined><attribute name="age"/></defined>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="rangeint leaves no room for a string">
    <why>No string is an integer.</why>
    <tells>
      <defattribute name="age"/>
      <rangeint><attribute name="age"/></rangeint>
    </tells>
    <asks>
      <satisfiable><stringequals val="old"><attribute name="age"/></stringequals></satisfiable>
      <answer><false/></answer>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="rangestring leaves no room for an integer">
    <why>No integer is a string. A server may refuse the ill-typed test instead.</why>
    <tells>
      <defattribute name="nick"/>
      <rangestring><attribute name="nick"/></rangestring>
    </tells>
    <asks>
      <satisfiable><intequals val="7"><attribute name="nick"/></intequals></satisfiable>
      <answer><false/></answer>
      <answer><error/></answer>
      <satisfiable><stringequals val="7"><attribute name="nick"/></stringequals></satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="stringequals is exact">
    <why>Strings that differ in case are different values.</why>
    <tells>
      <defattribute name="nick"/>
      <functional><attribute name="nick"/></functional>
    </tells>
    <asks>
      <disjoint>
        <stringequals val="Bob"><attribute name="nick"/></stringequals>
        <stringequals val="bob"><attribute name="nick"/></stringequals>
      </disjoint>
      <answer><true/></answer>
      <disjoint>
        <stringequals val="bob"><attribute name="nick"/></stringequals>
        <stringequals val="bob"><attribute name="nick"/></stringequals>
      </disjoint>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="stringmin includes its bound">
    <why>In dictionary order, m and pear come at or after m, and fig comes before.</why>
    <tells><defattribute name="word"/></tells>
    <asks>
      <subsumes>
        <stringmin val="m"><attribute name="word"/></stringmin>
        <or>
          <stringequals val="m"><attribute name="word"/></stringequals>
          <stringequals val="pear"><attribute name="word"/></stringequals>
        </or>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <stringmin val="m"><attribute name="word"/></stringmin>
        <stringequals val="fig"><attribute name="word"/></stringequals>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="stringmax includes its bound">
    <why>A prefix comes before the longer word, so mango comes after m.</why>
    <tells><defattribute name="word"/></tells>
    <asks>
      <subsumes>
        <stringmax val="m"><attribute name="word"/></stringmax>
        <or>
          <stringequals val="m"><attribute name="word"/></stringequals>
          <stringequals val="fig"><attribute name="word"/></stringequals>
        </or>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <stringmax val="m"><attribute name="word"/></stringmax>
        <stringequals val="mango"><attribute name="word"/></stringequals>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="stringrange asks for one value within both bounds">
    <why>fig lies between c and m. Nothing lies between m and c.</why>
    <tells><defattribute name="word"/></tells>
    <asks>
      <subsumes>
        <stringrange min="c" max="m"><attribute name="word"/></stringrange>
        <stringequals val="fig"><attribute name="word"/></stringequals>
      </subsumes>
      <answer><true/></answer>
      <satisfiable><stringrange min="m" max="c"><attribute name="word"/></stringrange></satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="value feeds the integer tests">
    <why>ann's age of 40 is at least 18, and no age of hers is known to be 17 or less.</why>
    <tells>
      <defattribute name="age"/>
      <value><individual name="ann"/><attribute name="age"/><ival>40</ival></value>
    </tells>
    <asks>
      <instance><individual name="ann"/><intmin val="18" min="18"><attribute name="age"/></intmin></instance>
      <answer><true/></answer>
      <instance><individual name="ann"/><intmax val="17" max="17"><attribute name="age"/></intmax></instance>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="value feeds the string tests">
    <why>ann has the value that the definition asks for.</why>
    <tells>
      <defattribute name="nick"/>
      <value><individual name="ann"/><attribute name="nick"/><sval>Nan</sval></value>
      <value><individual name="bob"/><attribute name="nick"/><sval>Rob</sval></value>
      <equalc><catom name="Nan"/><stringequals val="Nan"><attribute name="nick"/></stringequals></equalc>
    </tells>
    <asks>
      <instances><catom name="Nan"/></instances>
      <answer><individualSet><individual name="ann"/></individualSet></answer>
    </asks>
  </case>

  <case name="domain on an attribute">
    <why>Whatever has an age is alive.</why>
    <tells>
      <defattribute name="age"/>
      <domain><attribute name="age"/><catom name="Living"/></domain>
      <value><individual name="ann"/><attribute name="age"/><ival>40</ival></value>
    </tells>
    <asks>
      <instance><individual name="ann"/><catom name="Living"/></instance>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="impliesr between attributes">
    <why>Every nickname is a name, but not the other way round.</why>
    <tells>
      <defattribute name="nick"/>
      <defattribute name="name"/>
      <impliesr><attribute name="nick"/><attribute name="name"/></impliesr>
    </tells>
    <asks>
      <subsumes>
        <stringequals val="Rob"><attribute name="name"/></stringequals>
        <stringequals val="Rob"><attribute name="nick"/></stringequals>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <stringequals val="Rob"><attribute name="nick"/></stringequals>
        <stringequals val="Rob"><attribute name="name"/></stringequals>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="equalr between attributes">
    <why>The two attributes have the same values.</why>
    <tells>
      <defattribute name="age"/>
      <defattribute name="years"/>
      <equalr><attribute name="age"/><attribute name="years"/></equalr>
      <value><individual name="ann"/><attribute name="years"/><ival>40</ival></value>
    </tells>
    <asks>
      <instance><individual name="ann"/><intequals val="40"><attribute name="age"/></intequals></instance>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="a chain follows a feature, then reads the attribute">
    <why>The test on the chain is the test on the mother.</why>
    <tells>
      <deffeature name="mother"/>
      <defattribute name="age"/>
    </tells>
    <asks>
      <subsumes>
        <some><feature name="mother"/><intequals val="60"><attribute name="age"/></intequals></some>
        <intequals val="60"><chain><feature name="mother"/><attribute name="age"/></chain></intequals>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <intequals val="60"><chain><feature name="mother"/><attribute name="age"/></chain></intequals>
        <some><feature name="mother"/><intequals val="60"><attribute name="age"/></intequals></some>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="a chain takes its features in order">
    <why>ann's mother's father is 90. Nothing is known of her father's mother.</why>
    <tells>
      <deffeature name="mother"/>
      <deffeature name="father"/>
      <defattribute name="age"/>
      <related><individual name="ann"/><feature name="mother"/><individual name="eve"/></related>
      <related><individual name="eve"/><feature name="father"/><individual name="tom"/></related>
      <value><individual name="tom"/><attribute name="age"/><ival>90</ival></value>
    </tells>
    <asks>
      <instance>
        <individual name="ann"/>
        <intmin val="80" min="80">
          <chain><feature name="mother"/><feature name="father"/><attribute name="age"/></chain>
        </intmin>
      </instance>
      <answer><true/></answer>
      <instance>
        <individual name="ann"/>
        <defined><chain><feature name="father"/><feature name="mother"/><attribute name="age"/></chain></defined>
      </instance>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="toldValues gives an integer back">
    <why>It is the value told for that individual and attribute, and no other.</why>
    <tells>
      <defattribute name="age"/>
      <defattribute name="shoe"/>
      <value><individual name="ann"/><attribute name="age"/><ival>40</ival></value>
      <value><individual name="bob"/><attribute name="age"/><ival>7</ival></value>
      <value><individual name="ann"/><attribute name="shoe"/><ival>38</ival></value>
    </tells>
    <asks>
      <toldValues><individual name="ann"/><attribute name="age"/></toldValues>
      <answer><ival>40</ival></answer>
      <answer><valueSet><ival>40</ival></valueSet></answer>
    </asks>
  </case>

  <case name="toldValues gives a string back">
    <why>Spaces and markup characters are part of the value.</why>
    <tells>
      <defattribute name="motto"/>
      <value><individual name="ann"/><attribute name="motto"/><sval>a &lt;b&gt; &amp; c</sval></value>
    </tells>
    <asks>
      <toldValues><individual name="ann"/><attribute name="motto"/></toldValues>
      <answer><sval>a &lt;b&gt; &amp; c</sval></answer>
      <answer><valueSet><sval>a &lt;b&gt; &amp; c</sval></valueSet></answer>
    </asks>
  </case>

  <case name="toldValues gives every value">
    <why>Both were told. A server whose attributes are all functional finds the KB inconsistent instead.</why>
    <tells>
      <defattribute name="lucky"/>
      <value><individual name="ann"/><attribute name="lucky"/><ival>3</ival></value>
      <value><individual name="ann"/><attribute name="lucky"/><ival>7</ival></value>
    </tells>
    <asks>
      <toldValues><individual name="ann"/><attribute name="lucky"/></toldValues>
      <answer><ival>3</ival><ival>7</ival></answer>
      <answer><valueSet><ival>3</ival><ival>7</ival></valueSet></answer>
      <answer><error/></answer>
    </asks>
  </case>

  <case name="toldValues gives nothing where nothing was told">
    <why>The value is bob's, not ann's.</why>
    <tells>
      <defattribute name="age"/>
      <defindividual name="ann"/>
      <value><individual name="bob"/><attribute name="age"/><ival>7</ival></value>
    </tells>
    <asks>
      <toldValues><individual name="ann"/><attribute name="age"/></toldValues>
      <answer/>
      <answer><valueSet/></answer>
    </asks>
  </case>

  <case name="the empty string is a value">
    <why>It is a string like any other.</why>
    <tells>
      <defattribute name="nick"/>
      <value><individual name="ann"/><attribute name="nick"/><sval/></value>
    </tells>
    <asks>
      <instance><individual name="ann"/><stringequals val=""><attribute name="nick"/></stringequals></instance>
      <answer><true/></answer>
    </asks>
  </case>
</cases>
