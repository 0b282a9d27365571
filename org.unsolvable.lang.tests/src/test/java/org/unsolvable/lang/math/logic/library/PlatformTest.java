package org.unsolvable.lang.math.logic.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.JarURLConnection;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PlatformTest {
    @ParameterizedTest
    @EnumSource
    void theVersionAndTheChecksumsAreThoseOfTheDependency(Platform platform) throws IOException {
        for (Platform.Part part : platform.parts()) {
            JarURLConnection packed = (JarURLConnection) getClass()
                    .getClassLoader()
                    .getResource(platform.resource(part))
                    .openConnection();
            assertTrue(packed.getJarFileURL().getPath().endsWith("-" + Platform.Z3_VERSION + ".jar"));
            assertEquals(
                    Integer.toUnsignedLong(part.checksum()),
                    packed.getJarEntry().getCrc(),
                    part.name());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, LINUX_AMD64",
        "Linux, aarch64, LINUX_AARCH64",
        "Mac OS X, x86_64, MAC_AMD64",
        "Mac OS X, aarch64, MAC_AARCH64",
        "Windows 11, amd64, WINDOWS_AMD64",
        "Linux, riscv64,",
        "FreeBSD, amd64,"
    })
    void javaNamesThePlatform(String system, String processor, Platform expected) {
        assertEquals(Optional.ofNullable(expected), Platform.of(system, processor));
    }

    @Test
    void aRelativeCacheHomeIsIgnored() {
        assertEquals(Path.of("/c"), Platform.LINUX_AMD64.caches(Map.of("HOME", "/h", "XDG_CACHE_HOME", "/c")));
        assertEquals(Path.of("/h/.cache"), Platform.LINUX_AMD64.caches(Map.of("HOME", "/h", "XDG_CACHE_HOME", "c")));
    }
}
