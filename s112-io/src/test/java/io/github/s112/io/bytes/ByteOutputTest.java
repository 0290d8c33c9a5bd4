package io.github.s112.io.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ByteOutputTest {
    @Property(seed = "112")
    void printsAsTheJdkDoes(
            @ForAll @IntRange(min = -180_000_000, max = 180_000_000) int steps,
            @ForAll @IntRange(max = 6) int precision)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteOutput out = new ByteOutput(bytes);
        out.decimal(steps, precision);
        out.put(' ');
        out.dateTime(steps);
        out.flush();
        assertThat(bytes.toString(UTF_8))
                .isEqualTo(BigDecimal.valueOf(steps, precision)
                                .stripTrailingZeros()
                                .toPlainString() + " " + Instant.ofEpochSecond(steps * 60L));
    }

    @Property(seed = "112")
    void wordsAndPaddedBytesPrintOnlyTheirText(@ForAll @IntRange(min = -999_999, max = 9_999_999) int number)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteOutput out = new ByteOutput(bytes);

        out.putPadded(Arrays.copyOf("<a>unused".getBytes(UTF_8), ByteOutput.PADDED_LENGTH), 3);
        out.putWord(ByteOutput.word(Integer.toString(number)));
        out.digits(Math.abs(number), 9);
        out.flush();

        assertThat(bytes.toString(UTF_8)).isEqualTo(String.format(Locale.ROOT, "<a>%d%09d", number, Math.abs(number)));
    }
}
