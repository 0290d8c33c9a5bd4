package io.github.s112.convert.internal.spill;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeSet;
import io.github.s112.model.values.AttributeValues;
import java.nio.ByteBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ValuesCodecTest {
    @ParameterizedTest
    @EnumSource(Attribute.class)
    void eachAttributeComesBackFromBytes(Attribute attribute) {
        AttributeValues values = new AttributeValues();
        values.put(Attribute.LONGITUDE, -1);
        if (AttributeSet.TEXTS.contains(attribute)) {
            values.putText(attribute, "Pier");
        } else {
            values.put(attribute, attribute.domain().max());
        }
        ByteBuffer bytes = ByteBuffer.allocate(ValuesCodec.MOST_BYTES);

        ValuesCodec.write(values, bytes);

        assertThat(ValuesCodec.read(bytes.flip())).isEqualTo(values);
        assertThat(bytes.hasRemaining()).isFalse();
    }
}
