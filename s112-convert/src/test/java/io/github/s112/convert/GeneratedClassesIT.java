package io.github.s112.convert;

import io.github.s112.gml.Gml;
import io.github.s112.model.Profile;
import io.github.s112.testing.Checkout;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratedClassesIT {
    /** The catalog leads to the copies of the official schemas, so nothing is fetched. */
    @ParameterizedTest
    @EnumSource(Profile.class)
    void classesFromTheGmlSchemaReadAndWriteOurDatasets(Profile profile, @TempDir Path folder) throws Exception {
        GeneratedClasses.assertRoundTrip(
                folder,
                Format.GML,
                profile,
                Gml.schema(profile),
                "-extension",
                "-b",
                Checkout.file("examples/s100.xjb").toString(),
                "-catalog",
                Checkout.shared("data/s100/schemas/catalog.xml").toString());
    }
}
