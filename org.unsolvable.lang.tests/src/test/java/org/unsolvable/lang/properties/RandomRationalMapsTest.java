package org.unsolvable.lang.properties;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** What is planted behind a birational change of variables is found, and is true. */
@StatisticsReport(onFailureOnly = true)
class RandomRationalMapsTest extends FamilyProperties {
    @Property
    void conservedFunctionsHold(@ForAll Random random) {
        check(Family.CONSERVING, random);
    }

    @Property
    void ratiosHaveClosedForms(@ForAll Random random) {
        check(Family.PROJECTIVE, random);
    }
}
