<?xml version="1.0" encoding="UTF-8"?>
<!-- Every kind of DIG ask and concept, about garden.xml. -->
<asks xmlns="http://dl.kr.org/dig/2003/02/lang">
  <allConceptNames id="concepts"/>
  <allRoleNames id="roles"/>
  <allIndividuals id="individuals"/>

  <satisfiable id="can there be a flytrap"><catom name="Flytrap"/></satisfiable>
  <subsumes id="is every slug a pest"><catom name="Pest"/><catom name="Slug"/></subsumes>
  <disjoint id="is no slug a lettuce"><catom name="Slug"/><catom name="Lettuce"/></disjoint>

  <parents id="parents"><catom name="Slug"/></parents>
  <children id="children"><or><catom name="Plant"/><not><catom name="Animal"/></not></or></children>
  <ancestors id="ancestors"><atleast num="2"><ratom name="nibbles"/><top/></atleast></ancestors>
  <descendants id="descendants"><intmin val="4"><attribute name="legs"/></intmin></descendants>
  <equivalents id="unsatisfiable"><bottom/></equivalents>

  <rparents id="rparents"><ratom name="nibbles"/></rparents>
  <rchildren id="rchildren"><ratom name="eats"/></rchildren>
  <rancestors id="rancestors"><inverse><ratom name="nibbles"/></inverse></rancestors>
  <rdescendants id="rdescendants"><attribute name="legs"/></rdescendants>

  <instances id="few legs"><intmax max="2"><attribute name="legs"/></intmax></instances>
  <instances id="some legs"><intrange min="1" max="100"><attribute name="legs"/></intrange></instances>
  <instances id="coloured"><defined><attribute name="colour"/></defined></instances>
  <instances id="from g"><stringmin val="g"><attribute name="colour"/></stringmin></instances>
  <instances id="up to g"><stringmax val="g"><attribute name="colour"/></stringmax></instances>
  <instances id="g to h"><stringrange min="g" max="h"><attribute name="colour"/></stringrange></instances>
  <types id="types"><individual name="sid"/></types>
  <instance id="one home"><individual name="sid"/><atmost num="1"><feature name="livesOn"/><top/></atmost></instance>
  <instance id="is romaine cos"><individual name="romaine"/><iset><individual name="cos"/></iset></instance>
  <roleFillers id="fillers"><individual name="sid"/><ratom name="eats"/></roleFillers>
  <relatedIndividuals id="pairs"><ratom name="eatenBy"/></relatedIndividuals>
  <toldValues id="legs"><individual name="sid"/><attribute name="legs"/></toldValues>
  <toldValues id="colour"><individual name="cos"/><attribute name="colour"/></toldValues>

  <explain id="why no flytrap"><impliesc><catom name="Flytrap"/><bottom/></impliesc></explain>
</asks>
