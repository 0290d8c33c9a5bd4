package io.github.s112.ais.logs;

import io.github.s112.model.TableOptions;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a log's bytes for a date that shows whether the day or the month comes first, as 14/10/2024 does. A log of one day
 * may have none, so this must get through all of a large file quickly.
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

    /** Returns the order, or null if it is open. Where day and month are the same in every date, either will do. */
    TableOptions.@Nullable DateOrder order() {
        return found != null || sawDoubtful ? found : TableOptions.DateOrder.DMY;
    }
}
