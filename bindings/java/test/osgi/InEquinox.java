import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Installs bundles in Equinox, makes each class that the last one's plugin.xml names, and classifies with it.
 *
 * <p>The OWL API is a bundle too and not on the class path, so all calls are by reflection.
 */
final class InEquinox {
    private static final String MODEL = "org.semanticweb.owlapi.model.";
    private static final String REASONER = "org.semanticweb.owlapi.reasoner.";
    private static final String ONTOLOGY = "Prefix(:=<urn:t#>) Ontology(SubClassOf(:A :B) DisjointClasses(:A :B)"
            + " SubClassOf(:B DataSomeValuesFrom(:d DatatypeRestriction(xsd:int xsd:minInclusive \"1\"^^xsd:int))))";

    private InEquinox() {}

    public static void main(String[] jars) throws Exception {
        Map<String, String> settings = new HashMap<>();
        settings.put("org.osgi.framework.storage", Files.createTempDirectory("equinox").toString());
        settings.put("org.osgi.framework.bootdelegation", "sun.*,jdk.*");
        settings.put("osgi.compatibility.bootdelegation", "false");
        // Protégé supplies these to the OWL API.
        settings.put("org.osgi.framework.system.packages.extra",
                "org.slf4j;version=1.7,javax.inject;version=1.0,javax.annotation,javax.xml.bind.annotation.adapters");
        Framework equinox = ServiceLoader.load(FrameworkFactory.class).iterator().next().newFramework(settings);
        equinox.start();
        try {
            Bundle[] bundles = new Bundle[jars.length];
            for (int i = 0; i < jars.length; i++) {
                bundles[i] = equinox.getBundleContext().installBundle(new File(jars[i]).toURI().toString());
            }
            for (Bundle bundle : bundles) {
                bundle.start();
            }
            use(bundles[jars.length - 1], bundles[0]);
        } finally {
            equinox.stop();
        }
    }

    private static void use(Bundle digd, Bundle owlApi) throws Exception {
        NodeList classes;
        try (InputStream in = digd.getEntry("plugin.xml").openStream()) {
            classes = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in).getElementsByTagName("class");
        }
        Object[] extensions = new Object[classes.getLength()];
        for (int i = 0; i < extensions.length; i++) {
            extensions[i] =
                    digd.loadClass(((Element) classes.item(i)).getAttribute("value")).getConstructor().newInstance();
        }
        Object factory = extensions[0].getClass().getMethod("getReasonerFactory").invoke(extensions[0]);

        Object manager = owlApi.loadClass("org.semanticweb.owlapi.apibinding.OWLManager")
                .getMethod("createOWLOntologyManager").invoke(null);
        Object ontology = owlApi.loadClass(MODEL + "OWLOntologyManager")
                .getMethod("loadOntologyFromOntologyDocument", InputStream.class)
                .invoke(manager, new ByteArrayInputStream(ONTOLOGY.getBytes("UTF-8")));
        Object reasoner = factory.getClass().getMethod("createReasoner", owlApi.loadClass(MODEL + "OWLOntology"))
                .invoke(factory, ontology);
        String empty = owlApi.loadClass(REASONER + "OWLReasoner").getMethod("getUnsatisfiableClasses").invoke(reasoner)
                .toString();
        if (!empty.contains("urn:t#A") || empty.contains("urn:t#B")) {
            throw new AssertionError("only A is unsatisfiable, but digd gives " + empty);
        }
        System.out.println(digd + " has made its " + extensions.length + " extensions and classified in Equinox");
    }
}
