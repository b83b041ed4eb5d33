package offprint.app.content;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What a search looks through for one lesson. Each part is its words in lower case, with a space on each side of every one.
 *
 * @param names the title and each keyword, which say what the lesson is about
 * @param summary the other things that its catalogue card and its heading say
 * @param text its explanation and exercises
 */
public record SearchIndex(List<String> names, String summary, String text) {
    private static final int MOST_WORDS = 12;
    private static final int MOST_MENTIONS = 9;

    static SearchIndex of(About about, String markdown) {
        List<String> names = Stream.concat(Stream.of(about.title()), about.keywords().stream())
                .map(SearchIndex::spaced)
                .toList();
        String summary = String.join(" ", about.question(), about.blurb(), about.item(), about.authors());
        return new SearchIndex(names, spaced(summary), spaced(markdown.replaceAll("]\\([^)]*\\)", "]")));
    }

    /** Accents, punctuation and a plural's s are dropped, so that "root-finding" finds "root finding" and "lists" finds "list". */
    private static String spaced(String text) {
        String plain = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}|['’]s\\b", "");
        return (" " + plain + " ").replaceAll("[^\\p{L}\\p{N}]+", " ").replaceAll("(?<=\\p{L}{2}[^s ])s ", " ");
    }

    /**
     * How well the lesson answers a search, or 0 if it lacks one of the words. A word matches the start of a word. The
     * whole phrase counts for more than its words apart, and a name for more than a mention in the text.
     */
    int score(String query) {
        String phrase = spaced(query).stripTrailing();
        List<String> words = Arrays.stream(phrase.split(" "))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .map(word -> " " + word)
                .toList();
        if (words.isEmpty()) {
            return query.isBlank() ? 1 : 0;
        }
        if (!words.stream().allMatch(word -> weight(word) > 0)) {
            return 0;
        }
        int exact = names.contains(phrase + " ") ? 1000 : 0;
        return exact
                + 10 * weight(phrase)
                + words.stream().mapToInt(this::weight).sum();
    }

    /** Whether the lesson has a search's words together, or all among its names, and not just scattered through its text. */
    boolean isAbout(String query) {
        String phrase = spaced(query).stripTrailing();
        String named = String.join("", names);
        return weight(phrase) > 0 || Arrays.stream(phrase.split(" ")).allMatch(word -> named.contains(" " + word));
    }

    private int weight(String words) {
        int mentions = 0;
        for (int at = text.indexOf(words); at >= 0 && mentions < MOST_MENTIONS; at = text.indexOf(words, at + 1)) {
            mentions++;
        }
        return (names.stream().anyMatch(name -> name.contains(words)) ? 40 : 0)
                + (summary.contains(words) ? 10 : 0)
                + mentions;
    }
}
