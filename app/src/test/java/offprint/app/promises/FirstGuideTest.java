package offprint.app.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import offprint.app.content.Catalogue;
import offprint.app.content.Question;
import offprint.app.lesson.Lesson;
import offprint.app.questions.EveryQuestionTest;
import offprint.app.questions.Variants;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The lesson that the first release's guide builds. Its files in {@code src/test/first-guide} are never edited. They are
 * compiled here and not with the tests, so that an editor that renames a class cannot mend them unnoticed.
 */
class FirstGuideTest {
    private static final String GUIDE = "src/test/first-guide/";

    @TempDir
    static Path classes;

    private static URLClassLoader loader;
    private static Catalogue catalogue;
    private static TestSite site;

    @BeforeAll
    static void compileAndServe() throws IOException, ReflectiveOperationException {
        var messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-parameters",
                        "-Xlint:deprecation,removal,unchecked",
                        "-Werror",
                        "-classpath",
                        System.getProperty("java.class.path"),
                        "-d",
                        classes.toString(),
                        GUIDE + "listings/exact/Square.java",
                        GUIDE + "lessons/matrices/SquareLesson.java");
        assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();

        loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, Lesson.class.getClassLoader());
        var lesson = loader.loadClass("offprint.app.lessons.matrices.SquareLesson")
                .asSubclass(Lesson.class)
                .getConstructor()
                .newInstance();
        catalogue = Catalogue.of(List.of(lesson));
        site = new TestSite(catalogue, Long.MAX_VALUE, Duration.ofMinutes(1));
    }

    @AfterAll
    static void stop() throws IOException {
        site.close();
        loader.close();
    }

    @Test
    void itsPageHasItsRunItsProseAndItsPrintedFigure() {
        var page = site.get("/lessons/square").html();

        assertThat(page.select(".sentence").text()).isEqualTo("The square is 9.");
        assertThat(page.select("#result figcaption").text()).contains("The dot marks your number");
        assertThat(page.select("#inputs input[type=range]").attr("max")).startsWith("10");
        assertThat(page.select(".badge.yes").text()).contains("the 1966 table");
        assertThat(page.select("#explanation a").eachAttr("href")).contains("/lessons/square?preset=three&x=4#step=1");
        assertThat(page.text())
                .contains("It becomes four times as large.", "A digit is blurred.", "public record Square(");
    }

    @Test
    void todaysGuideGivesItAMarkedQuestionWithNoJava() throws IOException {
        var guide = Files.readString(Path.of("../docs/adding-a-lesson.md"));
        var yaml = guide.split("### A marked question", -1)[1].split("```(yaml)?", -1)[1];

        EveryQuestionTest.check(
                new Variants(catalogue),
                catalogue.entries().get(0),
                Question.allIn("the guide", yaml).get(0));
    }

    @Test
    void itIsInTheCatalogueAndTheApi() {
        assertThat(site.get("/?q=parabola&subject=arithmetic").html().select("a[href=/lessons/square]"))
                .isNotEmpty();
        assertThat(site.run("square", Map.of("x", "4")).json().path("result").toString())
                .isEqualTo("{\"square\":16.0}");
        assertThat(site.run("square", Map.of("x", "11"))
                        .json()
                        .at("/errors/0/field")
                        .asText())
                .isEqualTo("x");
    }

    @Test
    void itCanBePresentedComparedSweptAndDownloaded() {
        assertThat(site.get("/lessons/square/present?x=2")
                        .html()
                        .select(".sentence")
                        .text())
                .isEqualTo("The square is 4.");
        assertThat(site.get("/lessons/square?x=4&_pin.preset=three")
                        .html()
                        .select("#result")
                        .text())
                .contains("9 → 16");
        assertThat(site.get("/lessons/square/sweep.csv?_field=x&_from=1&_to=2&_count=2")
                        .body())
                .contains("2,4");
        assertThat(site.get("/lessons/square/download/curve.csv?x=5").body()).contains("5,25");
    }
}
