package io.github.s112.convert;

import io.github.s112.convert.internal.live.Feed;
import io.github.s112.convert.internal.live.Listener;
import io.github.s112.convert.internal.live.TcpFeed;
import io.github.s112.convert.internal.live.UdpFeed;
import io.github.s112.convert.internal.output.DatasetNames;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.io.files.Failures;
import io.github.s112.model.messages.Message;
import io.github.s112.model.messages.OptionName;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a live feed into a folder of rolling datasets, until it is stopped.
 *
 * <p>Every message goes to a journal first, even while earlier periods are being read again. If a run is killed or
 * interrupted, the next run in that folder finishes the period from the journal. Only the data that had not yet been
 * taken from the socket is lost.
 *
 * <pre>{@code
 * Listening listening = Listening.tcp("localhost", 10110).roll(Duration.ofMinutes(10));
 * Summary summary = listening.writeTo(Path.of("live")); // Returns when another thread calls listening.stop().
 * }</pre>
 *
 * <p>Only {@link #stop()} is thread-safe. To take the lines from a source of your own, see {@link LineFeed}.
 */
public final class Listening {
    private static final int LAST_PORT = 65_535;

    private final boolean tcp;
    private final String host;
    private final int port;
    private Conversion options = Conversion.ofFeed();
    private Format format = Format.GML;
    private Duration roll = Duration.ofHours(1);
    private Duration silence = Duration.ofMinutes(5);
    private @Nullable Split split;
    private @Nullable DatasetNames names;
    private Consumer<String> status = line -> {};
    private @Nullable Path statusFile;
    private volatile @Nullable Feed feed;
    private volatile boolean stopped;

    private Listening(boolean tcp, String host, int port) {
        if (port < 0 || port > LAST_PORT) {
            throw new IllegalArgumentException("a port is 0 to 65535, not " + port);
        }
        this.tcp = tcp;
        this.host = host;
        this.port = port;
    }

    /** Connects to a server, and again whenever the link is lost. */
    public static Listening tcp(String host, int port) {
        return new Listening(true, host, port);
    }

    /** Takes datagrams at an address of this machine. With port 0, the first status line tells the port. */
    public static Listening udp(String address, int port) {
        return new Listening(false, address, port);
    }

    /**
     * Takes the station list, the profile, the filters and the other options from {@link Conversion#ofFeed()}. The
     * summary file is rewritten after each period. New rejects are appended to the list of rejects.
     */
    public Listening options(Conversion conversion) {
        conversion.requireFeed();
        options = conversion;
        return this;
    }

    /** Chooses the datasets' format. The default is GML. */
    public Listening format(Format chosen) {
        format = chosen;
        return this;
    }

    /** Chooses the length of a period, from a second to a day. The default is an hour. */
    public Listening roll(Duration period) {
        if (period.toSeconds() < 1 || period.compareTo(Duration.ofDays(1)) > 0) {
            throw new IllegalArgumentException("a period is from a second to a day long");
        }
        roll = period;
        return this;
    }

    /** Chooses how long a server may be silent before the listener reconnects. The default is five minutes. */
    public Listening silence(Duration longest) {
        if (longest.toMillis() < 1) {
            throw new IllegalArgumentException("the longest silence must be more than none");
        }
        silence = longest;
        return this;
    }

    /** Writes a dataset for each message, station or day of a period, and not one for all of it. */
    public Listening split(Split each) {
        split = each;
        return this;
    }

    /** Names the datasets by S-100's convention, with a producer code of four letters or digits. */
    public Listening producer(String code) {
        names = new DatasetNames(code, format.format);
        return this;
    }

    /**
     * Keeps a JSON file with the state of each station that is heard or listed. The whole file is replaced every few
     * seconds.
     */
    public Listening statusFile(Path file) {
        statusFile = file;
        return this;
    }

    /** Tells a listener of each connection, period and warning, in a line. It may be called from several threads. */
    public Listening onStatus(Consumer<String> listener) {
        status = listener;
        return this;
    }

    /**
     * Listens until {@link #stop()}, then closes the period and returns what became of all that was heard.
     *
     * @throws InterruptedIOException if the thread is interrupted, which leaves the period open in the journal
     */
    public Summary writeTo(Path folder) throws IOException {
        if (format == Format.TID && split != Split.STATION) {
            throw options.settings
                    .wording()
                    .worded(Failures.options(Message.of(
                                    "a tide file holds one station, and a feed may bring more. Give ")
                            .then(new OptionName(OptionName.SPLIT.flag(), "Listening.split").with(Split.STATION))
                            .then(".")));
        }
        Listener.Layout layout = new Listener.Layout(
                folder,
                format.format,
                roll,
                split,
                names == null ? null : new DatasetNames(names.producer(), format.format));
        Settings settings = options.settings.writing(format.format);

        Consumer<String> log = line -> Caller.callBack(() -> status.accept(line));
        return Caller.run(settings.wording(), () -> {
            Feed opened = tcp ? new TcpFeed(host, port, silence, log) : new UdpFeed(host, port);
            feed = opened;
            if (stopped) {
                opened.close();
            }
            return new Listener(settings, layout, opened, log)
                    .withStatus(statusFile)
                    .run();
        });
    }

    /** Makes {@link #writeTo} close its period and return. Any thread may call this, even before the run has begun. */
    public void stop() throws IOException {
        stopped = true;
        Feed open = feed;
        if (open != null) {
            open.close();
        }
    }
}
