package offprint.app.lessons.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import offprint.algorithms.approximate.Graeffe;
import offprint.app.lesson.Move;
import offprint.app.wording.Numbers;

/** The student squares the roots of a cubic, and then reads the size and the sign of its middle root. */
final class GraeffeDrill {
    /** The row from which the root is read. It is the first whose power is not twice its number of squarings. */
    private static final int READ = 3;

    private final Graeffe table;

    private GraeffeDrill(Graeffe table) {
        this.table = table;
    }

    /** For a cubic whose roots are whole numbers that the squarings have parted, and whose coefficients are not 0. */
    static List<Move> of(Graeffe table) {
        GraeffeDrill drill = new GraeffeDrill(table);
        // Step m + 1 is row m complete, and its phases work out the next row.
        String read = String.valueOf(READ + 1);
        return List.of(
                drill.coefficient(1, 1).showing("rows", "1"),
                drill.coefficient(1, 2).showing("rows", "1.1"),
                drill.coefficient(1, 3).showing("rows", "1.2"),
                drill.coefficient(2, 1).showing("rows", "2"),
                drill.ratio().showing("rows", read),
                drill.size().showing("rows", read),
                drill.sign().showing("rows", read));
    }

    private Move coefficient(int m, int k) {
        double own = entry(m - 1, k);
        double left = entry(m - 1, k - 1);
        boolean last = k == table.degree();
        double right = last ? 0 : entry(m - 1, k + 1);
        double square = own * own;
        String sum = factor(own) + "² − 2 × " + factor(left) + " × " + factor(right) + " = " + written(m, k) + ".";
        Map<Double, String> replies = new TreeMap<>();
        replies.put(
                entry(m, k),
                last
                        ? "Nothing lies to its right, so there is no correction: "
                        : "Square it, and take off twice the product of its neighbours: ");
        if (last) {
            replies.putIfAbsent(square - 2 * left, "A missing neighbour counts as 0, and not as 1: ");
            replies.putIfAbsent(
                    own,
                    "The last coefficient is the product of the roots, apart from its sign, so it is squared with them: ");
        } else {
            replies.putIfAbsent(
                    square, "Squaring the coefficients does not square the roots. The neighbours correct it: ");
            replies.putIfAbsent(square + 2 * left * right, "The correction has the wrong sign: ");
            replies.putIfAbsent(square - left * right, "The neighbours meet twice in the product of p(x) and p(−x): ");
        }
        if (own < 0) {
            replies.putIfAbsent(-square - 2 * left * right, "The square of a negative number is positive: ");
        }
        List<Move.Option> options = new ArrayList<>();
        replies.forEach((value, why) -> options.add(Move.Option.of(Numbers.brief(value), why + sum)));
        String which = List.of("second", "third", "last").get(k - 1);
        return Move.of(
                "The row for power " + (1 << (m - 1)) + " is " + row(m - 1) + ". What goes under its " + which
                        + " coefficient, " + written(m - 1, k) + ", in the next row?",
                options,
                Numbers.brief(entry(m, k)));
    }

    private Move ratio() {
        String right = written(READ, 2) + " is nearly the product of the two largest raised roots. Dividing by "
                + written(READ, 1) + " takes out the largest, and leaves the middle one.";
        List<String> whys = List.of(
                "That is the sum of all three raised roots, which is nearly the largest alone. But ",
                "Yes: ",
                "That is the product of all three, so its ratio leaves the smallest. But ");
        return Move.of(
                "After three squarings the row is " + row(READ)
                        + ". Which coefficient, divided by the one on its left, tells you about the root of middle size? You can tap it in the figure.",
                IntStream.rangeClosed(1, table.degree())
                        .mapToObj(k -> Move.Option.of(written(READ, k), whys.get(k - 1) + right)
                                .onWord(written(READ, k)))
                        .toList(),
                written(READ, 2));
    }

    private Move size() {
        double ratio = entry(READ, 2) / entry(READ, 1);
        double size = table.modulus(READ, 1, 2);
        String right =
                "Three squarings raise a root to the power 8, and the eighth root of the ratio is " + rough(size) + ".";
        Map<Double, String> replies = new TreeMap<>(Map.of(size, ""));
        replies.put(Math.sqrt(size), "That undoes four squarings. ");
        replies.put(
                Math.pow(ratio, 1.0 / 6),
                "That is the sixth root, but each squaring doubles the power, and does not add 2 to it. ");
        replies.put(Math.cbrt(ratio), "That is the cube root, but the power is not the number of squarings. ");
        replies.put(Math.sqrt(ratio), "That undoes only one squaring. ");
        List<Move.Option> options = new ArrayList<>();
        replies.forEach((value, why) -> options.add(Move.Option.of(rough(value), why + right)));
        return Move.of(
                "After three squarings, that ratio is about " + Numbers.brief(Numbers.rounded(ratio, 3))
                        + ". What does it give for the size of the middle root?",
                options,
                rough(size));
    }

    private Move sign() {
        double root =
                Math.rint(table.groups(table.squarings()).get(1).realRoot().orElseThrow());
        String size = Numbers.brief(Math.abs(root));
        String tried = "The original polynomial is 0 at " + Numbers.brief(root) + ", and "
                + Numbers.brief(original(-root)) + " at " + Numbers.brief(-root) + ".";
        List<Move.Option> options = new ArrayList<>();
        for (double x : new double[] {-Math.abs(root), Math.abs(root)}) {
            String why = x == root ? "" : "The squared rows cannot tell you the sign, so try both. ";
            options.add(Move.Option.of(Numbers.brief(x), why + tried));
        }
        options.add(Move.Option.of("Both", "Two roots of one size would never have parted. " + tried));
        return Move.of(
                "With more squarings the three sizes part, and the middle one settles on " + size
                        + ". What is the root?",
                options,
                Numbers.brief(root));
    }

    private double original(double x) {
        double sum = 0;
        for (int k = 0; k <= table.degree(); k++) {
            sum = sum * x + entry(0, k);
        }
        return sum;
    }

    private double entry(int m, int k) {
        return table.rows().get(m).get(k).doubleValue();
    }

    private String written(int m, int k) {
        return GraeffeStory.write(table.rows().get(m).get(k));
    }

    private String row(int m) {
        return String.join(
                ", ", table.rows().get(m).stream().map(GraeffeStory::write).toList());
    }

    private static String factor(double value) {
        return value < 0 ? "(" + Numbers.brief(value) + ")" : Numbers.brief(value);
    }

    private static String rough(double value) {
        return Numbers.significant(value, 3);
    }
}
