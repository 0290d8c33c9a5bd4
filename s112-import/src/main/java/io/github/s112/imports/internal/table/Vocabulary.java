package io.github.s112.imports.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The words by which files say that a level was not measured, or is in doubt. They are in the main languages of our
 * publishers and users. The patterns are written for {@link #plain} text.
 */
public final class Vocabulary {
    /** These stems are safe in any text. "Lowest astronomical tide" is a datum, and so does not count. */
    private static final String PREDICTED =
            "\\b(predi[ckszg]|constituent|previs(?!t\\b)|prevu|voorspel|vorausberech|forudsig|ramalan|prakiraan|предвыч)"
                    + "|vorhersag|(?<!est )\\bastronomi\\w* (tide|getij|gezeit|water)|mare[ea] astronomi|tide ?table|getijtafel|予測|推算|天文潮|预测|預測|예측";

    private static final String FORECAST =
            "forecast|\\b(prognos|prognoz|pronostic|ennust|tahmin|прогноз)|verwachting|预报|預報";

    /**
     * These count only in a heading or a short field, because a preamble also names a logger's model and its datums.
     */
    private static final String PREDICTED_IF_SHORT =
            "\\b(pred|prd|prev|theoretical|theorique|teoric[ao]|verwacht|berekend)\\b|(?<!est )\\bastro|\\bharmoni[ckqs]";

    private static final String FORECAST_IF_SHORT = "\\b(fcst|varsel)\\b";
    private static final String MODELLED = "nowcast|hindcast|\\bmodel(s|l|o|e|l?ed|l?ad[ao]|ise|liert)?\\b|\\bsimul";

    private static final String LONG_SPAN =
            "(daily|monthly|annual|yearly|day|month|journalier\\w*|mensuel\\w*|diari[ao]s?|mensual\\w*|mensa\\w+|giornalier\\w|mensil\\w|harian|bulanan)";
    private static final String AVERAGE = "(means?|averages?|avg|moyen\\w*|medi[ao]s?|promedio|rata)";

    private static final Pattern MEAN = Pattern.compile(
            "\\b" + LONG_SPAN + " ?" + AVERAGE + "\\b|\\b" + AVERAGE + " (\\w+ )?" + LONG_SPAN
                    + "\\b|(tages|monats|jahres)mittel|(dag|etmaal|maand|jaar)gemiddel|(døgn|dygns|maneds|manads)(middel|medel)|[日月年]平均|средне(суточ|месяч)");

    private static final Pattern COMPUTED_IN_ANY_TEXT = Pattern.compile(PREDICTED + "|" + FORECAST);

    /** The flag that each pattern stands for. The first pattern that is found wins. */
    private static final List<Map.Entry<Pattern, String>> COMPUTED = List.of(
            Map.entry(Pattern.compile(FORECAST + "|" + FORECAST_IF_SHORT), "forecast"),
            Map.entry(Pattern.compile(PREDICTED + "|" + PREDICTED_IF_SHORT), "predicted"),
            Map.entry(Pattern.compile(MODELLED), "model"),
            Map.entry(MEAN, "mean"));

    /** "Bad" must stand alone, because it begins the names of German towns. */
    private static final List<Map.Entry<Pattern, String>> DOUBTS = List.of(
            Map.entry(
                    Pattern.compile(
                            "^[\\d ]*bad[\\d ]*$|\\b(invalid[eo]?|erroneous|faulty|failed|rejected|ungultig|fehlerhaft|ongeldig|errone\\w?)\\b"),
                    "bad"),
            Map.entry(
                    Pattern.compile(
                            "\\b(estim(at|ad|e\\b|ee\\b)|interpol|geinterpol|extrapol|inferred|infill|gap ?fill|geschat|erganzt|stimat)"),
                    "estimated"),
            Map.entry(
                    Pattern.compile(
                            "\\b(poor\\b|suspect|suspicious|doubtful|dubious|questionable|unreliable|uncertain\\b|improbable|implausible|verdacht"
                                    + "|twijfel|zweifel|unplausib|douteu|dudos|sospe[ct]|suspeit|dubbi|usikker|osaker|tvivl)"),
                    "suspect"));

    private static final Pattern MARKS = Pattern.compile("(?<=\\p{IsLatin})\\p{M}+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{N}\\p{M}]+");

    private Vocabulary() {}

    /**
     * Returns a text in lower case, without accents, and with one space between its words. "AstroTide" is two words.
     */
    private static String plain(String text) {
        String unaccented =
                MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        return BETWEEN_WORDS
                .matcher(Normalizer.normalize(unaccented, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /**
     * Returns the flag for a heading or a short field that calls its levels computed: "predicted", "forecast", "model"
     * or "mean". Returns an empty text if it does not. A mean over some minutes is a measurement, and does not count.
     */
    public static String computed(String text) {
        return firstFlag(COMPUTED, plain(text));
    }

    /** Returns the flag for a field that calls its level computed or doubtful, or an empty text. */
    public static String doubt(String text) {
        String plain = plain(text);
        String computed = firstFlag(COMPUTED, plain);
        return computed.isEmpty() ? firstFlag(DOUBTS, plain) : computed;
    }

    private static String firstFlag(List<Map.Entry<Pattern, String>> flags, String plain) {
        return flags.stream()
                .filter(flag -> flag.getKey().matcher(plain).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    /** Returns whether free text, such as the lines above a header, speaks of predictions or forecasts. */
    static boolean speaksOfPredictions(String text) {
        return COMPUTED_IN_ANY_TEXT.matcher(plain(text)).find();
    }

    /** Returns whether free text speaks of means over a day or more. */
    static boolean speaksOfMeans(String text) {
        return MEAN.matcher(plain(text)).find();
    }
}
