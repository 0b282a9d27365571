package org.unsolvable.lang.frontend.text;

/** Finds a place of the present text in an earlier one, as if one stretch had been replaced. */
public record TextShift(int sameAtStart, int earlierEnd, int presentEnd) {

    public static final TextShift NONE = new TextShift(0, 0, 0);

    public static TextShift between(String earlier, String present) {
        int shorter = Math.min(earlier.length(), present.length());
        int start = 0;
        while (start < shorter && earlier.charAt(start) == present.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < shorter
                && earlier.charAt(earlier.length() - 1 - end) == present.charAt(present.length() - 1 - end)) {
            end++;
        }
        return new TextShift(start, earlier.length() - end, present.length() - end);
    }

    /** A place in what was typed since counts as the start of what it replaced. */
    public int earlier(int offset) {
        return offset < presentEnd ? Math.min(offset, sameAtStart) : offset - presentEnd + earlierEnd;
    }
}
