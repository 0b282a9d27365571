package org.unsolvable.lang.frontend.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextShiftTest {
    @ParameterizedTest
    @CsvSource({
        "abXYcd, abcd, 1, 1",
        "abXYcd, abcd, 3, 5",
        "abcd, abXYcd, 3, 2",
        "abcd, abXYcd, 5, 3",
        "aa, aaa, 3, 2",
        "ab, ab, 2, 2"
    })
    void aPlaceIsFoundInTheEarlierText(String earlier, String present, int offset, int expected) {
        assertEquals(expected, TextShift.between(earlier, present).earlier(offset));
    }
}
