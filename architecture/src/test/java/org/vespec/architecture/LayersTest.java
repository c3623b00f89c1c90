package org.vespec.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayersTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("org/vespec/architecture"))
            .importPackages("org.vespec");

    @ParameterizedTest
    @CsvSource({
        "runtime,   ''",
        "sheets,    ''",
        "lang,      sheets",
        "gen,       lang runtime",
        "adapters,  runtime",
        "simulator, adapters runtime",
        "analysis,  gen lang sheets adapters runtime",
        "viewer,    analysis adapters runtime",
        "editor,    gen lang",
        "cli,       viewer editor simulator analysis gen lang sheets adapters runtime",
        "fleet,     cli analysis sheets adapters runtime"
    })
    void aLayerKnowsOnlyThoseBelowIt(String layer, String below) {
        classes()
                .that()
                .resideInAPackage(packageOf(layer))
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideOutsideOfPackage("org.vespec..")
                        .or(JavaClass.Predicates.resideInAnyPackage(packagesOf(layer + " " + below))))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "org.antlr..,             org.vespec.lang.internal.syntax..",
        "com.palantir.javapoet.., org.vespec.gen..",
        "com.lmax..,              org.vespec.runtime.internal.pipeline..",
        "org.dhatim..,            org.vespec.sheets..",
        "org.eclipse.lsp4j..,     org.vespec.editor..",
        "org.apache.flink..,      org.vespec.fleet..",
        "picocli..,               org.vespec.cli.."
    })
    void aLibraryStaysInItsPlace(String library, String place) {
        noClasses()
                .that()
                .resideOutsideOfPackage(place)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.vespec.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() {
        Map<String, List<String>> byName = PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));

        assertThat(byName.values().stream().filter(names -> names.size() > 1)).isEmpty();
    }

    @Test
    void whatIsPublicLiesInAKeptPackage() {
        Stream<String> packages = PRODUCT.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getPackageName)
                .filter(name -> !name.contains(".internal"));

        assertThat(packages.distinct())
                .isSubsetOf(
                        "org.vespec.runtime",
                        "org.vespec.runtime.generated",
                        "org.vespec.adapters",
                        "org.vespec.analysis",
                        "org.vespec.cli");
    }

    private static String[] packagesOf(String layers) {
        return Arrays.stream(layers.strip().split(" "))
                .map(LayersTest::packageOf)
                .toArray(String[]::new);
    }

    private static String packageOf(String layer) {
        return "org.vespec." + layer + "..";
    }
}
