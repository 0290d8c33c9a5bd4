package io.github.s112.model.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.s112.model.Attribute;
import io.github.s112.model.MetHydroDataAISMessage;
import io.github.s112.model.SourceFormat;
import io.github.s112.model.Station;
import io.github.s112.model.VerticalDatum;
import io.github.s112.model.values.AttributeValues;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StationsTest {
    private static AttributeValues at(double latitude, String time) {
        return AttributeValues.of(MetHydroDataAISMessage.builder()
                .sourceID("000000005")
                .position(latitude, 1)
                .observationTime(Instant.parse(time))
                .sourceFormat(SourceFormat.MET_HYDRO)
                .build());
    }

    private static Station row(String site, String latitude) {
        return new Station(
                5,
                site,
                null,
                latitude == null ? null : new BigDecimal(latitude),
                latitude == null ? null : BigDecimal.ONE,
                VerticalDatum.GAUGE,
                null);
    }

    @Test
    void aRowIsFoundBySiteThenByPlaceThenBySource() {
        Station any = row(null, null);
        Station placed = row(null, "50.0003");
        Station site = row("007", null);
        StationList list = StationList.of(List.of(any, placed, site, row(null, "51")));
        AttributeValues values = at(50, "2026-03-21T03:06:00Z");
        Supplier<Stream<Station>> rows =
                () -> list.match(StationIdentity.of(values), new HeardStations()).rows().stream()
                        .map(ListedRow::station);
        assertThat(rows.get()).containsExactly(placed, any);
        values.put(Attribute.SITE_ID, 7);
        assertThat(rows.get()).containsExactly(site, placed, any);
        values.put(Attribute.SOURCE_ID, 6);
        assertThat(rows.get()).isEmpty();
    }

    @Test
    void aRowThatCannotBeTrueIsRefused() {
        assertThatThrownBy(() -> new Station(5, null, null, BigDecimal.ONE, null, null, null))
                .hasMessageContaining("both latitude and longitude");
        assertThatThrownBy(() -> new Station(5, null, null, null, null, null, BigDecimal.ONE))
                .hasMessageContaining("needs the datum");
        assertThatThrownBy(() -> new Station(5, null, null, null, null, VerticalDatum.CHART_DATUM, BigDecimal.ONE))
                .hasMessageContaining("above itself");
    }

    @Test
    void onlyLevelsOnChartDatumAreSummedUp() throws IOException {
        StationSummaries stations = new StationSummaries();
        AttributeValues late = at(50, "2026-03-21T04:00:00Z");
        AttributeValues early = at(50.0001, "2026-03-21T03:00:00Z");
        AttributeValues other = at(50, "2026-03-21T05:00:00Z");
        late.parse(Attribute.WATER_LEVEL_INC_TIDE, "1.5");
        early.parse(Attribute.WATER_LEVEL_INC_TIDE, "2.5");
        other.parse(Attribute.REPORTED_WATER_LEVEL, "174");
        for (AttributeValues each : List.of(late, early, other)) {
            stations.add(each);
        }
        StationSummaries.Summary summary =
                assertThat(stations.all()).singleElement().actual();
        assertThat(Stream.of(summary.lowest(), summary.highest(), summary.latest())
                        .map(level -> level.orElseThrow().toString()))
                .containsExactly("1.50", "2.50", "1.50");
        assertThat(summary.otherLevels()).isOne();
        assertThat(summary.wanders()).isTrue();
        assertThat(summary.station()).hasToString("MMSI 000000005 at 50,1");
        assertThat(stations.first()).contains(Instant.parse("2026-03-21T03:00:00Z"));
        assertThat(stations.last()).contains(Instant.parse("2026-03-21T05:00:00Z"));
    }
}
