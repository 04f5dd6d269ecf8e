package org.texnib.editing.internal.text;

import org.texnib.recognition.document.Edit;

/** Arithmetic on edits. */
public final class Edits {
    private Edits() {}

    /** The shortest edit that turns one text into the other. */
    public static Edit between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        // Never half of a surrogate pair.
        head -= head > 0 && Character.isHighSurrogate(before.charAt(head - 1)) ? 1 : 0;
        tail -= tail > 0 && Character.isLowSurrogate(before.charAt(before.length() - tail)) ? 1 : 0;
        return new Edit(head, before.length() - head - tail, after.substring(head, after.length() - tail));
    }

    /** One edit that does what two do, the second being made on the result of the first. */
    public static Edit combined(String text, Edit first, Edit second) {
        String between = first.applyTo(text);
        int start = Math.min(first.offset(), second.offset());
        int tail = Math.min(between.length() - first.end(), between.length() - second.offset() - second.length());
        String after = second.applyTo(between);
        return new Edit(start, text.length() - tail - start, after.substring(start, after.length() - tail));
    }
}
