package offprint.app.web.polls;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.app.web.TestSite;

/** A poll, as its host holds it. */
record Hosted(String path, String key) {
    private static final TestSite SITE = TestSite.shared();

    static Hosted start(String candidates) {
        return start(candidates, 1);
    }

    static Hosted start(String candidates, int seats) {
        var link = SITE.postForm(
                        "/polls",
                        Map.of(
                                "question",
                                "Which <b>one</b>?",
                                "candidates",
                                candidates,
                                "seats",
                                String.valueOf(seats),
                                "hide",
                                "on"))
                .header("Location")
                .split("/host/", -1);
        return new Hosted(link[0], link[1]);
    }

    TestSite.Reply screen() {
        return SITE.get(path + "/host", "Cookie", "host=" + key);
    }

    TestSite.Reply act(String action) {
        return SITE.postForm(path + "/host", Map.of("key", key, "action", action));
    }

    String newBrowser() {
        return SITE.get(path).header("Set-Cookie").split(";", -1)[0];
    }

    TestSite.Reply vote(String cookie, String... ranks) {
        return SITE.postForm(
                path,
                IntStream.range(0, ranks.length).boxed().collect(Collectors.toMap(i -> "rank-" + i, i -> ranks[i])),
                "Cookie",
                cookie);
    }
}
