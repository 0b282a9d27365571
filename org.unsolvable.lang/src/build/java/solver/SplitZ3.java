package solver;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * A step of the build: makes a jar of Z3's native code for each platform, which is also a fragment of the language's
 * bundle. It deletes from copies of the whole, as Ant would compress 130 MB anew.
 */
final class SplitZ3 {
    /** From Eclipse's name of a platform to its folder in the jar. */
    private static final Map<String, String> FOLDERS = Map.of(
            "linux.x86_64", "linux/amd64",
            "linux.aarch64", "linux/aarch64",
            "macosx.x86_64", "osx/amd64",
            "macosx.aarch64", "osx/aarch64",
            "win32.x86_64", "windows/amd64");

    private SplitZ3() {}

    /** The arguments are Z3's jar, the folder to fill, our version and our NOTICE. */
    public static void main(String[] arguments) throws IOException {
        for (String platform : FOLDERS.keySet()) {
            Path jar = Files.copy(Path.of(arguments[0]), Path.of(arguments[1], platform + ".jar"));
            try (FileSystem zip = FileSystems.newFileSystem(jar)) {
                keepOnly(zip.getPath("/com/microsoft/z3", FOLDERS.get(platform)));
                Path about = Files.createDirectory(zip.getPath("/META-INF"));
                try (OutputStream out = Files.newOutputStream(about.resolve("MANIFEST.MF"))) {
                    manifest(platform, arguments[2]).write(out);
                }
                Files.copy(Path.of(arguments[3]), about.resolve("NOTICE"));
            }
        }
    }

    private static void keepOnly(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder.getRoot())) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                if (!path.startsWith(folder) && !folder.startsWith(path)) {
                    Files.delete(path);
                }
            }
        }
    }

    private static Manifest manifest(String platform, String version) {
        String[] parts = platform.split("[.]");
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "org.unsolvable.z3." + platform);
        headers.putValue("Bundle-Name", "Z3 for Unsolvable");
        headers.putValue("Bundle-Vendor", "Unsolvable");
        headers.putValue("Bundle-Version", version);
        headers.putValue("Fragment-Host", "org.unsolvable.lang;bundle-version=\"[" + version + "," + version + "]\"");
        headers.putValue("Eclipse-PlatformFilter", "(&(osgi.os=" + parts[0] + ")(osgi.arch=" + parts[1] + "))");
        return manifest;
    }
}
