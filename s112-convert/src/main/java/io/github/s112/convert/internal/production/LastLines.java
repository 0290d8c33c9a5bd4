package io.github.s112.convert.internal.production;

/** Watches the bytes of a file, to see how it ends. A level of 320 that is cut short to 32 still looks right. */
final class LastLines {
    private boolean isPlainText = true;
    private long size;
    private long lastLineBytes;
    private long unfinishedBytes;

    void add(byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            byte next = bytes[i];
            // A compressed file, a workbook, XML and JSON all show by their form if they are cut short.
            isPlainText &= (next < 0 || next >= '\t') && (size++ > 0 || "<{[".indexOf(next) < 0);
            if (next == '\n' || next == '\r') {
                lastLineBytes = unfinishedBytes > 0 ? unfinishedBytes : lastLineBytes;
                unfinishedBytes = 0;
            } else {
                unfinishedBytes++;
            }
        }
    }

    boolean isPlainText() {
        return isPlainText;
    }

    /** Returns how many bytes follow the last line end. */
    long unfinishedBytes() {
        return unfinishedBytes;
    }

    boolean isLastLineShort() {
        return unfinishedBytes > 0 && unfinishedBytes < lastLineBytes;
    }
}
