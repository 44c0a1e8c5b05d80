package dev.picket.lp.scip;

import static java.util.Objects.requireNonNull;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Loads OR-Tools' native code on first use. Its own loader unpacks 69 MB on every run, so a cache is tried first. */
final class OrToolsNatives {
    private OrToolsNatives() {}

    private static final class Once {
        static final Optional<String> FAILURE = attempt();
    }

    /** Returns why the natives could not be loaded; empty if they are loaded. */
    static Optional<String> load() {
        return Once.FAILURE;
    }

    private static Optional<String> attempt() {
        try {
            if (!loadFromCache()) {
                Loader.loadNativeLibraries();
            }
            MPSolver.infinity();
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of("OR-Tools' native code did not load (" + e.getMessage()
                    + "); put its jar for this platform on the class path");
        }
    }

    private static boolean loadFromCache() {
        String system = System.getProperty("os.name", "");
        String platform = "ortools-" + (system.startsWith("Mac") ? "darwin" : system.toLowerCase(Locale.ROOT))
                + (System.getProperty("os.arch", "").equals("aarch64") ? "-aarch64/" : "-x86-64/");
        String library = System.mapLibraryName("jniortools");
        URL resource = OrToolsNatives.class.getClassLoader().getResource(platform + library);
        try {
            if (resource == null || !(resource.openConnection() instanceof JarURLConnection jar)) {
                return false;
            }
            String home = System.getenv("XDG_CACHE_HOME");
            Path cache =
                    home == null || home.isBlank() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(home);
            Path folder = cache.resolve("picket")
                    .resolve("ortools-" + Long.toHexString(jar.getJarEntry().getCrc()));
            if (!cache.isAbsolute()) {
                return false;
            }
            unpack(jar.getJarFile(), platform, folder);
            System.load(folder.resolve(library).toString());
            return true;
        } catch (IOException | UnsatisfiedLinkError e) {
            // A read-only home only costs time: OR-Tools' loader then uses a temporary folder.
            return false;
        }
    }

    private static void unpack(JarFile jar, String platform, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (JarEntry entry : jar.stream()
                .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(platform))
                .toList()) {
            Path file = folder.resolve(requireNonNull(Path.of(entry.getName()).getFileName()));
            if (file.toFile().length() != entry.getSize()) {
                Path draft = Files.createTempFile(folder, "part", ".tmp");
                try (InputStream in = jar.getInputStream(entry)) {
                    Files.copy(in, draft, StandardCopyOption.REPLACE_EXISTING);
                    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                } finally {
                    Files.deleteIfExists(draft);
                }
            }
        }
    }
}
