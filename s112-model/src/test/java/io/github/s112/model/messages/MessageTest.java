package io.github.s112.model.messages;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.model.S112Exception;
import io.github.s112.model.TableOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class MessageTest {
    private static final OptionName UNIT = new OptionName("--unit", "TableOptions.withUnit");

    @Test
    void anOptionIsAFlagOrAMethod() {
        Message message = Message.of("Give ")
                .then(UNIT.with(TableOptions.LevelUnit.CM))
                .then(", or ")
                .then(OptionName.STATIONS)
                .then(".");

        assertThat(message.forCommandLine()).isEqualTo("Give --unit cm, or --stations.");
        assertThat(message.forJava()).isEqualTo("Give TableOptions.withUnit(CM), or Conversion.stations().");
    }

    @Test
    void aFileNameThatLooksLikeAFlagStaysAsItIs() {
        Message message = Message.of("--unit is empty. Give ").then(OptionName.DATE);

        assertThat(message.forJava()).isEqualTo("--unit is empty. Give Conversion.date()");
    }

    @Test
    void aFailureSpeaksJavaUntilAnotherWordingIsAskedFor() {
        Failure failure = new Failure(
                S112Exception.Kind.OPTIONS, Message.of(new BadValue(UNIT.name())), null, List.of("--unit", "UNIT"));

        S112Exception worded = failure.worded(Message::forCommandLine);

        assertThat(failure).hasMessage("TableOptions.withUnit()");
        assertThat(worded).hasMessage("--unit");
        assertThat(worded.argumentsToAdd()).containsExactly("--unit", "UNIT");
    }

    @Test
    void joinedMessagesKeepTheirOptions() {
        Message joined = Message.join(" and ", List.of(UNIT.name(), Message.either("s112\ninspect", "Inspection")));

        assertThat(joined.mapWords(words -> words.replace('\n', ' ')).forCommandLine())
                .isEqualTo("--unit and s112 inspect");
        assertThat(joined.forJava()).isEqualTo("TableOptions.withUnit() and Inspection");
    }
}
