package io.github.s112.convert;

import io.github.s112.model.Profile;
import io.github.s112.xml.PlainXml;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratedClassesTest {
    @ParameterizedTest
    @EnumSource(Profile.class)
    void classesFromThePlainSchemaReadAndWriteOurDatasets(Profile profile, @TempDir Path folder) throws Exception {
        GeneratedClasses.assertRoundTrip(folder, Format.XML, profile, PlainXml.schema(profile));
    }
}
