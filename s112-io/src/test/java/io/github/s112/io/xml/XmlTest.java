package io.github.s112.io.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.io.text.Markup;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;

class XmlTest {
    private static String text(byte[] xml) throws XMLStreamException, IOException {
        XMLStreamReader reader = XmlInput.openAsSaved(new ByteArrayInputStream(xml));
        StringBuilder text = new StringBuilder();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                XmlInput.skipElement(reader);
            } else {
                XmlInput.appendText(reader, text);
            }
        }
        return text.toString();
    }

    @Test
    void aDocumentIsIndentedAndItsTextStaysText() {
        assertThat(new XmlDocument()
                        .open("a", "n", "\"")
                        .open("b")
                        .leaf("c", "<&")
                        .close()
                        .empty("d")
                        .finish())
                .isEqualTo("""
            <?xml version="1.0" encoding="UTF-8"?>
            <a n="&quot;">
              <b>
                <c>&lt;&amp;</c>
              </b>
              <d/>
            </a>
            """);
        assertThat(Markup.escaped("<&>\u0007")).isEqualTo("&lt;&amp;&gt;?");
    }

    @Test
    void aByteOrderMarkIsBelievedOverTheDeclaration() throws Exception {
        assertThat(text("<?xml version='1.0' encoding='UTF-8'?><a>é<b><c/>skipped</b>!</a>"
                        .getBytes(StandardCharsets.UTF_16)))
                .isEqualTo("é!");
    }

    @Test
    void whatCannotBeReadIsExplained() {
        Map.of(
                        "<!DOCTYPE a><a/>",
                        "a DTD is not allowed; remove the DOCTYPE",
                        "<a><b>",
                        "the file is cut short",
                        "<a>".repeat(102),
                        "elements are nested deeper than the limit of 100")
                .forEach((xml, cause) -> assertThatThrownBy(() -> text(xml.getBytes(UTF_8)))
                        .isInstanceOfSatisfying(
                                XMLStreamException.class,
                                e -> assertThat(XmlInput.line(e) + ": " + XmlInput.cause(e))
                                        .isEqualTo("1: " + cause)));
    }
}
