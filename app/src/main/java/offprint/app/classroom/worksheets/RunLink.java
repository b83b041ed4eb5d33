package offprint.app.classroom.worksheets;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import offprint.app.run.Permalinks;
import org.jspecify.annotations.Nullable;

/**
 * A link as an instructor may paste it: with or without the site's name, short, or to a projector's or an embed's view.
 *
 * @param run as a permalink, or empty if it is a question's
 * @param question as "slug/id", or empty
 * @param hidden whether it hid the result
 */
record RunLink(String run, String question, boolean hidden) {
    private static final Pattern SHORT = Pattern.compile("/r/([0-9a-f]++)");
    private static final Pattern QUESTION =
            Pattern.compile("/lessons/([a-z0-9-]++)/questions/([a-z0-9-]++)(?:[?#].*)?");
    private static final Pattern RUN =
            Pattern.compile("(/lessons/[a-z0-9-]++(?:/sweep)?+)(?:/present|/embed)?+(?:\\?([^#]*+))?+(?:#(.*))?");

    /** What is none of these is left as it is, to be refused with the rest. */
    static RunLink read(String typed, Permalinks permalinks) {
        String path = typed.replaceFirst("^https?://[^/]*+", "");
        Matcher shortened = SHORT.matcher(path);
        String address = shortened.matches() ? permalinks.expand(shortened.group(1)) : path;
        Matcher question = QUESTION.matcher(address);
        if (question.matches()) {
            return new RunLink("", question.group(1) + "/" + question.group(2), false);
        }
        Matcher run = RUN.matcher(address);
        if (!run.matches()) {
            return new RunLink(typed, "", false);
        }
        List<String> query = parts(run.group(2));
        return new RunLink(
                run.group(1)
                        + joined("?", query, "_(hide|figure|nopresets)=.*")
                        + joined("#", parts(run.group(3)), "(pane|question|seed)=.*|[^=]*"),
                "",
                query.contains("_hide=1"));
    }

    private static List<String> parts(@Nullable String joined) {
        return joined == null || joined.isEmpty() ? List.of() : List.of(joined.split("&", -1));
    }

    private static String joined(String mark, List<String> parts, String unwanted) {
        String kept = parts.stream().filter(part -> !part.matches(unwanted)).collect(Collectors.joining("&"));
        return kept.isEmpty() ? "" : mark + kept;
    }
}
