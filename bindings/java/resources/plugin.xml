<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="reasoner" point="org.protege.editor.owl.inference_reasonerfactory">
    <name value="digd"/>
    <class value="digd.owlapi.ProtegeReasoner"/>
  </extension>
  <extension id="explanations" point="org.protege.editor.owl.explanation">
    <name value="digd"/>
    <class value="digd.owlapi.ProtegeExplanations"/>
  </extension>
  <extension id="inconsistency" point="org.protege.editor.owl.inconsistentOntologyExplanation">
    <name value="digd"/>
    <class value="digd.owlapi.ProtegeInconsistency"/>
  </extension>
</plugin>
