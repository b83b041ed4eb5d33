package offprint.app.content;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A source file of the algorithms, as it was compiled. Comments of the form {@code // @start region=name} and {@code // @end}
 * mark the lines that a step can light, as in Javadoc's snippets, and are themselves left out.
 *
 * @param html a span for each line, which names the regions that the line is in
 */
public record Listing(String name, String html, Set<String> regions) {
    private static final Pattern START = Pattern.compile("\\s*// @start region=([a-z0-9-]+)");
    private static final Pattern END = Pattern.compile("\\s*// @end");

    private static final Pattern COMMENT = Pattern.compile("/\\*\\*.*?\\*/", Pattern.DOTALL);

    /** A break within a paragraph of a block comment. The pane is narrower than the source, and breaks the paragraph anew. */
    private static final Pattern WRAPPED = Pattern.compile("(?<![*/])\\n +\\* +(?![@<\\s])");

    static Listing load(String path) {
        return of(path.substring(path.lastIndexOf('/') + 1), Resources.text("listings/" + path));
    }

    static Listing of(String name, String source) {
        StringBuilder html = new StringBuilder();
        Set<String> regions = new HashSet<>();
        Deque<String> open = new ArrayDeque<>();
        for (String line : unwrapped(source).lines().toList()) {
            Matcher start = START.matcher(line);
            if (start.matches()) {
                open.push(start.group(1));
                regions.add(start.group(1));
            } else if (END.matcher(line).matches() && !open.isEmpty()) {
                open.pop();
            } else if (line.contains("// @start") || line.contains("// @end")) {
                throw new IllegalStateException(name + " has a stray mark of a region: " + line.strip());
            } else {
                html.append(open.isEmpty() ? "<span>" : "<span data-regions=\"" + String.join(" ", open) + "\">");
                html.append(line.replace("&", "&amp;").replace("<", "&lt;")).append("\n</span>");
            }
        }
        if (!open.isEmpty()) {
            throw new IllegalStateException(name + " never ends the region " + open.peek());
        }
        return new Listing(name, html.toString(), Set.copyOf(regions));
    }

    private static String unwrapped(String source) {
        return COMMENT.matcher(source)
                .replaceAll(comment -> Matcher.quoteReplacement(
                        WRAPPED.matcher(comment.group()).replaceAll(" ")));
    }
}
