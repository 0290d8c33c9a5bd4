package io.github.s112.ais.layouts;

import static io.github.s112.ais.layouts.Coding.degrees;
import static io.github.s112.ais.layouts.Coding.listed;
import static io.github.s112.ais.layouts.Coding.signed;
import static io.github.s112.ais.layouts.Coding.unsigned;

import io.github.s112.model.SeaState;
import io.github.s112.model.Trend;
import io.github.s112.model.WaterLevelType;

/** Codings that several messages share. */
final class CommonCodings {
    static final Coding DAY = unsigned(5, 1, 31).unavailable(0);
    static final Coding HOUR = unsigned(5, 0, 23).unavailable(24);
    static final Coding MINUTE = unsigned(6, 0, 59).unavailable(60);
    static final Coding MONTH = unsigned(4, 1, 12).unavailable(0);
    static final Coding DIRECTION = unsigned(9, 0, 359).unavailable(360);
    static final Coding DIRECTION_ALL_ONES = unsigned(9, 0, 359).unavailable(511);
    static final Coding LONGITUDE = degrees(25, 60_000, 180);
    static final Coding LATITUDE = degrees(24, 60_000, 90);
    static final Coding FINE_LONGITUDE = degrees(28, 600_000, 180);
    static final Coding FINE_LATITUDE = degrees(27, 600_000, 90);
    static final Coding AIR_TEMPERATURE = signed(11, -600, 600).tenths().unavailable(-1024);
    static final Coding TENDENCY =
            listed(2, Trend.STEADY, Trend.DECREASING, Trend.INCREASING).unavailable(3);
    static final Coding LEVEL_TYPE = listed(1, WaterLevelType.HEIGHT, WaterLevelType.DEPTH);
    static final Coding LEVEL =
            signed(16, -32_766, 32_766).hundredths().under(-32_767).over(32_767).unavailable(-32_768);

    private CommonCodings() {}

    static Coding beaufort(int notAvailable) {
        return listed(4, (Object[]) SeaState.values()).unavailable(notAvailable);
    }

    static Coding pressure(int notAvailable) {
        return unsigned(9, 1, 401).plus(799).under(0).over(402).unavailable(notAvailable);
    }
}
