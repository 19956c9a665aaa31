package parksim.solver.cache;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Keeps the unpacked native library, 70 MB, in a folder that only its user can write, to spare each start unpacking it. */
public final class NativeCache {
    private static final Set<PosixFilePermission> OWNER_ONLY = Set.copyOf(PosixFilePermissions.fromString("rwx------"));

    private NativeCache() {}

    /** Returns false where there is no safe cache, as on Windows; OR-Tools then unpacks to a temporary folder. */
    public static boolean load() {
        String folder = "ortools-" + platform() + "/";
        String library = System.mapLibraryName("jniortools");
        URL resource = NativeCache.class.getClassLoader().getResource(folder + library);
        try {
            if (resource == null || !(resource.openConnection() instanceof JarURLConnection jar)) {
                return false;
            }
            Path cache = privateFolder();
            Path unpacked = cache.resolve(
                    "ortools-" + Long.toHexString(jar.getJarEntry().getCrc()));
            if (!Files.isDirectory(unpacked)) {
                unpack(jar.getJarFile(), folder, cache, unpacked);
            }
            System.load(unpacked.resolve(library).toString());
            return true;
        } catch (IOException | RuntimeException | UnsatisfiedLinkError unusable) {
            return false;
        }
    }

    private static String platform() {
        String system = System.getProperty("os.name", "").startsWith("Mac") ? "darwin" : "linux";
        return system + (System.getProperty("os.arch", "").equals("aarch64") ? "-aarch64" : "-x86-64");
    }

    private static Path privateFolder() throws IOException {
        String configured = System.getenv("XDG_CACHE_HOME");
        Path base = configured == null || configured.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".cache")
                : Path.of(configured);
        if (!base.isAbsolute()) {
            throw new IOException("there is no home folder");
        }
        Path cache = Files.createDirectories(base.resolve("parksim"), PosixFilePermissions.asFileAttribute(OWNER_ONLY));
        boolean own =
                Files.getOwner(cache, LinkOption.NOFOLLOW_LINKS).getName().equals(System.getProperty("user.name"));
        if (!own
                || !Files.getPosixFilePermissions(cache, LinkOption.NOFOLLOW_LINKS)
                        .equals(OWNER_ONLY)) {
            throw new IOException(cache + " is open to other users");
        }
        return cache;
    }

    /** The folder appears whole or not at all, also when two processes race. */
    private static void unpack(ZipFile jar, String folder, Path cache, Path unpacked) throws IOException {
        Path staging = Files.createTempDirectory(cache, "unpacking");
        try {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(folder) && !entry.isDirectory()) {
                    try (InputStream bytes = jar.getInputStream(entry)) {
                        Files.copy(
                                bytes, staging.resolve(Path.of(entry.getName()).getFileName()));
                    }
                }
            }
            Files.move(staging, unpacked, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            try (Stream<Path> files = Files.list(staging)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(staging);
            if (!Files.isDirectory(unpacked)) {
                throw failure;
            }
        }
    }
}
