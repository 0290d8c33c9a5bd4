package io.github.s112.convert.internal.output;

import io.github.s112.convert.internal.settings.DatasetOptions;
import io.github.s112.convert.internal.settings.Settings;
import io.github.s112.io.formats.DatasetHeader;
import io.github.s112.io.formats.FormatWriter;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a dataset the title and the date of the single dataset that it is made from, unless the user gave others. */
public final class InheritedHeader {
    private volatile @Nullable String title;
    private volatile @Nullable LocalDate date;

    /** Opens a writer for a header. */
    @FunctionalInterface
    public interface Opener {
        FormatWriter open(DatasetHeader header) throws IOException;
    }

    public void read(@Nullable String inputTitle, @Nullable LocalDate inputDate) {
        if (inputTitle != null) {
            title = inputTitle;
        }
        if (inputDate != null) {
            date = inputDate;
        }
    }

    /** Returns a writer that is opened only for the first feature, as the input's header has been read by then. */
    public FormatWriter writer(Settings settings, Opener opener) {
        return new FormatWriter() {
            private @Nullable FormatWriter opened;

            private FormatWriter opened() throws IOException {
                if (opened == null) {
                    DatasetHeader given = settings.header();
                    opened = opener.open(new DatasetHeader(
                            given.profile(),
                            settings.get(DatasetOptions.TITLE).orElse(Objects.requireNonNullElse(title, given.title())),
                            given.issueDate() != null ? given.issueDate() : date,
                            given.listWasUsed()));
                }
                return opened;
            }

            @Override
            public void write(AttributeValues values) throws IOException {
                opened().write(values);
            }

            @Override
            public void finish() throws IOException {
                opened().finish();
            }

            @Override
            public void close() throws IOException {
                if (opened != null) {
                    opened.close();
                }
            }
        };
    }
}
