package offprint.app.lesson.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import offprint.app.lesson.figure.Drawing.Anchor;
import offprint.app.lesson.figure.Drawing.Word;
import offprint.app.wording.Words;

/** A name in a drawing, broken into lines so that all of it can be read. Lengths are in Latin characters. */
public record Label(List<String> lines) {
    private static final int LINE = 17;
    private static final int MOST_LINES = 3;
    private static final int LONGEST_LINE = 30;

    /** Only a name longer than this is cut short. */
    private static final int LONGEST_NAME = 80;

    /** From here on, the characters of Unicode are mostly square, and take the room of two. */
    private static final int FIRST_WIDE = 0x2E80;

    /** Breaks at spaces, and within a word only if that is longer than a line. */
    public static Label of(String name, int length) {
        List<String> lines = new ArrayList<>();
        String rest = Words.shorten(name, LONGEST_NAME);
        while (lengthOf(rest) > length) {
            int fits = rest.offsetByCodePoints(0, 1);
            while (fits < rest.length() && lengthOf(rest.substring(0, rest.offsetByCodePoints(fits, 1))) <= length) {
                fits = rest.offsetByCodePoints(fits, 1);
            }
            int space = rest.lastIndexOf(' ', fits);
            int end = space > 0 ? space : fits;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        lines.add(rest);
        return new Label(List.copyOf(lines));
    }

    /** Names that stand together. Their lines have this length, or more if that keeps each to three lines of whole words. */
    public static List<Label> all(List<String> names, int least) {
        int length = IntStream.range(least, LONGEST_LINE)
                .filter(tried -> names.stream().allMatch(name -> fits(name, tried, MOST_LINES)))
                .findFirst()
                .orElse(Math.max(least, LONGEST_LINE));
        return names.stream().map(name -> of(name, length)).toList();
    }

    /** Whether a name goes into so many lines of this length, with no word broken. */
    public static boolean fits(String name, int length, int mostLines) {
        List<String> lines = of(name, length).lines();
        return lines.size() <= mostLines && String.join(" ", lines).equals(name);
    }

    /** Room for the widest of these, in pixels. */
    public static int widthOf(List<Label> labels) {
        return Drawing.CHARACTER
                * labels.stream()
                        .flatMap(label -> label.lines().stream())
                        .mapToInt(Label::lengthOf)
                        .max()
                        .orElse(0);
    }

    /** How much more room the tallest of these needs than a single line does, in pixels. */
    public static int extraHeightOf(List<Label> labels) {
        return LINE
                * labels.stream()
                        .mapToInt(label -> label.lines().size() - 1)
                        .max()
                        .orElse(0);
    }

    /** The lines, centred vertically on a point. */
    List<Word> at(Spot spot, Anchor anchor, Role role, boolean bold, During during) {
        double first = spot.y() - LINE * (lines.size() - 1) / 2.0;
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Word(spot.x(), first + i * LINE, lines.get(i), anchor, role, bold, during))
                .toList();
    }

    private static int lengthOf(String text) {
        return text.codePoints().map(point -> point < FIRST_WIDE ? 1 : 2).sum();
    }
}
