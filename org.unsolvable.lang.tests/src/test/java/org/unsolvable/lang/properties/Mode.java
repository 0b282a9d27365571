package org.unsolvable.lang.properties;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Sets the number of loops and the seed of each property from the system properties that docs/internals/testing.md lists. */
public final class Mode implements AroundPropertyHook {
    private static final int QUICK_TRIES = 16;
    private static final int LONG_TRIES = 500;
    private static final String QUICK_SEED = "1";

    static boolean isLong() {
        return Boolean.getBoolean("unsolvable.long");
    }

    /** For a test that picks its quick programs, since some take seconds. */
    static List<Long> seeds(List<Long> quick, int longCount) {
        Long given = Long.getLong("unsolvable.seed");
        if (given == null && !isLong()) {
            return quick;
        }
        long first = given == null ? new Random().nextInt() : given;
        return LongStream.range(first, first + (isLong() ? longCount : quick.size()))
                .boxed()
                .toList();
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        boolean longMode = isLong();
        PropertyAttributes attributes = context.attributes();
        attributes.setTries(longMode ? LONG_TRIES : QUICK_TRIES);
        attributes.setAfterFailure(AfterFailureMode.RANDOM_SEED);
        attributes.setSeed(
                System.getProperty("unsolvable.seed", longMode ? Long.toString(new Random().nextLong()) : QUICK_SEED));
        return property.execute();
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }
}
