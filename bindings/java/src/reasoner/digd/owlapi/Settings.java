package digd.owlapi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Properties;

/** What the user has set, and what the build has recorded. */
final class Settings {
    private static final Properties BUILD = readBuild();

    private Settings() {}

    /** The system property {@code digd.NAME}, or else the variable {@code DIGD_NAME}, or else the empty string. */
    static String user(String name) {
        String value = System.getProperty("digd." + name, System.getenv("DIGD_" + name.toUpperCase(Locale.ROOT)));
        return value == null ? "" : value.trim();
    }

    static boolean isStrict() {
        String value = user("strict");
        return !(value.isEmpty() || value.equals("0") || value.equalsIgnoreCase("false"));
    }

    /** The jar's {@code version}, or the {@code platform} or {@code checksum} of its binary. Empty if it has none. */
    static String build(String name) {
        return BUILD.getProperty(name, "");
    }

    private static Properties readBuild() {
        try (InputStream in = Settings.class.getResourceAsStream("build.properties")) {
            Properties properties = new Properties();
            if (in != null) {
                properties.load(in);
            }
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException("digd.jar is damaged", e);
        }
    }
}
