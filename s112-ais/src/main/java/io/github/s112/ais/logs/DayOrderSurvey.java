package io.github.s112.ais.logs;

import io.github.s112.model.TableOptions;
import org.jspecify.annotations.Nullable;

/**
 * Searches the bytes of a log for a date that shows whether the day or the month comes first, such as 14/10/2024. A log
 * of a single day may have no such date. The search must therefore be fast enough to read all of a large file.
 */
final class DayOrderSurvey {
    private int first;
    private int second;
    private int number;
    private int digits;
    private int parts;
    private byte separator;
    private boolean sawDoubtful;
    private TableOptions.@Nullable DateOrder found;

    /** Takes the next bytes, and returns whether they settle the order. */
    boolean add(byte[] bytes, int from, int to) {
        for (int at = from; at < to && found == null; at++) {
            byte next = bytes[at];
            if (next >= '0' && next <= '9') {
                number = ++digits > 4 ? 0 : number * 10 + next - '0';
            } else {
                endNumber(next);
            }
        }
        return found != null;
    }

    private void endNumber(byte next) {
        if (parts == 2 && digits == 4 && number >= 1990 && number < 2100 && first > 0 && second > 0) {
            sawDoubtful |= first != second;
            if (Math.min(first, second) <= 12 && Math.max(first, second) > 12 && Math.max(first, second) <= 31) {
                found = first > second ? TableOptions.DateOrder.DMY : TableOptions.DateOrder.MDY;
            }
        }
        boolean goesOn = (digits == 1 || digits == 2) && (next == '/' || next == '.' || next == '-');
        parts = !goesOn ? 0 : parts == 1 && next == separator ? 2 : 1;
        first = second;
        second = number;
        separator = next;
        number = 0;
        digits = 0;
    }

    /**
     * Returns the order, or null if the dates do not show it. If the day equals the month in every date, as in
     * 03/03/2024, both orders give the same result and this method returns day first.
     */
    TableOptions.@Nullable DateOrder order() {
        return found != null || sawDoubtful ? found : TableOptions.DateOrder.DMY;
    }
}
