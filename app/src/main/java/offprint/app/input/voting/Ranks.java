package offprint.app.input.voting;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offprint.algorithms.Cancellation;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.Column;

/** The ways in which a cell gives a rank, or none, and in which a heading names a place on the ballot. */
final class Ranks {
    private static final List<String> WORDS = List.of(
            "first",
            "second",
            "third",
            "fourth",
            "fifth",
            "sixth",
            "seventh",
            "eighth",
            "ninth",
            "tenth",
            "eleventh",
            "twelfth",
            "thirteenth",
            "fourteenth",
            "fifteenth",
            "sixteenth",
            "seventeenth",
            "eighteenth",
            "nineteenth",
            "twentieth");
    private static final String NOUN = "(?:rank(?:ed|ing)?|choice|preference|pref|place|priority|pick)";
    private static final String IN_WORDS = String.join("|", WORDS);
    private static final Pattern RANK = Pattern.compile("(?i)(?:" + NOUN + "[ _:]*+)?#?(\\d{1,9}+|" + IN_WORDS
            + ")(?:[.,]0*+)?(?:e\\+?0++|st|nd|rd|th)?(?:[ _]*+" + NOUN + ")?(?: ?[(:=–-] ?\\p{L}.*+)?");
    private static final Pattern DIGITS = Pattern.compile("\\p{Nd}++");

    /** The most telling first: a contest's own number, as in "District 2", must not pass for the place. */
    private static final List<Pattern> PLACES = Stream.of(
                    "(?<!\\d)(\\d{1,3})(?:st|nd|rd|th)[ _]*+" + NOUN,
                    "(?<!\\p{L})(" + IN_WORDS + ")[ _]*+" + NOUN,
                    NOUN + "[ _.:#\\[(-]*+(\\d{1,3})(?!\\d)",
                    "(?:^#?|[\\[(] ?#?|[-–:] )(\\d{1,3}|" + IN_WORDS + ")(?:st|nd|rd|th)?[\\])]?$")
            .map(regex -> Pattern.compile(regex, Pattern.CASE_INSENSITIVE))
            .toList();

    private static final Pattern SKIPPED =
            Pattern.compile("(?i)|[-–—]++|n/?a|nan|null|blank|\\(blank\\)|skip(?:ped)?|under(?: ?vote)?|no selection");
    private static final Pattern DECLINED =
            Pattern.compile("(?i)none|no opinion|no preference|(?:un|not )ranked|abstain");
    private static final Pattern OVERVOTE = Pattern.compile("(?i)over(?: ?vote)?|.+\\|.+");

    /**
     * The place that a column stands for.
     *
     * @param question the rest of its heading, which the other places of the same ranking share
     */
    record Place(String question, int number) {}

    private Ranks() {}

    /** Such as 2, 2nd choice, Second, Rank 2 or "1 (best)". */
    static OptionalInt of(String cell) {
        if (cell.length() == 1 && Character.isDigit(cell.charAt(0))) {
            return OptionalInt.of(Character.digit(cell.charAt(0), 10)); // nearly every cell, spared the pattern
        }
        Matcher rank = RANK.matcher(cell);
        return rank.matches() ? OptionalInt.of(number(rank.group(1))) : OptionalInt.empty();
    }

    static boolean isRank(String cell) {
        return of(cell).isPresent();
    }

    /** A rank that says it is one, as a bare number does not. */
    static boolean isSpeltOut(String cell) {
        return isRank(cell) && !Decimals.isNumber(cell);
    }

    /** The first digits of a cell in a language that we do not know, such as "2. Wahl". */
    static Optional<String> digitsIn(String cell) {
        Matcher digits = DIGITS.matcher(cell);
        return digits.find() ? Optional.of(digits.group()) : Optional.empty();
    }

    static Optional<Place> placeIn(String heading) {
        return PLACES.stream()
                .map(place -> place.matcher(heading))
                .filter(Matcher::find)
                .findFirst()
                .map(place -> new Place(
                        (heading.substring(0, place.start()) + heading.substring(place.end()))
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("\\P{L}++", ""),
                        number(place.group(1))));
    }

    /** Whether a place on the ballot was left empty. */
    static boolean isSkipped(String cell) {
        return cell.isEmpty()
                || (!Character.isDigit(cell.charAt(0)) && SKIPPED.matcher(cell).matches());
    }

    /** Whether a candidate was given no rank. These words could be the name of an option, so they do not skip a place. */
    static boolean isUnranked(String cell) {
        return isSkipped(cell) || DECLINED.matcher(cell).matches();
    }

    /** Whether a place was marked for several candidates, which official records write as a word or with a bar. */
    static boolean isOvervote(String cell) {
        return cell.length() <= BallotBox.LONGEST_NAME && OVERVOTE.matcher(cell).matches();
    }

    /** The cells, from all down a column, that say something. */
    static List<String> filled(Column column) {
        Cancellation.check();
        return column.sample().stream().filter(cell -> !isUnranked(cell)).toList();
    }

    static boolean most(List<String> cells, Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    /** Whether the ranks that these cells give are 1, 2, 3 and so on, each once and in any order. */
    static boolean isStrict(List<String> cells) {
        int[] ranks =
                cells.stream().flatMapToInt(cell -> of(cell).stream()).sorted().toArray();
        return IntStream.range(0, ranks.length).allMatch(i -> ranks[i] == i + 1);
    }

    private static int number(String text) {
        int word = WORDS.indexOf(text.toLowerCase(Locale.ROOT));
        return word >= 0 ? word + 1 : Integer.parseInt(text);
    }
}
