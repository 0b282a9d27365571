package org.unsolvable.lang.frontend.c.parser;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.unsolvable.lang.frontend.c.tree.CExpression;
import org.unsolvable.lang.frontend.c.tree.Declaration;
import org.unsolvable.lang.frontend.c.tree.Operator;

/** The value of a condition of {@code #if} or of an enumerator, where no conversion could change it. */
final class ConstantValue implements CExpression.Visitor<Optional<BigInteger>> {
    private static final int WIDEST = 64;

    private final Map<Declaration, Optional<BigInteger>> enumerators = new HashMap<>();
    private boolean unsigned;
    private boolean negative;

    Optional<BigInteger> of(CExpression expression) {
        Optional<BigInteger> value = expression.accept(this);
        negative |= value.filter(found -> found.signum() < 0).isPresent();
        return value.filter(found -> found.bitLength() <= WIDEST && !(negative && unsigned));
    }

    private static BigInteger truth(boolean value) {
        return value ? BigInteger.ONE : BigInteger.ZERO;
    }

    @Override
    public Optional<BigInteger> constant(CExpression.Constant constant) {
        unsigned |= !constant.type().signed();
        return constant.type().isWhole() ? Optional.of(constant.value().toBigInteger()) : Optional.empty();
    }

    @Override
    public Optional<BigInteger> name(CExpression.Name name) {
        Declaration declared = name.declaration();
        if (declared.kind() == Declaration.Kind.ENUMERATOR && !enumerators.containsKey(declared)) {
            enumerators.put(declared, declared.initialiser().flatMap(this::of));
        }
        return enumerators.getOrDefault(declared, Optional.empty());
    }

    @Override
    public Optional<BigInteger> sign(CExpression.Sign sign) {
        return of(sign.operand()).map(value -> switch (sign.kind()) {
            case PLUS -> value;
            case MINUS -> value.negate();
            case COMPLEMENT -> value.not();
        });
    }

    @Override
    public Optional<BigInteger> binary(CExpression.Binary binary) {
        return of(binary.left())
                .flatMap(left -> of(binary.right()).flatMap(right -> apply(binary.operator(), left, right)));
    }

    private static Optional<BigInteger> apply(Operator operator, BigInteger left, BigInteger right) {
        Optional<BigInteger> divisor = Optional.of(right).filter(value -> value.signum() != 0);
        Optional<Integer> places = Optional.of(right)
                .filter(value -> value.signum() >= 0 && value.compareTo(BigInteger.valueOf(WIDEST)) < 0)
                .map(BigInteger::intValue);
        return switch (operator) {
            case COMMA -> Optional.of(right);
            case OR -> Optional.of(truth(left.signum() != 0 || right.signum() != 0));
            case AND -> Optional.of(truth(left.signum() != 0 && right.signum() != 0));
            case BIT_OR -> Optional.of(left.or(right));
            case BIT_XOR -> Optional.of(left.xor(right));
            case BIT_AND -> Optional.of(left.and(right));
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                operator.relation().map(relation -> truth(relation.holds(left.compareTo(right))));
            case SHIFT_LEFT -> places.map(left::shiftLeft);
            case SHIFT_RIGHT -> places.map(left::shiftRight);
            case PLUS -> Optional.of(left.add(right));
            case MINUS -> Optional.of(left.subtract(right));
            case TIMES -> Optional.of(left.multiply(right));
            case DIVIDE -> divisor.map(left::divide);
            case REMAINDER -> divisor.map(left::remainder);
        };
    }

    @Override
    public Optional<BigInteger> conditional(CExpression.Conditional conditional) {
        return of(conditional.condition())
                .flatMap(value -> of(value.signum() != 0 ? conditional.then() : conditional.otherwise()));
    }

    @Override
    public Optional<BigInteger> address(CExpression.Address address) {
        return Optional.empty();
    }

    @Override
    public Optional<BigInteger> text(CExpression.Text text) {
        return Optional.empty();
    }

    @Override
    public Optional<BigInteger> assignment(CExpression.Assignment assignment) {
        return Optional.empty();
    }

    @Override
    public Optional<BigInteger> cast(CExpression.Cast cast) {
        return Optional.empty();
    }

    @Override
    public Optional<BigInteger> size(CExpression.Size size) {
        return Optional.empty();
    }

    @Override
    public Optional<BigInteger> call(CExpression.Call call) {
        return Optional.empty();
    }

    @Override
    public Optional<BigInteger> memory(CExpression.Memory memory) {
        return Optional.empty();
    }

    @Override
    public Optional<BigInteger> statements(CExpression.Statements statements) {
        return Optional.empty();
    }

    @Override
    public Optional<BigInteger> outside(CExpression.Outside outside) {
        return Optional.empty();
    }
}
