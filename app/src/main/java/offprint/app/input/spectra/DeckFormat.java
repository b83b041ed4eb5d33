package offprint.app.input.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import offprint.algorithms.spectra.CardSort;
import offprint.app.input.InputException;
import offprint.app.input.Line;
import offprint.app.input.spectra.Samples.Sample;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/**
 * The bulletin's cards, 8(I5,I4,1X): up to eight points, each a wavenumber × 10 in five columns and a transmittance
 * × 1000 in four. They are read by column, because {@code 122001000} is 1220.0 and 1000.
 */
final class DeckFormat {
    private static final int POINT_COLUMNS = 10;
    private static final int CARD_COLUMNS = 80;
    private static final Pattern NUMBER = Pattern.compile(" *+\\d++");

    private DeckFormat() {}

    /** Empty unless some line is a card of two or more points. */
    static Optional<Samples> read(List<Line> lines) {
        if (lines.stream().noneMatch(line -> card(line).size() > 1)) {
            return Optional.empty();
        }
        List<Sample> points = new ArrayList<>();
        int end = lines.size();
        while (lines.get(end - 1).text().chars().noneMatch(Character::isDigit)) { // a footer, such as END
            end--;
        }
        for (Line line : lines.subList(0, end)) {
            List<Sample> card = card(line);
            boolean heading = points.isEmpty() && !looksPunched(line);
            if (card.isEmpty() && !heading && !line.text().startsWith("#")) {
                throw line.refuse(
                        "This is not a card. Each point takes ten columns: the wavenumber × 10 in five, the transmittance × 1000 in four, then a blank.");
            }
            points.addAll(card);
            Samples.requireRoomFor(points.size(), line.number());
        }
        CardSort sort = CardSort.of(
                points.stream().map(point -> (int) Math.round(10 * point.x())).toList());
        sort.fault().ifPresent(fault -> {
            throw refusal(fault, points.get(fault.position()));
        });
        List<String> notes = sort.moved() == 0
                ? List.of()
                : List.of("The cards were out of order. SORT moved " + Words.count(sort.moved(), "point")
                        + " back into place.");
        return Optional.of(new Samples(
                sort.order().stream().map(points::get).toList(), AxisLabels.NONE, Units.PERMILLE, sort.moved(), notes));
    }

    /** The points on a line, or none if it is not a card. Padding it on the left restores a lost leading blank. */
    private static List<Sample> card(Line line) {
        String text = line.text();
        if (text.length() >= CARD_COLUMNS || !text.chars().allMatch(c -> c == ' ' || Character.isDigit(c))) {
            return List.of();
        }
        String padded = " ".repeat(POINT_COLUMNS - 1 - text.length() % POINT_COLUMNS) + text + " ";
        List<Sample> points = new ArrayList<>();
        for (int at = 0; at < padded.length(); at += POINT_COLUMNS) {
            String tenths = padded.substring(at, at + 5);
            String permille = padded.substring(at + 5, at + 9);
            if (!NUMBER.matcher(tenths).matches()
                    || !NUMBER.matcher(permille).matches()
                    || padded.charAt(at + 9) != ' ') {
                return List.of();
            }
            points.add(new Sample(
                    Integer.parseInt(tenths.strip()) / 10.0, Integer.parseInt(permille.strip()), line.number()));
        }
        return points;
    }

    /** A spoilt first card must not pass for a heading, or its points would vanish without a word. */
    private static boolean looksPunched(Line line) {
        return line.text().chars().filter(Character::isDigit).count() > CARD_COLUMNS / 2;
    }

    private static InputException refusal(CardSort.Fault fault, Sample point) {
        String here = Numbers.brief(point.x()) + " cm⁻¹";
        double step = fault.step() / 10.0;
        return new InputException(
                point.line(),
                switch (fault.kind()) {
                    case REPEATED -> here + " is punched twice. Remove or mend one.";
                    case OFF_GRID ->
                        here + " is off the deck’s grid, which has a step of " + Numbers.brief(step)
                                + ". Mend the wavenumber.";
                    case GAP ->
                        "The deck has a gap: " + Numbers.brief(point.x() - step) + " cm⁻¹ should follow " + here
                                + ". Put back the missing card.";
                });
    }
}
