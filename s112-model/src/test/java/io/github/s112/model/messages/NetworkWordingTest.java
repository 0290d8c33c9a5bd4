package io.github.s112.model.messages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** How a message names an option to someone who writes a network file. */
class NetworkWordingTest {
    @Test
    void anOptionIsAKey() {
        Message message = Message.of("Give ")
                .then(OptionName.DATE.with("2015-07"))
                .then(", or ")
                .then(OptionName.FROM.with("csv or nmea"))
                .then(" and ")
                .then(OptionName.STATIONS);

        assertThat(message.forNetworkFile())
                .isEqualTo("Give date = \"2015-07\", or from = csv or nmea and \"stations\"");
    }
}
