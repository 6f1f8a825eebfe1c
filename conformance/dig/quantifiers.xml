<!-- The restrictions some and all. -->
<cases protocol="dig" feature="quantifiers">
  <case name="some grows with its filler">
    <why>An owner of a cat owns a pet, since the cat is one.</why>
    <tells>
      <defrole name="owns"/>
      <impliesc><catom name="Cat"/><catom name="Pet"/></impliesc>
    </tells>
    <asks>
      <subsumes>
        <some><ratom name="owns"/><catom name="Pet"/></some>
        <some><ratom name="owns"/><catom name="Cat"/></some>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <some><ratom name="owns"/><catom name="Cat"/></some>
        <some><ratom name="owns"/><catom name="Pet"/></some>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="some needs a filler that can exist">
    <why>No element is in bottom, so none can be related to one.</why>
    <tells><defrole name="owns"/></tells>
    <asks>
      <satisfiable><some><ratom name="owns"/><bottom/></some></satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="two some restrictions may have different witnesses">
    <why>One may own a cat and a dog without owning something that is both.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
      <defconcept name="Dog"/>
    </tells>
    <asks>
      <satisfiable>
        <and>
          <some><ratom name="owns"/><catom name="Cat"/></some>
          <some><ratom name="owns"/><not><catom name="Cat"/></not></some>
        </and>
      </satisfiable>
      <answer><true/></answer>
      <subsumes>
        <some><ratom name="owns"/><and><catom name="Cat"/><catom name="Dog"/></and></some>
        <and>
          <some><ratom name="owns"/><catom name="Cat"/></some>
          <some><ratom name="owns"/><catom name="Dog"/></some>
        </and>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="some distributes over or">
    <why>The witness is in one of the two operands.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
      <defconcept name="Dog"/>
    </tells>
    <asks>
      <subsumes>
        <or>
          <some><ratom name="owns"/><catom name="Cat"/></some>
          <some><ratom name="owns"/><catom name="Dog"/></some>
        </or>
        <some><ratom name="owns"/><or><catom name="Cat"/><catom name="Dog"/></or></some>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="all holds when there are no fillers">
    <why>Someone who owns nothing owns only cats, and only members of bottom.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
    </tells>
    <asks>
      <satisfiable><all><ratom name="owns"/><bottom/></all></satisfiable>
      <answer><true/></answer>
      <subsumes>
        <some><ratom name="owns"/><catom name="Cat"/></some>
        <all><ratom name="owns"/><catom name="Cat"/></all>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="all applies to the witness of some">
    <why>The owned cat is black because everything owned is.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
      <defconcept name="Black"/>
    </tells>
    <asks>
      <subsumes>
        <some><ratom name="owns"/><and><catom name="Cat"/><catom name="Black"/></and></some>
        <and>
          <some><ratom name="owns"/><catom name="Cat"/></some>
          <all><ratom name="owns"/><catom name="Black"/></all>
        </and>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="all and some can clash">
    <why>The witness would be both a cat and not one.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
    </tells>
    <asks>
      <satisfiable>
        <and>
          <some><ratom name="owns"/><catom name="Cat"/></some>
          <all><ratom name="owns"/><not><catom name="Cat"/></not></all>
        </and>
      </satisfiable>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="all speaks of one role only">
    <why>What is fed need not be owned.</why>
    <tells>
      <defrole name="feeds"/>
      <defconcept name="Cat"/>
      <defrole name="owns"/>
    </tells>
    <asks>
      <satisfiable>
        <and>
          <some><ratom name="feeds"/><catom name="Cat"/></some>
          <all><ratom name="owns"/><not><catom name="Cat"/></not></all>
        </and>
      </satisfiable>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="all does not distribute over or">
    <why>An owner of one cat and one dog owns only cats-or-dogs, but neither only cats nor only dogs.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
      <defconcept name="Dog"/>
    </tells>
    <asks>
      <subsumes>
        <or><all><ratom name="owns"/><catom name="Cat"/></all><all><ratom name="owns"/><catom name="Dog"/></all></or>
        <all><ratom name="owns"/><or><catom name="Cat"/><catom name="Dog"/></or></all>
      </subsumes>
      <answer><false/></answer>
    </asks>
  </case>

  <case name="all is the dual of some">
    <why>To own only cats is to own no non-cat.</why>
    <tells>
      <defrole name="owns"/>
      <defconcept name="Cat"/>
    </tells>
    <asks>
      <subsumes>
        <all><ratom name="owns"/><catom name="Cat"/></all>
        <not><some><ratom name="owns"/><not><catom name="Cat"/></not></some></not>
      </subsumes>
      <answer><true/></answer>
      <subsumes>
        <not><some><ratom name="owns"/><not><catom name="Cat"/></not></some></not>
        <all><ratom name="owns"/><catom name="Cat"/></all>
      </subsumes>
      <answer><true/></answer>
    </asks>
  </case>

  <case name="restrictions nest">
    <why>The clash is two steps away. A restriction one step away does not reach it.</why>
    <tells>
      <defrole name="r"/>
      <defconcept name="A"/>
    </tells>
    <asks>
      <satisfiable>
        <and>
          <some><ratom name="r"/><some><ratom name="r"/><catom name="A"/></some></some>
          <all><ratom name="r"/><all><ratom name="r"/><not><catom name="A"/></not></all></all>
        </and>
      </satisfiable>
      <answer><false/></answer>
      <satisfiable>
        <and>
          <some><ratom name="r"/><some><ratom name="r"/><catom name="A"/></some></some>
          <all><ratom name="r"/><not><catom name="A"/></not></all>
        </and>
      </satisfiable>
      <answer><true/></answer>
    </asks>
  </case>
</cases>
