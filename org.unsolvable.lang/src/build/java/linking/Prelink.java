package linking;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the build: writes out the code that the JVM would generate in every run for our lambdas and records.
 * Generating it takes longer than a small loop's analysis, and no archive of classes spares all of that.
 */
final class Prelink {
    private Prelink() {}

    /** The argument is the folder of classes, which is changed in place. A class that is linked already stays as it is. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Map<String, ClassNode> classes = new TreeMap<>();
        for (Path file : classFiles(folder)) {
            ClassNode read = new ClassNode();
            new ClassReader(Files.readAllBytes(file)).accept(read, 0);
            classes.put(read.name, read);
        }
        for (ClassNode stale : List.copyOf(classes.values())) {
            if (LambdaClasses.isLambda(stale) && !isInNest(stale, classes)) {
                Files.delete(folder.resolve(classes.remove(stale.name).name + ".class"));
            }
        }
        Set<ClassNode> changed = new HashSet<>();
        for (ClassNode host : classes.values()) {
            LambdaClasses lambdas = new LambdaClasses(host);
            if (link(host, lambdas)) {
                changed.add(host);
            }
            for (ClassNode lambda : lambdas.written()) {
                classes.get(lambda.nestHostClass).visitNestMember(lambda.name);
                changed.addAll(List.of(lambda, classes.get(lambda.nestHostClass)));
            }
        }
        for (ClassNode linked : changed) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            linked.accept(writer);
            Files.write(folder.resolve(linked.name + ".class"), writer.toByteArray());
        }
    }

    static List<Path> classFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".class")).toList();
        }
    }

    /** False once its source has been compiled anew, or deleted. */
    private static boolean isInNest(ClassNode lambda, Map<String, ClassNode> classes) {
        ClassNode host = classes.get(lambda.nestHostClass);
        return host != null && host.nestMembers != null && host.nestMembers.contains(lambda.name);
    }

    /** Whether anything changed. A call of any other kind stays, for the JVM to link. */
    private static boolean link(ClassNode host, LambdaClasses lambdas) {
        RecordMethods records = new RecordMethods(host);
        boolean changed = false;
        for (MethodNode method : List.copyOf(host.methods)) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode call) {
                    Optional<MethodInsnNode> plain = lambdas.replacement(call).or(() -> records.replacement(call));
                    plain.ifPresent(replacement -> method.instructions.set(call, replacement));
                    changed |= plain.isPresent();
                }
            }
        }
        return changed;
    }
}
