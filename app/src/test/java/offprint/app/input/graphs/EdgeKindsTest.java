package offprint.app.input.graphs;

import static offprint.app.input.Refusals.assertRefused;
import static offprint.app.input.Refusals.lines;
import static org.assertj.core.api.Assertions.assertThat;

import offprint.app.input.tables.ColumnChoice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A triangle, in the ways that other programs write a list of edges. */
class EdgeKindsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "V1","V2" / "A","B" / "B","C" / "A","C"                         | ``
            "","X1","X2" / "1","A","B" / "2","B","C" / "3","A","C"          | ``
            u v / 1 2 / 2 3 / 1 3                                           | ``
            u,v / a,b / b,c / a,c                                           | ``
            town,neighbour,miles / Avon,Bray,3 / Bray,Cork,4 / Avon,Cork,5  | ``
            id,Person A,Person B / 7,Ann Lee,Bob / 8,Bob,Cy / 9,Ann Lee,Cy  | ``
            (1,2) / (2,3) / (1,3)                                           | ``
            edges = [('a', 'b'), ('b', 'c'), ('a', 'c')]                    | ``
            [[0, 1], / [1, 2], / [0, 2]]                                    | ``
            {{1,2},{2,3},{1,3}}                                             | ``
            {1 <-> 2, 2 <-> 3, 1 <-> 3}                                     | ``
            0 1 {} / 1 2 {'weight': 4} / 0 2 {}                             | ``
            A -- B; / B -- C; / A -- C;                                     | ``
            graph G { / node [shape=box]; / A -- B [label="x"]; B -- C; / A -- C / } | ``
            A B 3 / B C 4 / A C 5                                           | 1, 2
            3 3 / 0 1 / 1 2 / 0 2                                           | header=1
            Person,Friend / Ann,Bob / Bob,Cyd / Ann,Cyd                     | header=1
            """)
    void everyNotationGivesTheTriangle(String text, String columns) {
        var graph = read(text, columns);

        assertThat(graph.nodes()).hasSize(3);
        assertThat(graph.edges()).map(edge -> edge.one() + "-" + edge.other()).containsExactly("0-1", "1-2", "0-2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 3 / 0 1 / 1 2 / 0 2                        | 1 | a count of the nodes
            3 / 3 / 0 1 / 1 2 / 0 2                      | 1 | a count of the nodes
            Person,Friend / Ann,Bob / Bob,Cyd / Ann,Cyd  | 1 | may be a header
            (1,2) / (2,3 / (1,3)                         | 1 | “(1”
            A: B / B: C                                  | 1 | “A:”
            digraph { / A -> B / }                       | 2 | no direction
            """)
    void whatMayNotBeAnEdgeIsRefusedByName(String text, int line, String words) {
        assertRefused(() -> read(text, ""), line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A B / C D / D E                   | ''
            v1,v2 / v3,v4 / v4,v5             | ''
            3 2 / 1 2 / 1 3                   | header=none
            Oslo,Bergen / Ayr,Ely / Ely,Rye   | header=none
            """)
    void aFirstEdgeIsNotLost(String text, String columns) {
        assertThat(read(text, columns).edges()).hasSize(3);
    }

    private static EdgeList read(String text, String columns) {
        return EdgesReader.read(lines(text), ColumnChoice.parse(columns)).value();
    }
}
