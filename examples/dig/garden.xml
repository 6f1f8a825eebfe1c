<?xml version="1.0" encoding="UTF-8"?>
<!-- A small garden that uses every kind of DIG tell. With no uri it goes to the default KB. -->
<tells xmlns="http://dl.kr.org/dig/2003/02/lang">
  <clearKB/>
  <defconcept name="Plant"/>
  <defconcept name="Animal"/>
  <defrole name="eats"/>
  <deffeature name="livesOn"/>
  <defattribute name="legs"/>
  <defattribute name="colour"/>
  <defindividual name="sid"/>

  <disjoint><catom name="Plant"/><catom name="Animal"/></disjoint>
  <impliesc><catom name="Lettuce"/><catom name="Plant"/></impliesc>

  <!-- Nobody says that slugs are herbivores or pests: it follows. -->
  <equalc>
    <catom name="Herbivore"/>
    <and><catom name="Animal"/><all><ratom name="eats"/><catom name="Plant"/></all></and>
  </equalc>
  <equalc><catom name="Pest"/><some><ratom name="eats"/><catom name="Lettuce"/></some></equalc>
  <impliesc>
    <catom name="Slug"/>
    <and>
      <some><ratom name="nibbles"/><catom name="Lettuce"/></some>
      <all><ratom name="eats"/><catom name="Lettuce"/></all>
    </and>
  </impliesc>

  <!-- A mistake: only animals eat, so there can be no flytrap. -->
  <impliesc>
    <catom name="Flytrap"/>
    <and><catom name="Plant"/><some><ratom name="eats"/><catom name="Insect"/></some></and>
  </impliesc>
  <equalc><catom name="Insect"/><intequals val="6"><attribute name="legs"/></intequals></equalc>
  <equalc>
    <catom name="OnGreen"/>
    <stringequals val="green"><chain><feature name="livesOn"/><attribute name="colour"/></chain></stringequals>
  </equalc>

  <domain><ratom name="eats"/><catom name="Animal"/></domain>
  <range><ratom name="nibbles"/><catom name="Plant"/></range>
  <impliesr><ratom name="nibbles"/><ratom name="eats"/></impliesr>
  <equalr><ratom name="eatenBy"/><inverse><ratom name="eats"/></inverse></equalr>
  <transitive><ratom name="partOf"/></transitive>
  <functional><attribute name="legs"/></functional>
  <rangeint><attribute name="legs"/></rangeint>
  <rangestring><attribute name="colour"/></rangestring>

  <instanceof><individual name="sid"/><catom name="Slug"/></instanceof>
  <related><individual name="sid"/><ratom name="nibbles"/><individual name="cos"/></related>
  <related><individual name="sid"/><feature name="livesOn"/><individual name="romaine"/></related>
  <value><individual name="sid"/><attribute name="legs"/><ival>0</ival></value>
  <value><individual name="cos"/><attribute name="colour"/><sval>green</sval></value>
  <sameas><individual name="cos"/><individual name="romaine"/></sameas>
  <differentfrom><individual name="sid"/><individual name="ada"/></differentfrom>
  <alldifferent><individual name="sid"/><individual name="ada"/><individual name="cos"/></alldifferent>
</tells>
