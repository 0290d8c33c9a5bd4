package io.github.s112.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import io.github.s112.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the compiler does not enforce of the layout in docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.github.s112");

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        SlicesRuleDefinition.slices()
                .matching("io.github.s112.(**)")
                .should()
                .beFreeOfCycles()
                // A module's exported package calls its internals, and those may use its types in turn.
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(), JavaClass.Predicates.resideInAPackage("io.github.s112.*"))
                .check(PRODUCT);
    }

    @Test
    void theModelKnowsNoThreadsFilesOrMarkup() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("io.github.s112.model..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.nio.channels..", "java.util.concurrent..", "javax.xml..")
                .check(PRODUCT);
    }

    @Test
    void noInternalPackageIsExportedAndNothingIsSharedWithTheCommand() throws IOException {
        List<Path> modules = S112.files(Checkout.file(""), "module-info\\.java").stream()
                .filter(file -> Checkout.file("").relativize(file).getNameCount() == 5)
                .toList();
        assertThat(modules).hasSize((int) Files.readString(Checkout.file("pom.xml"))
                .lines()
                // GeoTools cannot go on the module path, so that module has no descriptor.
                .filter(line -> line.contains("<module>") && !line.contains("geotools"))
                .count());
        for (Path module : modules) {
            assertThat(Files.readString(module))
                    .doesNotContainPattern("exports[^;]*(\\.internal|io\\.github\\.s112\\.cli)");
        }
    }
}
