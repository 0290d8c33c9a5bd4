package io.github.s112.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;

/** Turns a full heap into one message and exit code 3. */
final class LowMemory {
    static final String MESSAGE = "out of memory. Give Java more, as with S112_OPTS=-Xmx4g, or convert less at a time.";

    /** The message as bytes. They are made in advance, because there may be no memory left when they are needed. */
    private static final byte[] LINE = ("s112: " + MESSAGE + System.lineSeparator()).getBytes(UTF_8);

    /**
     * The most causes of a failure that we follow. Java may wrap an OutOfMemoryError in other errors, for example while
     * it initialises a class. The limit is needed because causes can form a loop.
     */
    private static final int MOST_CAUSES = 20;

    private static final long CHECK_EVERY_MILLIS = 2000;

    /** A healthy run spends under a third of its time on collecting garbage. */
    private static final double STUCK_SHARE = 0.9;

    private static final int STUCK_CHECKS = 3;

    private static final Object TELLING = new Object();
    private static boolean wasTold;

    /**
     * Whether any thread has died for lack of memory. If that thread was initialising a class, every other thread that
     * uses the class fails too.
     */
    private static volatile boolean wasSeen;

    private LowMemory() {}

    /** Returns whether a lack of memory is behind a failure. */
    static boolean caused(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
            if (cause instanceof OutOfMemoryError || (cause instanceof LinkageError && (wasSeen || namesIt(cause)))) {
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }

    /**
     * Returns whether a failure's message mentions OutOfMemoryError. After a class has failed to initialise, Java gives
     * later users of the class only the text of the first failure.
     */
    private static boolean namesIt(Throwable failure) {
        String text = failure.getMessage();
        return text != null && text.contains("OutOfMemoryError");
    }

    /**
     * Handles the failure of a thread whose result nobody waits for. Prints the stack trace, unless the cause is a lack
     * of memory. The main thread reports that case.
     */
    static void threadDied(Thread thread, Throwable failure) {
        if (caused(failure)) {
            wasSeen = true;
        } else {
            failure.printStackTrace();
        }
    }

    static boolean wasTold() {
        synchronized (TELLING) {
            return wasTold;
        }
    }

    /** Prints the message, unless another thread has done so. */
    static void tell() {
        synchronized (TELLING) {
            if (!wasTold) {
                wasTold = true;
                System.err.write(LINE, 0, LINE.length);
                System.err.flush();
            }
        }
    }

    /**
     * Watches for a heap that is almost full. Java then does little but collect garbage, and may go on so for hours
     * before it throws an error.
     */
    static void watch(Runnable whenStuck) {
        Thread thread = new Thread(
                () -> {
                    try {
                        awaitStuck();
                    } catch (InterruptedException e) {
                        return;
                    }
                    whenStuck.run();
                },
                "s112-heap-watch");
        thread.setDaemon(true);
        thread.start();
    }

    private static void awaitStuck() throws InterruptedException {
        // Short runs end before this, and so do not pay for loading Java's management classes.
        Thread.sleep(CHECK_EVERY_MILLIS);
        // The cycles of a concurrent collector run beside the program, so only pauses count.
        GarbageCollectorMXBean[] collectors = ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> !collector.getName().contains("Cycles"))
                .toArray(GarbageCollectorMXBean[]::new);
        for (int stuck = 0; stuck < STUCK_CHECKS; ) {
            long start = System.nanoTime();
            long collectedBefore = collectingMillis(collectors);
            Thread.sleep(CHECK_EVERY_MILLIS);
            double share = (collectingMillis(collectors) - collectedBefore) * 1e6 / (System.nanoTime() - start);
            stuck = share > STUCK_SHARE ? stuck + 1 : 0;
        }
    }

    private static long collectingMillis(GarbageCollectorMXBean[] collectors) {
        long millis = 0;
        for (GarbageCollectorMXBean collector : collectors) {
            millis += collector.getCollectionTime();
        }
        return millis;
    }
}
