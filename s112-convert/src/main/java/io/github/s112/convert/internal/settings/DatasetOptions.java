package io.github.s112.convert.internal.settings;

import io.github.s112.io.options.Option;
import io.github.s112.io.options.OptionList;
import io.github.s112.io.options.ValueForm;
import io.github.s112.model.messages.BadValue;
import java.time.LocalDate;
import java.util.List;

/** The options of the datasets that a run writes. */
public final class DatasetOptions {
    private static final OptionList LIST = new OptionList();

    public static final Option<String> TITLE =
            LIST.add(Option.of("--title", "Conversion.title", ValueForm.text("TEXT"), "The dataset's title."));

    public static final Option<LocalDate> ISSUE_DATE = LIST.add(Option.of(
            "--issue-date",
            "Conversion.issueDate",
            ValueForm.expecting("DAY", "a day such as 2026-03-21", DatasetOptions::day),
            "The dataset's date. The default is the day of the latest observation."));

    public static final Option<Boolean> STRICT = LIST.add(Option.of(
            "--strict",
            "Conversion.strict",
            ValueForm.SWITCH,
            "Exit with 1 if a record is rejected or two levels conflict; convert then writes no file."));

    private DatasetOptions() {}

    public static List<Option<?>> all() {
        return LIST.all();
    }

    private static LocalDate day(String text) {
        if (!text.matches("[1-9]\\d{3}-.*")) {
            throw new BadValue("a dataset's year has four digits");
        }
        return LocalDate.parse(text);
    }
}
