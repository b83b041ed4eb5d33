package offprint.app.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The written part of a lesson, as HTML.
 *
 * @param paper what follows the heading "The paper", for the pane of that name; it may be empty
 * @param errata with each part rendered
 * @param unprinted why no printed figures stand beside ours, or empty if some do
 */
public record Prose(
        String explanation,
        String paper,
        List<Exercise> exercises,
        List<Erratum> errata,
        String unprinted,
        List<Listing> listings,
        List<String> references) {
    private static final String PAPER = "\n## The paper\n";
    private static final String EXERCISES = "\n## Exercises\n";

    private static final Pattern BET = Pattern.compile("<!-- bet: ([a-z0-9-]+) -->");

    /** A stretch of the explanation, and the id of the bet that follows it, or empty. */
    public record Passage(String html, String bet) {}

    /** A question that is not marked, and its answer to be folded away. */
    public record Exercise(String anchor, String title, String question, String answer) {}

    /** The body may end with a section "Exercises", in which each has a heading and its answer is a block quote. */
    static Prose of(String body, About about, List<Erratum> errata, String unprinted, Markdown markdown) {
        String[] halves = body.split(EXERCISES, 2);
        List<Exercise> exercises = Arrays.stream((halves.length > 1 ? halves[1] : "").split("(?m)^### "))
                .skip(1)
                .map(text -> exercise(text, markdown))
                .toList();
        String[] text = halves[0].split(PAPER, 2);
        return new Prose(
                markdown.blocks(text[0]),
                markdown.blocks(text.length > 1 ? text[1] : ""),
                exercises,
                errata.stream()
                        .map(erratum -> new Erratum(
                                markdown.inline(erratum.where()),
                                markdown.inline(erratum.finding()),
                                markdown.inline(erratum.remedy())))
                        .toList(),
                markdown.inline(unprinted),
                about.listings().stream().map(Listing::load).toList(),
                about.references().stream().map(markdown::inline).toList());
    }

    public List<Passage> passages() {
        List<Passage> passages = new ArrayList<>();
        Matcher bet = BET.matcher(explanation);
        int from = 0;
        while (bet.find()) {
            passages.add(new Passage(explanation.substring(from, bet.start()), bet.group(1)));
            from = bet.end();
        }
        passages.add(new Passage(explanation.substring(from), ""));
        return passages;
    }

    private static Exercise exercise(String text, Markdown markdown) {
        List<String> lines = text.lines().toList();
        String question =
                lines.stream().skip(1).takeWhile(line -> !line.startsWith(">")).collect(Collectors.joining("\n"));
        String answer = lines.stream()
                .dropWhile(line -> !line.startsWith(">"))
                .map(line -> line.replaceFirst("^> ?", ""))
                .collect(Collectors.joining("\n"));
        return new Exercise(
                "exercise-" + Markdown.anchor(lines.get(0)),
                lines.get(0),
                markdown.blocks(question),
                markdown.blocks(answer));
    }
}
