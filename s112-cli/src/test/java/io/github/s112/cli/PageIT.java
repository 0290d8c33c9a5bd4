package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.Conversion;
import io.github.s112.convert.Quality;
import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.VerticalDatum;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.MadeUpFeatures;
import io.github.s112.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** What the pages show. */
class PageIT extends InChromium {
    private static final String NAME = "</script><b>x";

    @Test
    void aStationIsPickedAndItsChartShowsItsLevelsAndGaps() throws IOException {
        List<MetHydroDataAISMessage> features = new ArrayList<>(S112.features(Conversion.from(S112.EXAMPLE)));
        int[] minutes = {0, 6, 12, 60, 66};
        for (int i = 0; i < minutes.length; i++) {
            features.add(MadeUpFeatures.tide().toBuilder()
                    .stationName(NAME)
                    .observationTime(Instant.parse("2026-03-21T03:00:00Z").plusSeconds(60L * minutes[i]))
                    .waterLevelIncTide(i - 1.25)
                    .build());
        }
        features.add(MadeUpFeatures.tide().toBuilder()
                .stationName(NAME)
                .clear(Attribute.WATER_LEVEL_INC_TIDE)
                .set(Attribute.REPORTED_WATER_LEVEL, 174.25)
                .verticalDatum(VerticalDatum.NAVD_88)
                .build());
        Path page = folder.resolve("page.html");
        Conversion.ofFeatures(features)
                .quality(Quality.OFF)
                .title("<i>{{data}}")
                .writeTo(page);
        browser.get(page.toUri().toString());
        assertThat(find("h1").getText()).isEqualTo("<i>{{data}}");
        find("#search").sendKeys("SCRIPT");
        find("#stations button").sendKeys(Keys.ENTER);
        assertThat(find("#name").getText()).isEqualTo(NAME);
        assertThat(browser.findElements(By.tagName("b"))).isEmpty();
        assertThat(
                        browser.executeScript(
                                "return JSON.stringify(Charts.shown.filter(chart => chart.line.isLevel).map(chart => chart.plot.data[1]))"))
                .isEqualTo("[[-1.25,-0.25,0.75,null,1.75,2.75],[174.25]]");
        assertThat(find(".off-datum").getText()).contains("above NAVD-88", "Do not add it to a charted depth");
        assertThat(find("#latest").getText()).contains("2.75 m", "not available");
        find("#levels .plot").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        assertThat(find("#levels .readout").getText()).isEqualTo("21 Mar 2026, 03:06 UTC: -0.25 m");
        String shownSeconds = "const x = Charts.shown[0].plot.scales.x; return Math.round(x.max - x.min)";
        long whole = (Long) browser.executeScript(shownSeconds);
        find("[data-move=in]").click();
        assertThat(browser.executeScript(shownSeconds)).isEqualTo(whole / 2);
    }

    @Test
    void theValidationReportShowsMarkupAsText() throws IOException {
        Path page = folder.resolve("report.html");
        S112.piped(
                S112.piped(Wire.level(1, 1, 1, 345), "convert", "-", "-o", "-")
                        .output()
                        .replace(">3.45<", "><![CDATA[" + NAME + "]]><"),
                "validate",
                "-",
                "--report",
                page);
        browser.get(page.toUri().toString());
        assertThat(find("main").getText()).contains(NAME, "F1 · waterLevelIncTide");
        assertThat(browser.findElements(By.tagName("b"))).isEmpty();
    }

    @Test
    void flaggedLevelsAreMarkedCountedAndZoomedTo() throws IOException {
        Path page = folder.resolve("page.html");
        Conversion.from(Checkout.file("examples/faulty-gauge.csv"))
                .quality(Quality.WITHHOLD)
                .writeTo(page);
        browser.get(page.toUri().toString());
        assertThat(find("#stations tbody").getText()).contains("1 bad, 25 suspect");
        assertThat(
                        browser.executeScript(
                                "return Charts.shown.map(chart => chart.plot.data.slice(1).map(part => part.filter(level => level !== null).length)).join()"))
                .isEqualTo("454,25,1");
        assertThat(browser.findElements(By.cssSelector(".spells button")))
                .extracting(WebElement::getText)
                .satisfiesExactly(
                        spike -> assertThat(spike).contains("20 Mar 2026, 13:06 UTC", "bad: spike, withheld"),
                        stuck -> assertThat(stuck).contains("25 levels", "suspect: stuck"));
        find(".spells button").click();
        assertThat(browser.executeScript(
                        "const x = Charts.shown[0].plot.scales.x; return [x.min, x.max].map(Format.clock).join()"))
                .isEqualTo("11:06,15:06");
    }

    @Test
    void highAndLowWatersAreListedAndTheReadingsCanBeSaved() throws IOException {
        // A tide of twelve hours, high at 06:00, stamped one and two minutes apart in turn.
        List<MetHydroDataAISMessage> features = IntStream.range(0, 900)
                .map(i -> i * 3 / 2)
                .mapToObj(minute -> MadeUpFeatures.tide().toBuilder()
                        .stationName("=Pier, north")
                        .observationTime(Instant.parse("2026-03-21T00:00:00Z").plusSeconds(60L * minute))
                        .waterLevelIncTide(minute == 900 ? 9 : 3 - 2 * Math.cos(minute * Math.PI / 360))
                        .build())
                .toList();
        Path page = folder.resolve("page.html");
        Conversion.ofFeatures(features).writeTo(page);
        browser.get(page.toUri().toString());
        assertThat(browser.executeScript("return Charts.shown.every(chart => !chart.line.steps.includes(null))"))
                .isEqualTo(true);
        assertThat(browser.findElements(By.cssSelector(".tides button")))
                .extracting(WebElement::getText)
                .containsExactly(
                        "High 5.00 m · 21 Mar 2026, 06:00 UTC",
                        "Low 1.00 m · 21 Mar 2026, 12:00 UTC",
                        "High 5.00 m · 21 Mar 2026, 18:00 UTC");
        assertThat(find("#background").isDisplayed()).isFalse();
        browser.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        find("#download").click();
        Path saved = folder.resolve("Pier-north-002320999.csv");
        for (int wait = 0; wait < 200 && !Files.exists(saved); wait++) {
            LockSupport.parkNanos(50_000_000);
        }
        assertThat(Files.readAllLines(saved))
                .hasSize(901)
                .contains(
                        "\"'=Pier, north\",002320999,2026-03-21T06:00:00Z,1013,5.00,,",
                        "\"'=Pier, north\",002320999,2026-03-21T15:00:00Z,1013,,9.00,bad: spike");
    }

    @Test
    void realStationsAreNamedSortedAndPaired() throws IOException {
        Path page = folder.resolve("page.html");
        Conversion.from(Checkout.shared("data/ais/recorded/aisparser-tidemsg8.nmea"), S112.EXAMPLE)
                .writeTo(page);
        browser.get(page.toUri().toString());
        assertThat(find("#stations tbody tr").getText()).contains("HARBOUR ENTRANCE");
        assertThat(find("#stations tbody tr:last-child").getText()).contains("OUTER BUOY");
        assertThat(browser.findElements(By.className("name-label")))
                .extracting(WebElement::getText)
                .isNotEmpty()
                .doesNotHaveDuplicates();
        find("th[data-by=name] button").click();
        assertThat(find("#stations tbody tr").getText()).contains("3-RIV", "Same gauge as MMSI 003160033");
        find("th[data-by=name] button").click();
        assertThat(find("#stations tbody tr").getText()).contains("WEST PIER");
    }
}
