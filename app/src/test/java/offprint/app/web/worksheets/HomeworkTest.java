package offprint.app.web.worksheets;

import static offprint.app.web.worksheets.Teacher.CHOICE;
import static offprint.app.web.worksheets.Teacher.NUMBER;
import static offprint.app.web.worksheets.Teacher.RUN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tries, deadlines, results and gradebook files. */
class HomeworkTest {
    private static final TestSite SITE = TestSite.shared();
    private static final String PAST = "2020-01-01T09:00";
    private static final String FUTURE = "2199-01-01T09:00";

    private final Teacher teacher = Teacher.making(SITE, CHOICE, NUMBER, RUN);

    @Test
    void theSolutionShowsAfterTheLastTryAndAnUnreadableAnswerCostsNone() {
        teacher.set("tries", "2");
        String ann = teacher.joining("Ann");

        assertThat(teacher.answer(ann, 1, "lots")
                        .html()
                        .select("[name=answer-1][aria-invalid=true]")
                        .val())
                .isEqualTo("lots");
        teacher.answer(ann, 1, "3.00");
        assertThat(teacher.open(ann, 1).html().text()).contains("1 try left").doesNotContain("27.18");
        teacher.answer(ann, 1, "4.00");
        assertThat(teacher.open(ann, 1).html().select(".key").text()).contains("27.18");

        teacher.set("tries", "5");
        assertThat(teacher.answer(ann, 1, "27.18").status()).isEqualTo(422);
        assertThat(teacher.marks()).containsExactly("Ann typed 0 0");
    }

    @Test
    void manyTabsAtOnceGetOneTry() {
        teacher.set("tries", "1");
        String ann = teacher.joining("Ann");
        String turn = teacher.open(ann, 1).html().select("[name=turn]").val();
        String path = teacher.page() + "/work/" + teacher.item(1);

        var tabs = IntStream.range(0, 12)
                .mapToObj(tab -> CompletableFuture.supplyAsync(
                        () -> SITE.postForm(path, Map.of("turn", turn, "answer-1", tab + ".01"), "Cookie", ann)
                                .status(),
                        task -> new Thread(task).start()))
                .toList();

        assertThat(tabs).map(CompletableFuture::join).containsOnlyOnce(303).containsOnly(303, 422);
        assertThat(teacher.get("/answers.csv").body().lines()).hasSize(2);
    }

    @Test
    void closingStopsAnswersAndShowsSolutionsUnlessAStudentHasLonger() {
        teacher.set("students", "s1\ns2", "closes", FUTURE);
        var students = teacher.listed();
        var open = Map.of(
                "turn",
                teacher.open(students.get(0), 0).html().select("[name=turn]").val(),
                "answer-1",
                "Pear");
        teacher.set("closes", PAST, "zone", "Asia/Tokyo");
        teacher.post(teacher.student(1), Map.of("action", "extend", "closes", FUTURE));

        var late = SITE.postForm(teacher.page() + "/work/" + teacher.item(0), open, "Cookie", students.get(0));

        assertThat(late.html().text())
                .contains("has closed", "09:00 on Wednesday 1 January 2020 (Asia/Tokyo)", "zebras");
        assertThat(teacher.open(students.get(1), 0).body()).doesNotContain("zebras");
        teacher.answer(students.get(1), 0, "Pear");
        assertThat(teacher.marks()).containsExactly("s1", "s2 1 1");
        assertThat(SITE.postForm(teacher.page() + "/work", Map.of("name", "Latecomer"))
                        .status())
                .isEqualTo(422);
    }

    @Test
    void anEditNeverChangesWhatSomeoneHasBegunButAResetDoes() {
        teacher.set("students", "s1\ns2");
        var students = teacher.listed();
        teacher.open(students.get(0), 0);

        teacher.edit("items.0.text", "Which is purple?", "items.0.right", "2", "action", "down-" + teacher.item(0));

        assertThat(teacher.open(students.get(0), 1).body()).contains("Which fruit?");
        students.forEach(student -> teacher.answer(student, 1, "Pear"));
        assertThat(teacher.marks()).containsExactly("s1 1 1", "s2 0 0");
        teacher.post(teacher.student(0), Map.of("action", "reset", "item", teacher.item(1)));
        assertThat(teacher.open(students.get(0), 1).html().text()).contains("Which is purple?", "3 tries left");
        teacher.post(teacher.student(1), Map.of("action", "delete"));
        assertThat(teacher.marks()).containsExactly("s1");
        assertThat(teacher.open(students.get(1), 1).status()).isEqualTo(403);
    }

    @Test
    void theResultsAndTheFilesAgreeWithWhatWasAnswered() {
        teacher.set("students", "s1\ns2\n\ns3\ns4\nS1");
        var students = teacher.listed();
        List.of("Apple", "Apple", "Pear").forEach(answer -> teacher.answer(students.get(0), 0, answer));
        teacher.answer(students.get(0), 1, "27.3");
        teacher.answer(students.get(1), 0, "Plum");
        List.of("Plum", "Pear").forEach(answer -> teacher.answer(students.get(2), 0, answer));

        assertThat(teacher.get("/results").html().select("#summaries tbody tr").eachText())
                .containsExactly("1. Question 3 67% Plum (made by 2)", "2. Question 1 100%");
        assertThat(teacher.get("/moodle.csv").body().lines())
                .containsExactly("ID number,Week 1", "s1,100", "s2,0", "s3,50", "s4,");
        assertThat(teacher.get("/canvas.csv?by=login").body().lines())
                .containsExactly(
                        "Student,ID,SIS User ID,SIS Login ID,Section,Week 1",
                        "Points Possible,,,,,2",
                        "s1,,,s1,,2",
                        "s2,,,s2,,0",
                        "s3,,,s3,,1",
                        "s4,,,s4,,");
        assertThat(teacher.get("/answers.csv").body().lines().skip(1))
                .hasSize(7)
                .startsWith("s1,1,Question,1,Apple,0")
                .contains("s1,2,Question,1,27.3,1");
        assertThat(teacher.get(teacher.student(2) + "/" + teacher.item(0))
                        .html()
                        .select("#tries li")
                        .eachText())
                .containsExactly("Plum", "Pear");
    }

    @Test
    void aCodeCarriesOnElsewhereHoweverItIsTyped() {
        teacher.set();
        String ann = teacher.joining("Ann");
        String code = SITE.get(teacher.page() + "/work", "Cookie", ann)
                .html()
                .select("#code")
                .val();

        var resumed = SITE.postForm(teacher.page() + "/work", Map.of("code", " " + code.toUpperCase(Locale.ROOT)));

        assertThat(Teacher.cookieOf(resumed)).isEqualTo(ann);
        assertThat(SITE.postForm(teacher.page() + "/work", Map.of("code", code.substring(1)))
                        .status())
                .isEqualTo(422);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tries    | 0                | from 1 to 20
            closes   | 2031-03-30T01:30 | comes never
            closes   | 2031-10-26T01:30 | comes twice
            closes   | next Friday      | a date and a time
            students | s1,Ann           | more than one column
            students | "s1"             | quotation marks
            students | ID number        | looks like a heading
            """)
    void badTermsAreRefusedBesideTheirFieldAndSetNothing(String field, String typed, String cause) {
        var refused = teacher.set("zone", "Europe/London", field, typed);

        assertThat(refused.html().select("#field-" + field + "-note").text()).contains(cause);
        assertThat(refused.html().select("#field-" + field).val()).isEqualTo(typed);
        assertThat(SITE.get(teacher.page() + "/work").status()).isEqualTo(404);
    }
}
