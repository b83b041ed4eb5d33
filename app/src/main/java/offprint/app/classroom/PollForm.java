package offprint.app.classroom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.files.TextDecoder;
import offprint.app.lesson.Fields;
import offprint.app.run.FormErrors;
import offprint.app.store.Poll;
import offprint.app.wording.Words;

/** What a host typed to start a poll. */
public record PollForm(String question, String candidates, String seats, boolean hidesTally) {
    public static final int MOST_CANDIDATES = 12;
    public static final int LONGEST_QUESTION = 200;
    public static final int LONGEST_NAME = 60;
    public static final PollForm BLANK = new PollForm("", "", "1", true);

    /** Throws a {@link Failure} that lists every field at fault. */
    Poll.Terms read() {
        FormErrors checks = new FormErrors();
        Optional<String> asked = checks.read("question", this::readQuestion);
        Optional<List<String>> names = checks.read("candidates", this::readCandidates);
        int mostSeats = names.map(List::size).orElse(MOST_CANDIDATES);
        Optional<Integer> places = checks.read("seats", () -> Fields.wholeNumber(seats, 1, mostSeats));
        checks.requireNoErrors();
        return new Poll.Terms(asked.orElseThrow(), names.orElseThrow(), places.orElseThrow(), hidesTally);
    }

    private String readQuestion() {
        String asked = tidy(question);
        if (asked.isEmpty() || asked.length() > LONGEST_QUESTION) {
            throw new InputException("Type a question of 1 to " + LONGEST_QUESTION + " characters.");
        }
        return asked;
    }

    private List<String> readCandidates() {
        Map<String, String> names = new LinkedHashMap<>();
        for (Line line : Line.all(TextDecoder.canonical(candidates))) {
            String name = tidy(line.text());
            if (name.isEmpty() || name.length() > LONGEST_NAME) {
                throw line.refuse("Give each candidate 1 to " + LONGEST_NAME + " characters.");
            }
            if (names.put(name.toLowerCase(Locale.ROOT), name) != null) {
                throw line.refuse(
                        "Two candidates are called " + Words.quote(name) + ". Give each a name of their own.");
            }
            if (names.size() > MOST_CANDIDATES) {
                throw line.refuse("There can be at most " + MOST_CANDIDATES + " candidates. Leave some out.");
            }
        }
        if (names.size() < 2) {
            throw new InputException("Type at least two candidates, one to a line.");
        }
        return List.copyOf(names.values());
    }

    /** One line with single spaces. Quotation marks are curled, because a BLT file cannot hold straight ones. */
    private static String tidy(String text) {
        return TextDecoder.canonical(text)
                .replaceAll("[\\p{Cc}\\p{Z}]++", " ")
                .strip()
                .replaceAll("(?<![^ (])\"", "“")
                .replace('"', '”');
    }
}
