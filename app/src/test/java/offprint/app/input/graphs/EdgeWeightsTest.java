package offprint.app.input.graphs;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import offprint.app.input.Reading;
import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeWeightsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            A B 2.5 / B C -1 / A C 0                                  | ~~
            A-B +2.5 / B-C −1 / A-C -0                                | ~~
            1,2,25e-1 / 2,3,-1 / 1,3,0                                | ~~
            A;B;2,5 / B;C;-1 / A;C;0                                  | ~~
            A B 2,5 / B C -1,0 / A C 0                                | ~~
            [('a', 'b', 2.5), ('b', 'c', -1), ('a', 'c', 0)]          | ~~
            0 1 {'weight': 2.5} / 1 2 {'weight': -1} / 0 2 {'weight': 0} | ~~
            u v weight / a b 2.5 / b c -1 / a c 0                     | ~~
            a,b,weight / 1,2,2.5 / 2,3,-1 / 3,1,0                     | ~~
            Weight (km),from,to / 2.5,A,B / -1,B,C / 0,A,C            | ~~
            from,to,cost / A,B,2.5 / B,C,-1 / A,C,0                   | 1, 2, 3
            A B x 2.5 / B C y -1 / A C z 0                            | 1, 2, 4
            3 3 / 1 2 2.5 / 2 3 -1 / 1 3 0                            | header=1
            """)
    void everyNotationGivesTheSameWeights(String text, String columns) {
        var graph = read(text, columns).value();

        assertThat(graph.nodes()).hasSize(3);
        assertThat(graph.weights()).map(BigDecimal::toPlainString).containsExactly("2.5", "-1", "0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A B 1 / B C / A C 2              | 2 | has no weight
            from,to,weight / A,B,1 / B,C,    | 3 | has no weight
            from,to,weight / A,B,1 / B,,2    | 3 | only one end
            A B 1 / B C far / A C 2          | 2 | not a usable weight
            1-2-3                            | 1 | could be a minus sign
            A B - 3                          | 1 | could be a minus sign
            {1 <-> 2 <-> 3}                  | 1 | could be a minus sign
            A B 1,250 / B C 3                | 1 | could be 1250
            A,B,1,5                          | 1 | names more
            0 1 1 / 1 0 1 / 1 1 0            | 1 | adjacency matrix
            3 / 0 1 5 / 1 2 6 / 0 2 7        | 1 | a count of the nodes
            """)
    void aDoubtfulWeightIsRefusedWithItsCause(String text, int line, String words) {
        assertRefused(() -> read(text, ""), line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            from,to,year / A,B,1990 / B,C,1991     | head a column
            0 1 {} / 1 2 {'weight': 4}             | were not used
            graph { / A -- B [weight=2] / }        | were not used
            """)
    void numbersThatAreNotTakenAsWeightsGetANote(String text, String words) {
        var reading = read(text, "");

        assertThat(reading.value().weights()).isEmpty();
        assertThat(reading.notes()).anyMatch(note -> note.contains(words));
    }

    private static Reading<EdgeList> read(String text, String columns) {
        return EdgesReader.read(lines(text), ColumnChoice.parse(columns));
    }
}
