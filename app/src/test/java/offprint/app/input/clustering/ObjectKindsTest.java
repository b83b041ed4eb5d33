package offprint.app.input.clustering;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import offprint.algorithms.clustering.Dissimilarities;
import offprint.algorithms.clustering.Metric;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Four objects as points, as matrices and as trees, in the ways that other programs write them. */
class ObjectKindsTest {
    private static final String LABELS = "Avon Bray Cork Deal";

    /** The points are (0, 0), (3, 4), (6, 8) and (0, 8). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CustomerID,u,v / 17,0,0 / 4,3,4 / 90,6,8 / 23,0,8                         | 17 4 90 23
            Date,u,v / 1/2,0,0 / 1/3,3,4 / 1/5,6,8 / 1/7,0,8                          | 1/2 1/3 1/5 1/7
            seq,u,v / 1,0,0 / 2,3,4 / 3,6,8 / 4,0,8                                   | 1 2 3 4
            Site 1 0 0 / Site 2 3 4 / Site 3 6 8 / Site 4 0 8                         | 1 2 3 4
            zip code,u,v / 101,0,0 / 941,3,4 / 606,6,8 / 330,0,8                      | 101 941 606 330
            Unnamed: 0,u,v / 0,0,0 / 1,3,4 / 2,6,8 / 3,0,8                            | 0 1 2 3
            u,v,year / 0,0,2001 / 3,4,2002 / 6,8,2003 / 0,8,2004                      | 2001 2002 2003 2004
            1 0 0 / 2 3 4 / 3 6 8 / 4 0 8                                             | 1 2 3 4
            '"u" "v" / "1" 0 0 / "8" 3 4 / "29" 6 8 / "64" 0 8'                       | 1 8 29 64
            Town,2019,2020 / Avon,0,0 / Bray,3,4 / Cork,6,8 / Deal,0,8                | Avon Bray Cork Deal
            2020 2010 / Avon 0 0 / Bray 3 4 / Cork 6 8 / Deal 0 8                     | Avon Bray Cork Deal
            0,1 / 0.0,0.0 / 3.0,4.0 / 6.0,8.0 / 0.0,8.0                               | 1 2 3 4
            ,0,1 / 0,0,0 / 1,3,4 / 2,6,8 / 3,0,8                                      | 0 1 2 3
            kind,isle,u,v / Auk,N,0,0 / Auk,N,3,4 / Tern,N,6,8 / Tern,N,0,8           | 1 2 3 4
            u,v,target / 0,0,0 / 3,4,0 / 6,8,1 / 0,8,2                                | 1 2 3 4
            name,u,v / Avon,0,0 / Eton,NA,1 / Bray,3,4 / Cork,6,8 / Deal,0,8 / Fife,2 | Avon Bray Cork Deal
            name,u,w,v / Avon,0,,0 / Bray,3,,4 / Cork,6,1,8 / Deal,0,NA,8             | Avon Bray Cork Deal
            0 ,0 / 3 ,4 / 6 ,8 / 0 ,8                                                 | 1 2 3 4
            np.array([[0, 0], [3, 4], [6, 8], [0, 8]])                                | 1 2 3 4
            [(0, 0), (3, 4), (6, 8), (0, 8)]                                          | 1 2 3 4
            (0, 0) / (3, 4) / (6, 8) / (0, 8)                                         | 1 2 3 4
            cbind(c(0, 3, 6, 0), c(0, 4, 8, 8))                                       | 1 2 3 4
            """)
    void onlyCoordinatesAreTakenAsCoordinates(String text, String labels) {
        assertObjects(points(text, "").value().distances(Metric.EUCLIDEAN), labels);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u, v               | Avon Bray Cork Deal
            V; U               | Avon Bray Cork Deal
            2 4                | Avon Bray Cork Deal
            name, 2, v         | Avon Bray Cork Deal
            2, 4, label=none   | 1 2 3 4
            2, 4, label=cost   | 9 70 5 1
            """)
    void theColumnsFieldOutranksTheGuess(String columns, String labels) {
        var text = "name,u,cost,v / Avon,0,9,0 / Bray,3,70,4 / Cork,6,5,8 / Deal,0,1,8";

        assertObjects(points(text, columns).value().distances(Metric.EUCLIDEAN), labels);
    }

    @Test
    void aRowWithAGapIsNamedAndACounterHeadedXIsACoordinate() {
        assertThat(points("name,u / a,1 / b,NA / c,4", "").notes())
                .containsExactly("Left out 1 row with a missing value: “b” on line 3.");
        assertThat(points("x,y / 1,5 / 2,7 / 3,4 / 4,9", "").value().dimensions())
                .isEqualTo(2);
        assertRefused(() -> points("1 5 / 2 7 / 3 4 / 4 9 / 5 1 / 6 2", ""), 0, "counts the rows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,Avon,Bray,Cork,Deal / Avon,0,5,10,8 / Bray,,0,5,5 / Cork,,,0,6 / Deal,,,,0            | Avon Bray Cork Deal
            ,Avon,Bray,Cork,Deal / Avon,-,5,10,8 / Bray,-,-,5,5 / Cork,-,-,-,6 / Deal,-,-,-,-      | Avon Bray Cork Deal
            ,Bray,Cork,Deal / Avon,5,10,8 / Bray,,5,5 / Cork,,,6                                   | Avon Bray Cork Deal
            Avon 5 10 8 / Bray 5 5 / Cork 6 / Deal                                                 | Avon Bray Cork Deal
            0 5 10 8 / 0 5 5 / 0 6 / 0                                                             | 1 2 3 4
            Avon Bray Cork / Bray 5 / Cork 10 5 / Deal 8 5 6                                       | Avon Bray Cork Deal
            1 2 3 / 2 5 / 3 10 5 / 4 8 5 6                                                         | 1 2 3 4
            0 1 2 3 / 0 0 5 10 8 / 1 5 0 5 5 / 2 10 5 0 6 / 3 8 5 6 0                              | 0 1 2 3
            ,Avon,Bray,Cork,Deal / Avon,0,NA,NA,NA / Bray,5,0,NA,NA / Cork,10,5,0,NA / Deal,8,5,6,0 | Avon Bray Cork Deal
            1e-16 5.000005 10 8 / 5 0 5 5 / 10 5 -1e-16 6 / 8 5 6 0                                | 1 2 3 4
            4 / 101 0 5 10 8 / 102 5 0 5 5 / 103 10 5 0 6 / 104 8 5 6 0                            | 101 102 103 104
            4 / 0 5 10 8 / 5 0 5 5 / 10 5 0 6 / 8 5 6 0                                            | 1 2 3 4
            [0 5 10 8; 5 0 5 5; 10 5 0 6; 8 5 6 0]                                                 | 1 2 3 4
            """)
    void everyLayoutOfAMatrixGivesTheSameDistances(String text, String labels) {
        assertObjects(MatrixReader.read(lines(text), ColumnChoice.GUESS, false).value(), labels);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",Avon,Bray,Cork,Deal / Avon,100,95,90,92 / Bray,95,100,95,95 / Cork,90,95,100,94 / Deal,92,95,94,100",
                "Avon 100 / Bray 95 100 / Cork 90 95 100 / Deal 92 95 94 100"
            })
    void similaritiesAreNamedAndTheirButtonReadsThem(String text) {
        var refusal = catchThrowableOfType(
                InputException.class, () -> MatrixReader.read(lines(text), ColumnChoice.GUESS, false));

        assertThat(refusal).hasMessageContaining("similarities");
        assertThat(refusal.mends()).containsExactly(ObjectMends.SIMILARITIES);
        assertObjects(MatrixReader.read(lines(text), ColumnChoice.GUESS, true).value(), LABELS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"name,u,v / a,0,0 / b,3,4 / c,6,8", "1 7 / 3 4", "a 1 / b 5 / c 9"})
    void pointsSentAsAMatrixAreNamed(String text) {
        var refusal = catchThrowableOfType(
                InputException.class, () -> MatrixReader.read(lines(text), ColumnChoice.GUESS, false));

        assertThat(refusal).hasMessageContaining("points");
        assertThat(refusal.mends()).containsExactly(ObjectMends.POINTS);
    }

    @Test
    void nexusGivesItsFirstTreeWithItsTipsTranslated() {
        var read = NewickReader.read(lines("#NEXUS / begin trees; / translate 1 Avon, 2 'Bray''s', 3 Cork; / "
                + "tree one [&lnP=-3] = [&R] ((1:1,2[&rate=2]:1):1,3:2); / tree two = (1,(2,3)); / end;"));

        assertThat(read.value().toTreeMatrix().labels()).containsExactly("Avon", "Bray's", "Cork");
        assertThat(read.value().toTreeMatrix().levels()).containsExactly(1.0, 2.0);
        assertThat(read.notes()).singleElement().asString().contains("only the first");
    }

    @Test
    void aSlightlyNegativeBranchIsZeroWithANote() {
        var read = NewickReader.read("((a:1,b:-0.0001):1,c:2);");

        assertThat(read.value())
                .isEqualTo(NewickReader.read("((a:1,b:0):1,c:2);").value());
        assertThat(read.notes()).singleElement().asString().contains("negative");
    }

    private static Reading<Coordinates> points(String text, String columns) {
        return PointsReader.read(lines(text), ColumnChoice.parse(columns));
    }

    private static void assertObjects(Dissimilarities objects, String labels) {
        assertThat(String.join(" ", objects.labels())).isEqualTo(labels);
        assertThat(List.of(
                        objects.between(0, 1),
                        objects.between(0, 2),
                        objects.between(0, 3),
                        objects.between(1, 2),
                        objects.between(1, 3),
                        objects.between(2, 3)))
                .containsExactly(5.0, 10.0, 8.0, 5.0, 5.0, 6.0);
    }
}
