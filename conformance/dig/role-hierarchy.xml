<!-- The asks about the role hierarchy, which has no top or bottom. -->
<cases protocol="dig" feature="role-hierarchy">
  <case name="allRoleNames groups equivalent roles">
    <why>owns and has include each other.</why>
    <tells>
      <impliesr><ratom name="owns"/><ratom name="has"/></impliesr>
      <impliesr><ratom name="has"/><ratom name="owns"/></impliesr>
      <defrole name="feeds"/>
    </tells>
    <asks>
      <allRoleNames/>
      <answer>
        <roleSet>
          <synonyms><ratom name="owns"/><ratom name="has"/></synonyms>
          <synonyms><ratom name="feeds"/></synonyms>
        </roleSet>
      </answer>
    </asks>
  </case>

  <case name="rparents are the nearest only">
    <why>hasChild lies between hasSon and hasRelative.</why>
    <tells>
      <impliesr><ratom name="hasSon"/><ratom name="hasChild"/></impliesr>
      <impliesr><ratom name="hasChild"/><ratom name="hasRelative"/></impliesr>
      <impliesr><ratom name="hasSon"/><ratom name="hasRelative"/></impliesr>
    </tells>
    <asks>
      <rparents><ratom name="hasSon"/></rparents>
      <answer><roleSet><synonyms><ratom name="hasChild"/></synonyms></roleSet></answer>
    </asks>
  </case>

  <case name="a role may have several parents">
    <why>Neither loves nor livesWith is below the other.</why>
    <tells>
      <impliesr><ratom name="marriedTo"/><ratom name="loves"/></impliesr>
      <impliesr><ratom name="marriedTo"/><ratom name="livesWith"/></impliesr>
    </tells>
    <asks>
      <rparents><ratom name="marriedTo"/></rparents>
      <answer>
        <roleSet><synonyms><ratom name="loves"/></synonyms><synonyms><ratom name="livesWith"/></synonyms></roleSet>
      </answer>
    </asks>
  </case>

  <case name="a root role has no parents and a leaf no children">
    <why>DIG has no top or bottom role.</why>
    <tells><impliesr><ratom name="hasSon"/><ratom name="hasChild"/></impliesr></tells>
    <asks>
      <rparents><ratom name="hasChild"/></rparents>
      <answer><roleSet/></answer>
      <rchildren><ratom name="hasSon"/></rchildren>
      <answer><roleSet/></answer>
    </asks>
  </case>

  <case name="rchildren are the nearest only">
    <why>hasEldestSon lies below hasSon.</why>
    <tells>
      <impliesr><ratom name="hasSon"/><ratom name="hasChild"/></impliesr>
      <impliesr><ratom name="hasDaughter"/><ratom name="hasChild"/></impliesr>
      <impliesr><ratom name="hasEldestSon"/><ratom name="hasSon"/></impliesr>
    </tells>
    <asks>
      <rchildren><ratom name="hasChild"/></rchildren>
      <answer>
        <roleSet><synonyms><ratom name="hasSon"/></synonyms><synonyms><ratom name="hasDaughter"/></synonyms></roleSet>
      </answer>
    </asks>
  </case>

  <case name="rancestors includes the role's own group">
    <why>Clients intersect it with rdescendants to find equivalent roles.</why>
    <tells>
      <impliesr><ratom name="hasSon"/><ratom name="hasChild"/></impliesr>
      <impliesr><ratom name="hasChild"/><ratom name="hasRelative"/></impliesr>
      <equalr><ratom name="hasSon"/><ratom name="hasBoy"/></equalr>
    </tells>
    <asks>
      <rancestors><ratom name="hasSon"/></rancestors>
      <answer>
        <roleSet>
          <synonyms><ratom name="hasSon"/><ratom name="hasBoy"/></synonyms>
          <synonyms><ratom name="hasChild"/></synonyms>
          <synonyms><ratom name="hasRelative"/></synonyms>
        </roleSet>
      </answer>
    </asks>
  </case>

  <case name="rdescendants includes the role's own group">
    <why>It holds every role whose pairs are all hasRelative pairs.</why>
    <tells>
      <impliesr><ratom name="hasSon"/><ratom name="hasChild"/></impliesr>
      <impliesr><ratom name="hasChild"/><ratom name="hasRelative"/></impliesr>
      <defrole name="owns"/>
    </tells>
    <asks>
      <rdescendants><ratom name="hasRelative"/></rdescendants>
      <answer>
        <roleSet>
          <synonyms><ratom name="hasRelative"/></synonyms>
          <synonyms><ratom name="hasChild"/></synonyms>
          <synonyms><ratom name="hasSon"/></synonyms>
        </roleSet>
      </answer>
    </asks>
  </case>

  <case name="inclusion carries over to inverses">
    <why>If every son is a child, then being someone's son is being their child.</why>
    <tells>
      <impliesr><ratom name="hasSon"/><ratom name="hasChild"/></impliesr>
      <equalr><ratom name="sonOf"/><inverse><ratom name="hasSon"/></inverse></equalr>
      <equalr><ratom name="childOf"/><inverse><ratom name="hasChild"/></inverse></equalr>
    </tells>
    <asks>
      <rparents><ratom name="sonOf"/></rparents>
      <answer><roleSet><synonyms><ratom name="childOf"/></synonyms></roleSet></answer>
    </asks>
  </case>

  <case name="two inverses of one role are equivalent">
    <why>Both hold the pairs of hasChild, reversed.</why>
    <tells>
      <equalr><ratom name="childOf"/><inverse><ratom name="hasChild"/></inverse></equalr>
      <equalr><ratom name="hasParent"/><inverse><ratom name="hasChild"/></inverse></equalr>
    </tells>
    <asks>
      <allRoleNames/>
      <answer>
        <roleSet>
          <synonyms><ratom name="childOf"/><ratom name="hasParent"/></synonyms>
          <synonyms><ratom name="hasChild"/></synonyms>
        </roleSet>
      </answer>
    </asks>
  </case>

  <case name="an unnamed inverse does not hide a parent">
    <why>sonOf is below the inverse of hasChild, which is below relatedTo. Only names are listed.</why>
    <tells>
      <impliesr><ratom name="sonOf"/><inverse><ratom name="hasChild"/></inverse></impliesr>
      <impliesr><inverse><ratom name="hasChild"/></inverse><ratom name="relatedTo"/></impliesr>
    </tells>
    <asks>
      <rparents><ratom name="sonOf"/></rparents>
      <answer><roleSet><synonyms><ratom name="relatedTo"/></synonyms></roleSet></answer>
    </asks>
  </case>
</cases>
