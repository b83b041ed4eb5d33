package offprint.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("offprint");

    /** Each may use only those after it. */
    private static final List<String> LAYERS = List.of(
            "web", "classroom", "questions", "run", "store", "content", "lessons", "lesson", "input", "wording");

    /** The folders of {@code web} that each hold one feature. They share {@code http}, and nothing else. */
    private static final List<String> FEATURES =
            List.of("workbench", "practice", "polls", "worksheets", "api", "pages");

    /** The folders of {@code input} that belong to no topic. Each may use only those after it. */
    private static final List<String> STAGES = List.of("input.tables", "input.notation", "input.files");

    /** Where the first release's guide put its lesson, which must go on working. */
    private static final String FIRST_GUIDE = "offprint.app.lessons.matrices";

    @Test
    void dependenciesPointDownTheList() {
        requireDownwards(LAYERS);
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
    void theWebIsFeaturesThatShareOnlyHttp() {
        var features = FEATURES.stream().map(feature -> "web." + feature).toList();

        assertThat(foldersOf("offprint.app.web")).isSubsetOf(with(FEATURES, "http"));
        assertThat(classesIn("offprint.app.web")).containsExactlyInAnyOrder("Site", "Routes", "WarmUp");
        for (var feature : features) {
            requireDownwards(List.of(feature, "web.http"));
            features.stream()
                    .filter(other -> !other.equals(feature))
                    .forEach(other -> requireDownwards(List.of(other, feature)));
        }
    }

    @Test
    void onlyTheWebKnowsOfJavalinAndOnlyOneClassReadsABody() {
        noClasses()
                .that()
                .resideInAPackage("offprint.app.*..")
                .and()
                .resideOutsideOfPackage("offprint.app.web..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin..", "jakarta.servlet..", "org.thymeleaf..")
                .check(CLASSES);
        noClasses()
                .that()
                .doNotHaveSimpleName("SubmissionReader")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("ServletInputStream")
                .check(CLASSES);
        noClasses()
                .that()
                .haveSimpleName("Admission")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("SubmissionReader")
                .check(CLASSES);
    }

    @Test
    void aTopicHasTheNameThatItHasInTheLibrary() {
        var topics = foldersOf("offprint.algorithms");

        assertThat(foldersOf("offprint.app.lessons")).isSubsetOf(with(topics, "maps"));
        assertThat(foldersOf("offprint.app.input")).isSubsetOf(with(topics, "files", "tables", "notation"));
    }

    @Test
    void theStagesOfReadingKnowNothingOfAnyTopic() {
        requireDownwards(STAGES);
        foldersOf("offprint.algorithms")
                .forEach(topic -> STAGES.forEach(stage -> requireDownwards(List.of("input." + topic, stage))));
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(ourPackages()).allMatch(each -> each.isAnnotatedWith(NullMarked.class));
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

    private static void requireDownwards(List<String> layers) {
        for (int i = 1; i < layers.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("offprint.app." + layers.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(layers.subList(0, i)))
                    .check(CLASSES);
        }
    }

    private static List<JavaPackage> ourPackages() {
        return CLASSES.stream()
                .map(JavaClass::getPackage)
                .distinct()
                .filter(each -> !each.getName().equals(FIRST_GUIDE))
                .toList();
    }

    private static List<String> foldersOf(String parent) {
        return ourPackages().stream()
                .filter(each -> each.getName().startsWith(parent + "."))
                .map(each -> each.getName().substring(parent.length() + 1))
                .toList();
    }

    private static List<String> classesIn(String name) {
        return CLASSES.getPackage(name).getClasses().stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .map(JavaClass::getSimpleName)
                .toList();
    }

    private static List<String> with(List<String> names, String... more) {
        return Stream.concat(names.stream(), Stream.of(more)).toList();
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "offprint.app." + layer + "..").toArray(String[]::new);
    }
}
