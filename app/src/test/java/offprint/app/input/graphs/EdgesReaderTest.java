package offprint.app.input.graphs;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgesReaderTest {
    @Test
    void everySpellingOfAnEdgeIsRead() {
        var graph = EdgesReader.read(
                        lines("# roads / B A / A-01 / 01 , 1 / \"New York\" – B / a / B B"), ColumnChoice.GUESS)
                .value();

        assertThat(graph.nodes()).containsExactly("B", "A", "01", "1", "New York", "a");
        assertThat(graph.edges())
                .map(edge -> edge.one() + "-" + edge.other())
                .containsExactly("0-1", "1-2", "2-3", "4-0", "0-0");
    }

    @Test
    void namesThatDifferOnlyInCaseAreTwoNodesWithANote() {
        assertThat(EdgesReader.read("Ayr AYR", ColumnChoice.GUESS).notes())
                .singleElement()
                .asString()
                .contains("“Ayr” and “AYR” are different");
        assertThat(EdgesReader.read("Ayr Ayr.\nAyr Ａyr", ColumnChoice.GUESS).notes())
                .singleElement()
                .asString()
                .contains("“Ayr”, “Ayr.” and “Ａyr”");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A B / A B C | 2 | names more
            A-B-C       | 1 | names more
            A B / A->B  | 2 | no direction
            A-          | 1 | only one end
            " " A       | 1 | name is missing
            '# nothing' | 0 | no nodes
            """)
    void badLinesAreRefused(String text, int line, String words) {
        assertRefused(() -> EdgesReader.read(lines(text), ColumnChoice.GUESS), line, words);
    }

    @Test
    void theLimitsAreTwentyNodesAndTwoHundredEdges() {
        var nodes = IntStream.rangeClosed(1, 21).mapToObj(String::valueOf).collect(Collectors.joining("\n"));

        assertRefused(() -> EdgesReader.read(nodes, ColumnChoice.GUESS), 21, "at most 20 nodes");
        assertRefused(() -> EdgesReader.read("A B\n".repeat(201), ColumnChoice.GUESS), 201, "at most 200 edges");
    }
}
