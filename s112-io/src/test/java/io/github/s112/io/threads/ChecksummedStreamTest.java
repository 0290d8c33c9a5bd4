package io.github.s112.io.threads;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.io.bytes.FileChecksum;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksummedStreamTest {
    /** The input and its checksum are the long example of FIPS 180-2, appendix B.3. */
    @ParameterizedTest
    @ValueSource(ints = {7, 8192, 700_000})
    void theChecksumIsRightThoughTheReaderReusesItsBuffer(int step) throws IOException {
        byte[] text = "a".repeat(1_000_000).getBytes(US_ASCII);
        byte[] buffer = new byte[step + 3];
        try (ChecksummedStream in = new ChecksummedStream(new ByteArrayInputStream(text))) {
            while (in.read(buffer, 3, step) >= 0) {
                Arrays.fill(buffer, (byte) 0);
            }
            assertThat(in.finish("a.txt"))
                    .isEqualTo(new FileChecksum(
                            "a.txt", 1_000_000, "cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0"));
        }
    }
}
