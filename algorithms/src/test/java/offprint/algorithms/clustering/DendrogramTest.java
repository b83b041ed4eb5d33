package offprint.algorithms.clustering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DendrogramTest {
    private static final TreeMatrix FOUR = tree(Scale.DISSIMILARITY, 1, 4, 2);

    @Test
    void fourObjectsWorkedByHand() {
        var form = CentredForm.of(FOUR);

        assertThat(form.leaves()).extracting(CentredForm.Stem::to).containsExactly(1.0, 1.0, 2.0, 2.0);
        assertThat(form.merges()).extracting(CentredForm.Merge::level).containsExactly(1.0, 2.0, 4.0);
        assertThat(form.merges()).extracting(merge -> merge.stem().x()).containsExactly(1.5, 3.5, 2.5);
        assertThat(form.merges().get(2).stem().to()).isEqualTo(4.4);
        assertThat(BentForm.bends(FOUR)).containsExactly(1, 3, 3);
        assertThat(NewickForm.of(FOUR)).isEqualTo("((A:1,B:1):3,(C:2,D:2):2);");
        assertThat(FOUR.clusters(2)).containsExactly(List.of("A", "B"), List.of("C", "D"));
    }

    @Test
    void thePrinterKeepsBothHalvesOfEveryBar() {
        assertThat(String.join("\n", PrinterForm.rows(FOUR))).isEqualTo("""
                A ************
                             ***********************************
                B ************                                 *
                                                               ******
                C ************************                     *
                                         ***********************
                D ************************""");
    }

    @Test
    void equalLevelsMakeOneNewickNodeAndAwkwardLabelsAreQuoted() {
        var tree = new TreeMatrix(List.of("a b", "it's", "c", "d"), List.of(2.0, 2.0, 5.0), Scale.DISSIMILARITY);

        assertThat(NewickForm.of(tree)).isEqualTo("(('a b':2,'it''s':2,c:2):3,d:5);");
    }

    @Test
    void aFlatTreeStillHasAStem() {
        assertThat(tree(Scale.DISSIMILARITY, 0, 0).base()).isEqualTo(1);
        assertThat(tree(Scale.SIMILARITY, 1, 1).base()).isZero();
    }

    @Test
    void unevenTipsAreLinedUp() {
        var pair = new Branch("", 1, List.of(new Branch("a", 1, List.of()), new Branch("b", 2, List.of())));
        var root = new Branch("", 0, List.of(pair, new Branch("c", 1.5, List.of())));

        assertThat(root.toTreeMatrix().levels()).containsExactly(2.0, 3.0);
        assertThat(root.isUneven()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Scale.class)
    void theScanDrawsTheSameBarsAsSplittingFromTheRoot(Scale scale) {
        var random = new Random(81);
        for (int round = 0; round < 500; round++) {
            var tree = tree(
                    scale,
                    random.ints(1 + random.nextInt(14), 0, 6).asDoubleStream().toArray());
            var expected = new ArrayList<List<Double>>();
            split(tree, 0, tree.size() - 1, expected);

            var merges = CentredForm.of(tree).merges();

            assertThat(merges)
                    .map(merge -> List.of(merge.left().x(), merge.right().x(), merge.level()))
                    .isEqualTo(expected);
            assertThat(merges)
                    .allMatch(merge ->
                            merge.left().to() == merge.level() && merge.right().to() == merge.level());
        }
    }

    /** The recursion that Algorithm 81 avoids: split at the last loosest gap, and centre the stem on the two halves. */
    private static double split(TreeMatrix tree, int first, int last, List<List<Double>> bars) {
        if (first == last) {
            return first + 1;
        }
        var levels = tree.levels().subList(first, last);
        double loosest = tree.scale() == Scale.DISSIMILARITY ? Collections.max(levels) : Collections.min(levels);
        int gap = first + levels.lastIndexOf(loosest);
        double left = split(tree, first, gap, bars);
        double right = split(tree, gap + 1, last, bars);
        bars.add(List.of(left, right, loosest));
        return (left + right) / 2;
    }

    private static TreeMatrix tree(Scale scale, double... levels) {
        var labels = IntStream.rangeClosed(0, levels.length)
                .mapToObj(i -> Character.toString('A' + i))
                .toList();
        return new TreeMatrix(labels, Arrays.stream(levels).boxed().toList(), scale);
    }
}
