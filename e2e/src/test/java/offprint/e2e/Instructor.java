package offprint.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;

/** The host of a worksheet of number questions, without a browser. The answer to each is 42. */
public final class Instructor {
    private final Student browser = new Student();
    private final String path;
    private final String token;
    private final List<String> items;

    public Instructor(Server server, int questions) {
        var made = JsonParser.parseString(browser.postJson(
                                server.origin() + "/api/v1/worksheets",
                                Map.of(
                                        "title",
                                        "Week 1",
                                        "items",
                                        Collections.nCopies(questions, Map.of("text", "How many?", "answer", "42"))))
                        .body())
                .getAsJsonObject();
        path = made.get("page").getAsString();
        browser.get(server.origin() + made.get("host").getAsString());
        var editor = Jsoup.parse(get(server, "/edit").body());
        token = editor.select("[name=token]").val();
        items = editor.select("[name$=.id]").eachAttr("value");
    }

    public String address(Server server, String below) {
        return server.origin() + path + below;
    }

    public List<String> items() {
        return items;
    }

    public HttpResponse<String> get(Server server, String below) {
        return browser.get(address(server, below));
    }

    public void post(Server server, String below, Map<String, String> form) {
        var whole = new HashMap<>(form);
        whole.put("token", token);
        var reply = browser.post(address(server, below), whole);
        assertThat(reply.statusCode()).as(reply.body()).isIn(200, 303);
    }

    /** Sets it for a list of so many students, and returns their browsers, each of which has followed its private link. */
    public List<Student> set(Server server, int tries, int students) {
        var list =
                IntStream.range(0, students).mapToObj(i -> "s" + (10_000 + i)).collect(Collectors.joining("\n"));
        post(server, "/set", Map.of("tries", "" + tries, "students", list));
        return Jsoup.parse(get(server, "/set").body()).select("#listed code").eachText().stream()
                .map(link -> {
                    var student = new Student();
                    student.get(link);
                    return student;
                })
                .toList();
    }

    /** The form that a student's page would send for this answer. */
    public Map<String, String> form(Server server, Student student, String item, String answer) {
        return Map.of(
                "turn",
                Jsoup.parse(student.get(address(server, "/work/" + item)).body())
                        .select("[name=turn]")
                        .val(),
                "answer-1",
                answer);
    }
}
