package org.unsolvable.lang.frontend.text;

import com.google.common.base.Strings;

/** Finds a place of the present text in an earlier one, as if one stretch had been replaced. */
public record TextShift(int sameAtStart, int earlierEnd, int presentEnd) {

    public static final TextShift NONE = new TextShift(0, 0, 0);

    public static TextShift between(String earlier, String present) {
        int start = Strings.commonPrefix(earlier, present).length();
        int end = Strings.commonSuffix(earlier.substring(start), present.substring(start))
                .length();
        return new TextShift(start, earlier.length() - end, present.length() - end);
    }

    /** A place in what was typed since counts as the start of what it replaced. */
    public int earlier(int offset) {
        return offset < presentEnd ? Math.min(offset, sameAtStart) : offset - presentEnd + earlierEnd;
    }
}
