package io.github.s112.model.reports;

import io.github.s112.model.TimeStamp;
import io.github.s112.model.VerticalDatum;
import java.time.Month;
import org.jspecify.annotations.Nullable;

/**
 * Facts from a source that no attribute holds. A part is null if the source did not give it.
 *
 * @param month the month that the message itself gives
 * @param forecastStamp the day, hour and minute of a forecast
 * @param usualChartDatum the datum of the charts in the region of a table's publisher. It is assumed unless the user
 *     names another datum.
 * @param takesListedDatum whether the level is from a table that names no datum. It takes the datum that the station
 *     list gives for its time.
 * @param hold why the corrections keep the level off chart datum
 * @param predictedCentimetres the predicted level that stands beside the measured one in a table, on the same datum
 */
public record ReportDetails(
        @Nullable Month month,
        @Nullable TimeStamp forecastStamp,

        @Nullable VerticalDatum usualChartDatum,
        boolean takesListedDatum,
        @Nullable Hold hold,
        @Nullable Integer predictedCentimetres) {
    public static final ReportDetails NONE = new ReportDetails(null, null, null, false, null, null);

    public ReportDetails withMonth(@Nullable Month other) {
        return new ReportDetails(other, forecastStamp, usualChartDatum, takesListedDatum, hold, predictedCentimetres);
    }

    public ReportDetails withForecastStamp(@Nullable TimeStamp other) {
        return new ReportDetails(month, other, usualChartDatum, takesListedDatum, hold, predictedCentimetres);
    }

    public ReportDetails withUsualChartDatum(@Nullable VerticalDatum other) {
        return new ReportDetails(month, forecastStamp, other, takesListedDatum, hold, predictedCentimetres);
    }

    public ReportDetails takingListedDatum() {
        return new ReportDetails(month, forecastStamp, usualChartDatum, true, hold, predictedCentimetres);
    }

    /** Why the corrections keep a level off chart datum. */
    public enum Hold {
        WITHHELD,
        UNDATED
    }

    public ReportDetails withHold(Hold other) {
        return new ReportDetails(month, forecastStamp, usualChartDatum, takesListedDatum, other, predictedCentimetres);
    }

    public ReportDetails withPrediction(int centimetres) {
        return new ReportDetails(month, forecastStamp, usualChartDatum, takesListedDatum, hold, centimetres);
    }
}
