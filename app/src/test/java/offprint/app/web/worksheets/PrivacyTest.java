package offprint.app.web.worksheets;

import static offprint.app.web.worksheets.Teacher.CHOICE;
import static offprint.app.web.worksheets.Teacher.NUMBER;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offprint.app.web.TestSite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who can see and change what, and that users' text stays text. */
class PrivacyTest {
    private static final TestSite SITE = TestSite.shared();
    private static final String HOSTILE = "<img src=x onerror=alert(1)>";

    private final Teacher teacher = Teacher.making(SITE, CHOICE, NUMBER);
    private final Teacher stranger = Teacher.making(SITE, CHOICE);

    @Test
    void noHostsRouteOpensToAnyoneElsesKey() {
        teacher.set("students", "s1");
        String student = teacher.listed().get(0);
        teacher.answer(student, 0, "Plum");
        String item = "/" + teacher.item(0);
        var before = List.of(teacher.items(), teacher.marks());
        var wrong = List.of(
                "a=b",
                student,
                student.replace("student", "host"),
                "host=" + stranger.key(),
                "host=" + teacher.token());

        for (var page : hostsPages(item)) {
            assertThat(teacher.get(page).status()).as(page).isEqualTo(200);
            assertThat(teacher.get(page).header("Cache-Control")).as(page).isEqualTo("no-store");
            assertThat(wrong)
                    .as(page)
                    .allMatch(cookie ->
                            SITE.get(teacher.page() + page, "Cookie", cookie).status() == 403);
        }
        var change = Map.of("token", teacher.token(), "action", "delete", "run", "/lessons/merge-sort");
        for (var page : List.of("/edit", "/copy", "/delete", "/present" + item, "/set", teacher.student(0))) {
            assertThat(wrong)
                    .as(page)
                    .allMatch(cookie -> SITE.postForm(teacher.page() + page, change, "Cookie", cookie)
                                    .status()
                            == 403);
            assertThat(SITE.postForm(
                                    teacher.page() + page,
                                    Map.of("token", stranger.token()),
                                    "Cookie",
                                    "host=" + teacher.key())
                            .status())
                    .isEqualTo(403);
        }
        assertThat(SITE.get(teacher.page() + "/host/" + stranger.key()).status())
                .isEqualTo(403);
        assertThat(stranger.get(teacher.student(0)).status()).isEqualTo(404);
        assertThat(stranger.post(teacher.student(0), change).status()).isEqualTo(404);
        assertThat(List.of(teacher.items(), teacher.marks())).isEqualTo(before);
    }

    private List<String> hostsPages(String item) {
        return List.of(
                "/edit",
                "/file",
                "/answers",
                "/present",
                "/present" + item,
                "/set",
                "/links.csv",
                "/results",
                teacher.student(0),
                teacher.student(0) + item,
                "/answers.csv",
                "/moodle.csv",
                "/canvas.csv");
    }

    @Test
    void aStudentSeesOnlyTheirOwnWork() {
        teacher.set();
        stranger.set();
        String ann = teacher.joining("Annabel");
        String bob = teacher.joining("Bob");
        String outsider = stranger.joining("Annabel");
        teacher.answer(ann, 1, "31.4159");

        assertThat(teacher.open(ann, 1).body()).contains("31.4159");
        assertThat(teacher.open(bob, 1).body()
                        + SITE.get(teacher.page() + "/work", "Cookie", bob).body())
                .doesNotContain("31.4159", "Annabel");
        for (var cookie : List.of(outsider, "host=" + teacher.key(), "student=" + teacher.key(), "a=b")) {
            assertThat(teacher.open(cookie, 1).status()).isEqualTo(403);
            assertThat(teacher.answer(cookie, 1, "27.18").status()).isEqualTo(403);
            assertThat(SITE.get(teacher.page() + "/work", "Cookie", cookie).body())
                    .contains("Begun already?")
                    .doesNotContain("Annabel");
        }
        assertThat(SITE.get(teacher.page() + "/student/" + outsider.replace("student=", ""))
                        .status())
                .isEqualTo(403);
        assertThat(SITE.postForm(teacher.page() + "/work", Map.of("name", " annabel "))
                        .body())
                .contains("That name is taken");
    }

    @Test
    void noPublicOrUnfinishedPageHoldsAnAnswerAndNoProjectedOneAKey() {
        teacher.set();
        String ann = teacher.joining("Ann");
        teacher.post("/present/" + teacher.item(0), Map.of("action", "ask"));

        assertThat(List.of(
                        teacher.get(""),
                        SITE.get(teacher.page() + "/embed"),
                        SITE.get(teacher.page() + "/room"),
                        teacher.open(ann, 0),
                        teacher.open(ann, 1)))
                .allSatisfy(page -> assertThat(page.body())
                        .containsAnyOf("Which fruit?", "How long?")
                        .doesNotContain("zebras", "27.18"));
        assertThat(teacher.get("/answers").body()).contains("zebras", "27.18");
        assertThat(List.of("", "/answers", "/present", "/present/" + teacher.item(0), "/results"))
                .noneMatch(page -> teacher.get(page).body().contains(teacher.key()));
        assertThat(SITE.get(teacher.page() + "/host/" + teacher.key()).header("Set-Cookie"))
                .contains("HttpOnly", "Path=" + teacher.page());
    }

    @Test
    void theStoreHoldsNoKey(@TempDir Path folder) throws IOException {
        List<String> secrets = new ArrayList<>();
        try (var site = new TestSite(TestSite.CATALOGUE, Long.MAX_VALUE, Duration.ofMinutes(1), folder)) {
            var host = Teacher.making(site, CHOICE);
            host.set("students", "listed-one");
            secrets.addAll(List.of(
                    host.key(),
                    host.token(),
                    host.joining("Ann").split("=", 2)[1],
                    host.listed().get(0).split("=", 2)[1]));
        }

        assertThat(Files.readString(folder.resolve("offprint.db"), StandardCharsets.ISO_8859_1))
                .contains("listed-one")
                .doesNotContain(secrets);
    }

    @Test
    void wordsStayTextInEveryPage() {
        var host = Teacher.making(
                SITE,
                Map.of(
                        "title",
                        HOSTILE,
                        "text",
                        HOSTILE + " {{6+7}} ${6+7}",
                        "choices",
                        List.of(HOSTILE, "No"),
                        "answer",
                        "No",
                        "explanation",
                        HOSTILE));
        host.edit("title", HOSTILE);
        host.set("tries", "1");
        String student = host.joining(HOSTILE);
        host.answer(student, 0, HOSTILE);
        String panel = "/present/" + host.item(0);
        List.of("ask", "show").forEach(action -> host.post(panel, Map.of("action", action)));

        var pages = Stream.concat(
                Stream.of(
                                "",
                                "/answers",
                                "/edit",
                                "/present",
                                panel,
                                "/room",
                                "/set",
                                "/results",
                                host.student(0) + "/" + host.item(0))
                        .map(host::get),
                Stream.of(host.open(student, 0), SITE.get(host.page() + "/work", "Cookie", student)));
        assertThat(pages).allSatisfy(page -> {
            assertThat(page.html().text()).contains(HOSTILE);
            assertThat(page.html().select("[onerror]")).isEmpty();
        });
        assertThat(host.get("").html().text()).contains("{{6+7}} ${6+7}");
    }

    @Test
    void andInEverySpreadsheet() {
        teacher.edit("title", "=SUM(A1)", "items.0.title", "@title");
        teacher.set("students", "+cmd");
        teacher.answer(teacher.joining("=1+1"), 0, "Pear");

        assertThat(teacher.get("/answers.csv").body()).contains("'=1+1,1,'@title,1,Pear,1");
        assertThat(teacher.get("/moodle.csv").body()).contains(",'=SUM(A1)", "'+cmd,", "'=1+1,50");
        assertThat(teacher.get("/canvas.csv").body()).contains(",'=SUM(A1)", "'+cmd,,'+cmd,", "'=1+1,");
        assertThat(teacher.get("/links.csv").body()).contains("'+cmd,http");
    }
}
