package linking;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Writes a record's {@code equals} and {@code hashCode}, with the values that the JDK's own would give. */
final class RecordMethods {
    private static final Type OBJECTS = Type.getType(Objects.class);

    private final ClassNode host;
    private final Type self;

    RecordMethods(ClassNode host) {
        this.host = host;
        self = Type.getObjectType(host.name);
    }

    /** Empty unless the call is one of those two. */
    Optional<MethodInsnNode> replacement(InvokeDynamicInsnNode call) {
        if (!call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods") || call.name.equals("toString")) {
            return Optional.empty();
        }
        List<Handle> components =
                Stream.of(call.bsmArgs).skip(2).map(Handle.class::cast).toList();
        Method method = new Method(call.name + "$", call.desc);
        GeneratorAdapter code = new GeneratorAdapter(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC, method, null, null, host);
        switch (call.name) {
            case "equals" -> writeEquals(code, components);
            case "hashCode" -> writeHashCode(code, components);
            default -> throw new IllegalArgumentException("a record has no method " + call.name);
        }
        return Optional.of(new MethodInsnNode(Opcodes.INVOKESTATIC, host.name, method.getName(), call.desc, false));
    }

    private void writeEquals(GeneratorAdapter code, List<Handle> components) {
        Label same = code.newLabel();
        Label different = code.newLabel();
        code.loadArgs();
        code.ifCmp(self, GeneratorAdapter.EQ, same);
        code.loadArg(1);
        code.instanceOf(self);
        code.ifZCmp(GeneratorAdapter.EQ, different);
        for (Handle component : components) {
            Type type = Type.getType(component.getDesc());
            load(code, 0, component);
            load(code, 1, component);
            if (type.getSort() < Type.ARRAY) {
                code.invokeStatic(box(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
                code.ifZCmp(GeneratorAdapter.NE, different);
            } else {
                code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
                code.ifZCmp(GeneratorAdapter.EQ, different);
            }
        }
        returnAt(code, same, true);
        returnAt(code, different, false);
    }

    private static void returnAt(GeneratorAdapter code, Label label, boolean result) {
        code.mark(label);
        code.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.push(result);
        code.returnValue();
    }

    private void writeHashCode(GeneratorAdapter code, List<Handle> components) {
        code.push(0);
        for (Handle component : components) {
            Type type = Type.getType(component.getDesc());
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            load(code, 0, component);
            if (type.getSort() < Type.ARRAY) {
                code.invokeStatic(box(type), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
            } else {
                code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
            }
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
        code.returnValue();
    }

    private void load(GeneratorAdapter code, int argument, Handle component) {
        code.loadArg(argument);
        code.checkCast(self);
        code.getField(self, component.getName(), Type.getType(component.getDesc()));
    }

    private static Type box(Type primitive) {
        return Type.getType(
                switch (primitive.getSort()) {
                    case Type.BOOLEAN -> Boolean.class;
                    case Type.CHAR -> Character.class;
                    case Type.BYTE -> Byte.class;
                    case Type.SHORT -> Short.class;
                    case Type.INT -> Integer.class;
                    case Type.LONG -> Long.class;
                    case Type.FLOAT -> Float.class;
                    case Type.DOUBLE -> Double.class;
                    default -> throw new IllegalArgumentException("not a primitive: " + primitive);
                });
    }
}
