package io.github.s112.catalogue.findings;

import io.github.s112.catalogue.GeometryLevel;
import io.github.s112.catalogue.Severity;
import io.github.s112.io.options.Option;
import io.github.s112.io.options.OptionList;
import io.github.s112.io.options.ValueForm;
import io.github.s112.model.Profile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The options of a validation. */
public final class ValidationOptions {
    private static final OptionList LIST = new OptionList();

    public static final Option<Profile> PROFILE = LIST.add(Option.of(
            "--profile",
            "Validation.profile",
            ValueForm.choice(Profile.values()),
            "Check against this profile of S-112, not the one that the namespace names."));

    public static final Option<List<Path>> CATALOGUE = LIST.add(Option.of(
            "--catalogue",
            "Validation.catalogue",
            ValueForm.list("FC.xml", text -> Stream.of(Path.of(text))),
            "The feature catalogue of another S-100 product, or a folder of catalogues. May be repeated."));

    public static final Option<Path> SCHEMAS = LIST.add(Option.of(
            "--schemas",
            "Validation.schemas",
            ValueForm.file("DIR"),
            "Add XSD validation, with your copy of the official S-100 schemas."));

    public static final Option<GeometryLevel> GEOMETRY_LEVEL = LIST.add(Option.of(
            "--geometry-level",
            "Validation.geometryLevel",
            ValueForm.choice(
                    "1|2a|2b|3a|3b",
                    Arrays.stream(GeometryLevel.values())
                            .collect(Collectors.toMap(GeometryLevel::label, level -> level))),
            "The product's level of geometry, for the checks that depend on it."));

    public static final Option<String> LAYER = LIST.add(Option.of(
            "--layer",
            "Validation.layer",
            ValueForm.text("NAME"),
            "The layer of a GeoPackage, if several hold observations."));

    public static final Option<Boolean> CHECK_NAMES = LIST.add(Option.of(
            "--check-names",
            "Validation.checkNames",
            ValueForm.SWITCH,
            "Check file names against S-100's convention."));

    public static final Option<List<Path>> REPORT = LIST.add(Option.of(
            "--report",
            "Validation.report",
            ValueForm.list("FILE", text -> Stream.of(Path.of(text))),
            "Write a .json, .html or .xml (JUnit) report. May be repeated."));

    public static final Option<Path> ACCEPT = LIST.add(
            Option.of(
                    "--accept",
                    "Validation.accept",
                    ValueForm.file("FILE"),
                    "A table of known findings: check, file, feature, reason. They are shown as accepted, and do not fail the run."));

    public static final Option<Boolean> ALL_FINDINGS = LIST.add(
            Option.of(
                    "--all-findings",
                    "Validation.allFindings",
                    ValueForm.SWITCH,
                    "List every finding, in the terminal and in JSON and HTML reports, and not only the first 100 of each check."));

    public static final Option<Severity> FAIL_ON = LIST.add(Option.of(
            "--fail-on",
            "Validation.failOn",
            ValueForm.choice(Severity.values()),
            "The mildest class of finding that gives exit code 1. The default is error."));

    private ValidationOptions() {}

    public static List<Option<?>> all() {
        return LIST.all();
    }
}
