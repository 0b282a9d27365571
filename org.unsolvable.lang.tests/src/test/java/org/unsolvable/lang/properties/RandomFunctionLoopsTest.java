package org.unsolvable.lang.properties;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Plain loops with quotients, powers and the standard functions. */
@StatisticsReport(onFailureOnly = true)
class RandomFunctionLoopsTest extends FamilyProperties {
    @Property
    void onVariables(@ForAll Random random) {
        check(Family.FUNCTIONS_OF_VARIABLES, random);
    }

    @Property
    void onDraws(@ForAll Random random) {
        check(Family.FUNCTIONS_OF_DRAWS, random);
    }

    @Property
    void onConstants(@ForAll Random random) {
        check(Family.FUNCTIONS_OF_CONSTANTS, random);
    }
}
