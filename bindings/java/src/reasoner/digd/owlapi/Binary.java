package digd.owlapi;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.Locale;

/** The digd program that the jar carries. A program cannot run from inside a jar, so it is unpacked once. */
final class Binary {
    private static final String SYSTEM = system();
    private static final String FILE_NAME = SYSTEM.equals("windows") ? "digd.exe" : "digd";

    private Binary() {}

    /** The system and the processor, as the build script names them. */
    static String platform() {
        String processor = System.getProperty("os.arch").toLowerCase(Locale.ROOT);
        return SYSTEM + "-" + processor.replace("amd64", "x86_64").replace("arm64", "aarch64");
    }

    static boolean isCarried() {
        return Settings.build("platform").equals(platform());
    }

    /** A copy in the user's cache, which later JVMs find again. */
    static Path cached() throws IOException {
        Path file = cache().resolve("digd").resolve(Settings.build("checksum")).resolve(FILE_NAME);
        if (!Files.isExecutable(file)) {
            unpack(file);
        }
        return file;
    }

    /** A copy for this JVM alone, for a user whose cache cannot be written or run from. */
    static Path temporary() throws IOException {
        Path folder = Files.createTempDirectory("digd");
        Path file = folder.resolve(FILE_NAME);
        folder.toFile().deleteOnExit();
        file.toFile().deleteOnExit();
        unpack(file);
        return file;
    }

    /** The file appears whole or not at all, since other JVMs may be doing the same. */
    private static void unpack(Path file) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(file.getParent()), "digd", ".part");
        try (InputStream in = Binary.class.getResourceAsStream("digd.bin")) {
            if (in == null) {
                throw new IOException("the jar has lost its binary");
            }
            Files.copy(in, draft, StandardCopyOption.REPLACE_EXISTING);
            draft.toFile().setExecutable(true);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Path cache() throws IOException {
        String named = System.getenv(SYSTEM.equals("windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (named != null && new File(named).isAbsolute()) {
            return Paths.get(named);
        }
        File home = new File(System.getProperty("user.home"));
        if (!home.isAbsolute() || !home.isDirectory()) {
            throw new IOException("the user has no home folder");
        }
        return home.toPath().resolve(SYSTEM.equals("macos") ? "Library/Caches" : ".cache");
    }

    private static String system() {
        String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return name.startsWith("windows") ? "windows" : name.startsWith("mac") ? "macos" : name;
    }
}
