package offprint.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("offprint");

    /** Each may use only those after it. */
    private static final List<String> LAYERS =
            List.of("web", "classroom", "run", "store", "content", "lessons", "lesson", "input", "wording");

    @Test
    void dependenciesPointDownTheList() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("offprint.app." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .check(CLASSES);
        }
    }

    @Test
    void everyPackageIsOnTheList() {
        classes()
                .that()
                .resideInAPackage("offprint.app.*..")
                .should()
                .resideInAnyPackage(packages(LAYERS))
                .check(CLASSES);
    }

    @Test
    void noPackagesFormACircle() {
        slices().matching("offprint.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theFrameNamesNoLesson() {
        noClasses()
                .that()
                .resideOutsideOfPackage("offprint.app.lessons..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("offprint.app.lessons..")
                .check(CLASSES);
    }

    @Test
    void theAlgorithmsKnowNothingOfFilesOrTheWeb() {
        classes()
                .that()
                .resideInAPackage("offprint.algorithms..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "",
                        "offprint.algorithms..",
                        "java.lang..",
                        "java.util..",
                        "java.math",
                        "java.text",
                        "org.hipparchus..",
                        "org.apache.commons.numbers..",
                        "org.jspecify..")
                .check(CLASSES);
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "offprint.app." + layer + "..").toArray(String[]::new);
    }
}
