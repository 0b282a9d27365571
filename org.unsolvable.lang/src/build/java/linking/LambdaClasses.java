package linking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Writes a class for each lambda of one host, as {@link java.lang.invoke.LambdaMetafactory} specifies it. */
final class LambdaClasses {
    private static final String MARK = "$$Lambda";
    private static final Type OBJECT = Type.getType(Object.class);

    private final ClassNode host;
    private final List<ClassNode> written = new ArrayList<>();

    LambdaClasses(ClassNode host) {
        this.host = host;
    }

    static boolean isLambda(ClassNode node) {
        return node.name.contains(MARK);
    }

    List<ClassNode> written() {
        return written;
    }

    /** Empty unless the call makes a plain lambda. */
    Optional<MethodInsnNode> replacement(InvokeDynamicInsnNode call) {
        if (!call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                || !call.bsm.getName().equals("metafactory")) {
            return Optional.empty();
        }
        ClassNode lambda = new ClassNode();
        lambda.visit(
                host.version,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
                host.name + MARK + written.size(),
                null,
                OBJECT.getInternalName(),
                new String[] {Type.getReturnType(call.desc).getInternalName()});
        // The nest lets it call the private method that holds its body.
        lambda.visitNestHost(host.nestHostClass == null ? host.name : host.nestHostClass);
        writeConstructor(lambda, Type.getArgumentTypes(call.desc));
        writeFactory(lambda, call.desc);
        writeMethod(lambda, call);
        written.add(lambda);
        return Optional.of(new MethodInsnNode(Opcodes.INVOKESTATIC, lambda.name, "of", call.desc, false));
    }

    private static void writeConstructor(ClassNode lambda, Type[] captured) {
        GeneratorAdapter code = method(lambda, Opcodes.ACC_PRIVATE, new Method("<init>", Type.VOID_TYPE, captured));
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            lambda.visitField(
                    Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(Type.getObjectType(lambda.name), field(i), captured[i]);
        }
        code.returnValue();
    }

    /** A lambda that captures nothing is made once. */
    private static void writeFactory(ClassNode lambda, String descriptor) {
        Type self = Type.getObjectType(lambda.name);
        Type[] captured = Type.getArgumentTypes(descriptor);
        GeneratorAdapter factory = method(lambda, Opcodes.ACC_STATIC, new Method("of", descriptor));
        GeneratorAdapter maker =
                captured.length > 0 ? factory : method(lambda, Opcodes.ACC_STATIC, Method.getMethod("void <clinit>()"));
        maker.newInstance(self);
        maker.dup();
        maker.loadArgs();
        maker.invokeConstructor(self, new Method("<init>", Type.VOID_TYPE, captured));
        if (maker != factory) {
            lambda.visitField(
                    Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
                    "ONLY",
                    self.getDescriptor(),
                    null,
                    null);
            maker.putStatic(self, "ONLY", self);
            maker.returnValue();
            factory.getStatic(self, "ONLY", self);
        }
        factory.returnValue();
    }

    private static void writeMethod(ClassNode lambda, InvokeDynamicInsnNode call) {
        Type erased = (Type) call.bsmArgs[0];
        Handle target = (Handle) call.bsmArgs[1];
        Type[] given = ((Type) call.bsmArgs[2]).getArgumentTypes();
        Type[] captured = Type.getArgumentTypes(call.desc);
        Type owner = Type.getObjectType(target.getOwner());
        boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        List<Type> taken = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        GeneratorAdapter code = method(lambda, Opcodes.ACC_PUBLIC, new Method(call.name, erased.getDescriptor()));
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
            taken.add(0, owner);
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(Type.getObjectType(lambda.name), field(i), captured[i]);
        }
        for (int i = 0; i < given.length; i++) {
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], given[i]);
            if (isPrimitive(given[i]) || isPrimitive(taken.get(captured.length + i))) {
                convert(code, given[i], taken.get(captured.length + i));
            }
        }
        code.visitMethodInsn(
                opcode(target), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, constructs ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
        }
        code.returnValue();
    }

    private static int opcode(Handle target) {
        return switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> throw new IllegalArgumentException("javac 17 writes no such lambda: " + target);
        };
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (isPrimitive(to) && from.equals(Type.getType(Character.class))) {
            code.unbox(Type.CHAR_TYPE);
            code.cast(Type.CHAR_TYPE, to);
        } else if (isPrimitive(to)) {
            code.unbox(to);
        } else {
            code.checkCast(to);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    private static GeneratorAdapter method(ClassNode lambda, int access, Method method) {
        return new GeneratorAdapter(access, method, null, null, lambda);
    }

    private static String field(int index) {
        return "captured" + index;
    }
}
