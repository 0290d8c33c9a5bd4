package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.s112.convert.Conversion;
import io.github.s112.convert.Quality;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.testing.Checkout;
import io.github.s112.testing.MadeUpFeatures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;

/** Uses the page with a mouse on a wide screen, and with a finger on a phone. */
@ParameterizedClass
@ValueSource(ints = {1400, 360})
class PageUseIT extends InChromium {
    private static final Instant START = Instant.parse("2026-03-21T00:00:00Z");

    @Parameter
    int width;

    private boolean isPhone() {
        return width == 360;
    }

    private void open(Conversion conversion) throws IOException {
        Path page = folder.resolve("page.html");
        conversion.writeTo(page);
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 740, "deviceScaleFactor", 1, "mobile", isPhone()));
        browser.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", isPhone()));
        browser.get(page.toUri().toString());
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(width);
    }

    /** Returns a made-up tide of twelve hours, from 1 m at midnight to 5 m at 06:00. */
    private static List<MetHydroDataAISMessage> tide(String name, double latitude, int hours) {
        return IntStream.rangeClosed(0, hours * 10)
                .mapToObj(i -> MadeUpFeatures.tide().toBuilder()
                        .stationName(name)
                        .position(latitude, 1)
                        .observationTime(START.plusSeconds(360L * i))
                        .waterLevelIncTide(3 - 2 * Math.cos(i * Math.PI / 60))
                        .build())
                .toList();
    }

    private void openStations(Stream<List<MetHydroDataAISMessage>> stations) throws IOException {
        open(Conversion.ofFeatures(stations.flatMap(List::stream).toList()).quality(Quality.OFF));
    }

    private void openTable(Path table, String... options) throws IOException {
        Conversion conversion = Conversion.from(table)
                .quality(Quality.OFF)
                .option("--source-id", "002320999")
                .option("--position", "50,1");
        for (int i = 0; i < options.length; i += 2) {
            conversion = conversion.option(options[i], options[i + 1]);
        }
        open(conversion);
    }

    private List<String> texts(String selector) {
        return ((List<?>) browser.executeScript(
                        "return [...document.querySelectorAll(arguments[0])].map(each => each.textContent)", selector))
                .stream().map(String::valueOf).toList();
    }

    private void zoom(String from, String to) {
        browser.executeScript(
                "Charts.zoom(true, Date.parse(arguments[0]) / 1000, Date.parse(arguments[1]) / 1000)", from, to);
    }

    private List<?> shown() {
        return (List<?>)
                browser.executeScript("const x = Charts.shown[0].plot.scales.x; return [x.min, x.max].map(Math.round)");
    }

    /** Presses near the middle of an element, moves sideways by some pixels, and lets go. */
    private void press(WebElement element, int offset, int drag) {
        browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        PointerInput pointer =
                new PointerInput(isPhone() ? PointerInput.Kind.TOUCH : PointerInput.Kind.MOUSE, "pointer");
        Sequence moves = new Sequence(pointer, 0)
                .addAction(
                        pointer.createPointerMove(Duration.ZERO, PointerInput.Origin.fromElement(element), offset, 0))
                .addAction(pointer.createPointerDown(0));
        for (int step = 0; step < 4 && drag > 0; step++) {
            moves.addAction(
                    pointer.createPointerMove(Duration.ofMillis(30), PointerInput.Origin.pointer(), drag / 4, 0));
        }
        browser.perform(List.of(moves.addAction(pointer.createPointerUp(0))));
        browser.executeAsyncScript("setTimeout(arguments[0], 500)");
    }

    @Test
    void aLatestLevelHasItsTimeAndSaysIfItIsOld() throws IOException {
        openStations(Stream.of(tide("Early", 50, 6), tide("Late", 51, 41)));
        assertThat(find("#stations tbody tr").getText()).contains("5.00 m", "21 Mar 2026, 06:00 UTC", "Old: 35 hours");
        assertThat(find("#stations tbody tr:last-child").getText())
                .contains("22 Mar 2026, 17:00 UTC")
                .doesNotContain("Old");
        assertThat(find("#latest dd").getText())
                .isEqualTo(find("#stations tbody td:nth-child(3)").getText());
    }

    @Test
    void levelsThatThePublisherFlaggedAreMarksOnTheMainChart() throws IOException {
        Path table = Files.writeString(folder.resolve("gauge.csv"), """
        Time (UTC),Water level (cm above NAP),Flag
        2026-03-21 03:00,352,good
        2026-03-21 03:06,345,estimated
        2026-03-21 03:12,945,bad
                2026-03-21 03:18,340,good
        """);
        Path list =
                Files.writeString(folder.resolve("stations.csv"), "mmsi,datum,chart_datum_height\n002320999,NAP,1.5\n");
        openTable(table, "--stations", list.toString());
        assertThat(browser.executeScript("return JSON.stringify(Charts.shown.map(chart => chart.plot.data.slice(1)))"))
                .isEqualTo("[[[2.02,null,null,1.9],[null,1.95,null,null],[null,null,7.95,null]]]");
        assertThat(find(".spells").getText())
                .contains("suspect: estimated by the publisher", "bad: marked by the publisher");

        assertThat(download().get(0))
                .isEqualTo(
                        "Station,MMSI,Time (UTC),Water level above chart datum (m),\"Flagged, not to be used: Water level above chart datum (m)\",Why flagged");
    }

    @Test
    void aLatestLevelSaysIfALaterOneIsFlagged() throws IOException {
        openTable(Files.writeString(
                folder.resolve("gauge.csv"),
                "Time (UTC),Water level (cm above CD),Flag\n2026-03-21 03:00,352,good\n2026-03-21 03:06,945,bad\n"));
        assertThat(find("#latest dd").getText())
                .contains("3.52 m", "03:00 UTC", "A later level is flagged")
                .isEqualTo(find("#stations tbody td:nth-child(3)").getText());
        assertThat(texts("#levels h3")).containsExactly("Water level above chart datum (m)");
    }

    private List<String> download() {
        return String.valueOf(browser.executeScript(
                        "return Download.csv({name: 'Pier', mmsi: '1'}, Charts.shown.map(chart => chart.line))"))
                .lines()
                .toList();
    }

    @Test
    void theDownloadHasNoEmptyColumn() throws IOException {
        openTable(Files.writeString(
                folder.resolve("gauge.csv"), "Time (UTC),Water level (cm above CD),Flag\n2026-03-21 03:00,352,bad\n"));
        assertThat(download().get(1)).isEqualTo("Pier,1,2026-03-21T03:00:00Z,3.52,bad: marked by the publisher");
    }

    @Test
    void doubleLowWatersAreFoundAndAlternateWithTheHighs() throws IOException {
        openTable(Checkout.shared("data/series/hoek-van-holland-1990.csv"), "--datum", "NAP");
        assertThat((String)
                        browser.executeScript("return Charts.shown[0].line.turns.map(turn => turn.kind[0]).join('')"))
                .matches("[HL]{1400,1420}")
                .doesNotContain("HH", "LL");
        zoom("1990-12-22T03:00Z", "1990-12-22T20:00Z");
        assertThat(texts(".tides button"))
                .containsExactly(
                        "High 0.90 m · 22 Dec 1990, 05:00 UTC",
                        "Low -0.93 m · 22 Dec 1990, 10:00 UTC",
                        "High 1.16 m · 22 Dec 1990, 17:00 UTC");
        assertThat(find(".extremes").getText()).isEqualTo("Lowest -0.93 m, highest 1.16 m");
    }

    @Test
    void shortGapsHideNoLowWater() throws IOException {
        openTable(Checkout.shared("data/series/ouistreham-spikes.csv"), "--datum", "CD");
        zoom("2024-10-28T00:00Z", "2024-10-28T23:59Z");
        assertThat(texts(".tides b")).containsExactly("Low", "High", "Low", "High");
    }

    @Test
    void aMissingLowWaterIsNamed() throws IOException {
        List<MetHydroDataAISMessage> day = tide("Pier", 50, 24);
        openStations(Stream.of(day.subList(0, 111), day.subList(130, 241)));
        assertThat(texts(".tides button").get(1))
                .isEqualTo(
                        "Low water missing · no usable level between 21 Mar 2026, 11:00 UTC and 21 Mar 2026, 13:00 UTC");
    }

    @Test
    void aTapOnANameOrNearAStationShowsItsPanel() throws IOException {
        openStations(Stream.of(tide("A Pier", 50, 1), tide("The long northern breakwater", 50.1, 1)));
        WebElement name =
                browser.findElement(By.xpath("//*[contains(@class, 'name-label')][contains(., 'breakwater')]"));
        press(name, 40, 0);
        assertThat(find("#name").getText()).contains("breakwater");
        assertThat((Long) browser.executeScript(
                        "return Math.round(document.getElementById('name').getBoundingClientRect().top)"))
                .isBetween(0L, 740L);
        // This name is on the right of its station, so the tap lands 18 pixels to the left of the station.
        WebElement other = browser.findElement(By.xpath("//*[contains(@class, 'name-label')][contains(., 'A Pier')]"));
        press(other, -other.getSize().width / 2 - 13 - 18, 0);
        assertThat(find("#name").getText()).isEqualTo("A Pier");
    }

    @Test
    void aDragZoomsAndAnArrowKeyKeepsTheZoom() throws IOException {
        openStations(Stream.of(tide("Pier", 50, 48)));
        List<?> whole = shown();
        press(find(".u-over"), 0, 60);
        List<?> zoomed = shown();
        assertThat((Long) zoomed.get(0)).isGreaterThan((Long) whole.get(0) + 20 * 3600);
        assertThat((Long) zoomed.get(1)).isLessThan((Long) whole.get(1) - 3600);
        find("#levels .plot").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        assertThat(shown()).isEqualTo(zoomed);
    }

    @Test
    void enterChoosesTheOnlyMatchAndAReloadKeepsIt() throws IOException {
        openStations(Stream.of(tide("A Pier", 50, 1), tide("Île-de-Bréhat", 51, 1), tide("Tromsø", 52, 1)));
        find("#search").sendKeys("ile de brehat", Keys.ENTER);
        assertThat(find("#name").getText()).isEqualTo("Île-de-Bréhat");
        browser.navigate().refresh();
        assertThat(find("#name").getText()).isEqualTo("Île-de-Bréhat");
        find("#search").clear();
        find("#search").sendKeys("tromso", Keys.ENTER);
        assertThat(find("#name").getText()).isEqualTo("Tromsø");
    }

    @Test
    void thePanelIsOneKeyFromATableOf200Stations() throws IOException {
        openStations(IntStream.range(0, 200).mapToObj(i -> tide("Gauge " + i, 50 + i / 100.0, 0)));
        find("#stations tbody button").sendKeys(Keys.ARROW_DOWN);
        browser.switchTo().activeElement().sendKeys(Keys.ENTER);
        assertThat(find("#name").getText()).isEqualTo("Gauge 1");
        browser.switchTo().activeElement().sendKeys(Keys.TAB);
        assertThat(browser.switchTo().activeElement().getText()).isEqualTo("Zoom in");
    }
}
