package offprint.app.web.worksheets;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offprint.app.web.TestSite;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** The host of one worksheet, over HTTP. */
record Teacher(TestSite site, String page, String key) {
    static final Map<String, Object> RUN =
            Map.of("run", "/lessons/merge-sort?preset=six", "title", "Six", "text", "Watch it.");
    static final Map<String, Object> CHOICE = Map.of(
            "text",
            "Which fruit?",
            "choices",
            List.of("Apple", "Pear", "Plum"),
            "answer",
            "Pear",
            "explanation",
            "Because of zebras.");
    static final Map<String, Object> NUMBER = Map.of("text", "How long?", "answer", "27.18", "within", "1%");

    static Teacher making(TestSite site, Object... items) {
        return of(site, site.postJson("/api/v1/worksheets", Map.of("title", "Week 1", "items", List.of(items))));
    }

    static Teacher of(TestSite site, TestSite.Reply made) {
        assertThat(made.status()).as(made.body()).isIn(200, 303);
        return made.status() == 200
                ? new Teacher(
                        site,
                        made.json().path("page").asText(),
                        made.json().path("host").asText().replaceFirst(".*/", ""))
                : new Teacher(
                        site,
                        made.header("Location").replace("/edit", ""),
                        cookieOf(made).replace("host=", ""));
    }

    static String cookieOf(TestSite.Reply reply) {
        return reply.header("Set-Cookie").replaceFirst(";.*", "");
    }

    /** What a browser would send from the first form that matches, with some boxes changed. They are names and values in turn. */
    static Map<String, String> filled(Document page, String selector, String... changes) {
        var form = new HashMap<String, String>();
        ((FormElement) page.selectFirst(selector)).formData().forEach(box -> form.put(box.key(), box.value()));
        for (int i = 0; i < changes.length; i += 2) {
            form.put(changes[i], changes[i + 1]);
        }
        return form;
    }

    TestSite.Reply get(String below) {
        return site.get(page + below, "Cookie", "host=" + key);
    }

    TestSite.Reply post(String below, Map<String, String> form) {
        var whole = new HashMap<>(form);
        whole.put("token", token());
        return site.postForm(page + below, whole, "Cookie", "host=" + key);
    }

    String token() {
        return get("/set").html().selectFirst("[name=token]").val();
    }

    TestSite.Reply edit(String... changes) {
        return post("/edit", filled(get("/edit").html(), "#editor", changes));
    }

    JsonNode items() {
        return get("/file").json().path("items");
    }

    String item(int index) {
        return items().path(index).path("id").asText();
    }

    TestSite.Reply set(String... changes) {
        return post("/set", filled(get("/set").html(), "main form", changes));
    }

    /** The cookie of a new student who types this name. */
    String joining(String name) {
        return cookieOf(site.postForm(page + "/work", Map.of("name", name)));
    }

    /** The cookies of the listed students, from their private links. */
    List<String> listed() {
        return get("/set").html().select("#listed code").stream()
                .map(link -> cookieOf(site.get(URI.create(link.text()).getPath())))
                .toList();
    }

    /** The host's page for the student in this row of the results. */
    String student(int row) {
        return "/" + get("/results").html().select("#marks tbody th a").get(row).attr("href");
    }

    TestSite.Reply open(String cookie, int index) {
        return site.get(page + "/work/" + item(index), "Cookie", cookie);
    }

    TestSite.Reply answer(String cookie, int index, String... answers) {
        var form = new HashMap<>(
                Map.of("turn", open(cookie, index).html().select("[name=turn]").val()));
        for (int i = 0; i < answers.length; i++) {
            form.put("answer-" + (i + 1), answers[i]);
        }
        return site.postForm(page + "/work/" + item(index), form, "Cookie", cookie);
    }

    List<String> marks() {
        return get("/results").html().select("#marks tbody tr").eachText();
    }
}
