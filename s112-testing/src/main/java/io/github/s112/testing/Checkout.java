package io.github.s112.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the project's own files, and the reference data that the interoperability tests read. */
public final class Checkout {
    private Checkout() {}

    public static Path file(String path) {
        return Path.of(System.getProperty("s112.root", ".."))
                .toAbsolutePath()
                .resolve(path)
                .normalize();
    }

    /** Returns a file under {@code ../shared}, and fails if it is not there. */
    public static Path shared(String path) {
        Path file = file("../shared/" + path);
        if (!Files.exists(file)) {
            throw new AssertionError("the reference data is missing: " + file);
        }
        return file;
    }

    /** Fails if a page of the docs lacks text that is made from the code. With -Ds112.docs=write it is put there. */
    public static void assertGenerated(String page, String marker, String text) throws IOException {
        String open = "<!-- generated: " + marker + " -->\n";
        String old = Files.readString(file(page));
        int start = old.indexOf(open) + open.length();
        int end = old.indexOf("<!-- end -->", start);
        if (!old.contains(open) || end < 0) {
            throw new AssertionError(page + " has no section " + open);
        }
        if ("write".equals(System.getProperty("s112.docs"))) {
            Files.writeString(file(page), old.substring(0, start) + text + old.substring(end));
        } else if (!old.substring(start, end).equals(text)) {
            throw new AssertionError(page + " has drifted from the code; run mvn test -Ds112.docs=write");
        }
    }
}
