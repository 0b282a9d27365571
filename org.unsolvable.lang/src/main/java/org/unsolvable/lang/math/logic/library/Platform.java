package org.unsolvable.lang.math.logic.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The systems that Z3 is built for, each with its files. {@code PlatformTest} holds these to the build's dependency. */
enum Platform {
    LINUX_AMD64("linux/amd64", new Part("libz3.so", 0x191f33f6), new Part("libz3java.so", 0x414fa65b)),
    LINUX_AARCH64("linux/aarch64", new Part("libz3.so", 0x14d878aa), new Part("libz3java.so", 0x5748a943)),
    MAC_AMD64("osx/amd64", new Part("libz3.dylib", 0xaff68f86), new Part("libz3java.dylib", 0xbb2dd800)),
    MAC_AARCH64("osx/aarch64", new Part("libz3.dylib", 0x48b7cc74), new Part("libz3java.dylib", 0xa68d9e09)),
    WINDOWS_AMD64(
            "windows/amd64",
            new Part("vcruntime140.dll", 0x9018f6ea),
            new Part("vcruntime140_1.dll", 0x0559f10d),
            new Part("libz3.dll", 0x97504ef0),
            new Part("libz3java.dll", 0x8d808864));

    static final String Z3_VERSION = "4.14.1";

    private final String path;
    private final List<Part> parts;

    /** One file, with its CRC-32. A damaged library could crash the process or answer wrongly. */
    record Part(String name, int checksum) {}

    Platform(String path, Part... parts) {
        this.path = path;
        this.parts = List.of(parts);
    }

    /** From the system properties {@code os.name} and {@code os.arch}. */
    static Optional<Platform> of(String system, String processor) {
        String folder = system.startsWith("Mac") ? "osx" : system.split(" ")[0].toLowerCase(Locale.ROOT);
        String path = folder + "/" + (processor.equals("x86_64") ? "amd64" : processor);
        return Stream.of(values())
                .filter(platform -> platform.path.equals(path))
                .findFirst();
    }

    /** Each needs only those before it. */
    List<Part> parts() {
        return parts;
    }

    String resource(Part part) {
        return "com/microsoft/z3/" + path + "/" + part.name();
    }

    String folderName() {
        return "z3-" + Z3_VERSION + "-" + path.replace('/', '-');
    }

    /** Where the system keeps a user's caches. */
    Path caches(Map<String, String> environment) {
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        String chosen = environment.getOrDefault("XDG_CACHE_HOME", "");
        if (Path.of(chosen).isAbsolute()) {
            return Path.of(chosen);
        }
        return switch (this) {
            case LINUX_AMD64, LINUX_AARCH64 -> Path.of(home, ".cache");
            case MAC_AMD64, MAC_AARCH64 -> Path.of(home, "Library", "Caches");
            case WINDOWS_AMD64 -> Path.of(environment.getOrDefault("LOCALAPPDATA", ""));
        };
    }
}
