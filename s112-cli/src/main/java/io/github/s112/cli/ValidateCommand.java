package io.github.s112.cli;

import io.github.s112.catalogue.GeometryLevel;
import io.github.s112.catalogue.Severity;
import io.github.s112.catalogue.ValidationReport;
import io.github.s112.convert.Validation;
import io.github.s112.convert.Wording;
import io.github.s112.model.Profile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Check datasets, catalogues or raw FI 31 logs against the feature catalogue.",
        customSynopsis = "s112 validate INPUT... [OPTIONS]",
        footer = {
            "  s112 validate tides.gml --report findings.html",
            "  s112 validate receiver.log",
            "  s112 validate 1240001.GML --catalogue 124_FC.xml --schemas s100-schemas"
        })
final class ValidateCommand extends Subcommand {
    @Mixin
    InputArguments inputs = new InputArguments();

    @Option(
            names = "--profile",
            paramLabel = "draft|extended",
            description = "Check against this profile of S-112, not the one that the namespace names.")
    @Nullable
    Profile profile;

    @Option(
            names = "--catalogue",
            paramLabel = "FC.xml",
            description = "The feature catalogue of another S-100 product.")
    @Nullable
    Path catalogue;

    @Option(
            names = "--schemas",
            paramLabel = "DIR",
            description = "Add XSD validation, with your copy of the official S-100 schemas.")
    @Nullable
    Path schemas;

    @Option(
            names = "--geometry-level",
            paramLabel = "1|2a|2b|3a|3b",
            description = "The product's level of geometry, for the checks that depend on it.")
    @Nullable
    GeometryLevel geometryLevel;

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "The layer of a GeoPackage, if several hold observations.")
    @Nullable
    String layer;

    @Option(names = "--check-names", description = "Check file names against S-100's convention.")
    boolean checkNames;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write a .json, .html or .xml (JUnit) report. May be repeated.")
    List<Path> reports = new ArrayList<>();

    @Option(
            names = "--fail-on",
            paramLabel = "critical|error|warning",
            description = "The mildest class of finding that gives exit code 1. The default is error.")
    Severity failOn = Severity.ERROR;

    @Override
    int run(Terminal terminal) throws IOException {
        Validation validation = Validation.of(inputs.inputs(terminal))
                .wording(Wording.COMMAND_LINE)
                .failOn(failOn);
        Optional.ofNullable(profile).ifPresent(validation::profile);
        Optional.ofNullable(catalogue).ifPresent(validation::catalogue);
        Optional.ofNullable(schemas).ifPresent(validation::schemas);
        Optional.ofNullable(geometryLevel).ifPresent(validation::geometryLevel);
        Optional.ofNullable(layer).ifPresent(validation::layer);
        reports.forEach(validation::report);
        if (checkNames) {
            validation.checkNames();
        }
        ValidationReport report = inputs.read(
                terminal, true, progress -> validation.onProgress(progress).run());
        terminal.print(report + "\n");
        return report.failed() ? Main.DATA_FELL_SHORT : Main.OK;
    }
}
