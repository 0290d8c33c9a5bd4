package io.github.s112.cli;

import io.github.s112.catalogue.S112Catalogue;
import io.github.s112.gml.Gml;
import io.github.s112.model.Profile;
import io.github.s112.xml.PlainXml;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Print S-112's feature catalogue, or a schema made from it.",
        footer = {"  s112 catalogue > S112-FC.xml", "  s112 catalogue --profile draft --xsd > S112.xsd"})
final class CatalogueCommand extends Subcommand {
    @Option(names = "--profile", paramLabel = "draft|extended", description = "The default is extended.")
    Profile profile = Profile.EXTENDED;

    @Option(names = "--xsd", description = "Print the GML application schema.")
    boolean gmlSchema;

    @Option(names = "--plain-xsd", description = "Print the schema of the plain XML.")
    boolean plainSchema;

    @Override
    int run(Terminal terminal) throws IOException {
        if (gmlSchema && plainSchema) {
            throw wrongUsage("give --xsd or --plain-xsd, not both.");
        }
        terminal.printDocument(
                gmlSchema ? Gml.schema(profile) : plainSchema ? PlainXml.schema(profile) : S112Catalogue.xml(profile));
        return Main.OK;
    }
}
