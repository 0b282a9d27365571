package linking;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * A step of the build: adds stack maps to the libraries that every run loads, and that were compiled for Java 5. The JVM
 * keeps no class without them in an archive, and verifies it the slow way.
 */
final class StackMaps {
    /** Without the packages below them, some of which need libraries that we lack. */
    private static final List<String> PACKAGES = List.of(
            "/picocli",
            "/org/antlr/runtime",
            "/org/apache/log4j",
            "/org/apache/log4j/helpers",
            "/org/apache/log4j/or",
            "/org/apache/log4j/spi");

    private StackMaps() {}

    /** The argument is the jar, which is changed in place. */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        try (FileSystem jar = FileSystems.newFileSystem(file);
                URLClassLoader types =
                        new URLClassLoader(new URL[] {file.toUri().toURL()})) {
            for (String name : PACKAGES) {
                Path folder = jar.getPath(name);
                for (Path old : Prelink.classFiles(folder)) {
                    if (old.getParent().equals(folder)) {
                        Files.write(old, withMaps(Files.readAllBytes(old), types));
                    }
                }
            }
        }
    }

    private static byte[] withMaps(byte[] old, ClassLoader types) {
        ClassNode node = new ClassNode();
        new ClassReader(old).accept(node, 0);
        if ((node.version & 0xFFFF) >= Opcodes.V1_7) {
            return old;
        }
        node.version = Opcodes.V1_7;
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected ClassLoader getClassLoader() {
                return types;
            }
        };
        node.accept(writer);
        return writer.toByteArray();
    }
}
