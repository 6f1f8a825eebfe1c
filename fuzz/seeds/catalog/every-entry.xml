<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog" prefer="public">
  <group xml:base="lib/"><uri name="http://e.org/a#" uri="a%20b.owl"/></group>
  <rewriteURI uriStartString="http://e.org/" rewritePrefix="../e/"/>
  <uriSuffix uriSuffix="/b.owl" uri="file:///b.owl"/>
  <delegateURI uriStartString="urn:publicid:-:Us" catalog="us.xml"/>
  <system systemId="s:Käse" uri="s"/>
  <public publicId="-//Us//Zoo 1.0" uri="zoo"/>
  <x:other xmlns:x="urn:x"><uri name="a" uri="b"/></x:other>
  <nextCatalog catalog="more.xml"/>
</catalog>
