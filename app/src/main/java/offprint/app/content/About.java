package offprint.app.content;

import java.util.List;

/**
 * The front matter of a lesson.
 *
 * @param question one or two sentences that open the explanation
 * @param blurb a line for the catalogue card
 * @param item what the publication calls the program, such as "Algorithm 88"
 * @param keywords other words that a search should find it by
 * @param listings the Java to show, as paths under {@code offprint/algorithms}
 * @param references in Markdown
 * @param opens what the bare address shows, as {@code six#step=0}; if empty, the end of the first preset
 */
public record About(
        String title,
        String question,
        String blurb,
        String subject,
        String publication,
        String item,
        String authors,
        List<String> keywords,
        List<String> listings,
        List<String> references,
        String opens) {}
