package offprint.app.input.graphs;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import offprint.app.input.notation.Decimals;
import offprint.app.input.tables.DecimalMarks;
import offprint.app.input.tables.Row;
import offprint.app.input.tables.TablePlan;
import offprint.app.wording.Words;

/** The weights of a list of edges: one for every edge, or none. */
final class EdgeWeights {
    private static final Pattern ATTRIBUTE = Pattern.compile("(?i)\\bweight['\"]?\\h*+[:=]");

    private EdgeWeights() {}

    static List<BigDecimal> of(TablePlan plan) {
        List<Row> weighted = plan.rows().stream()
                .filter(row -> !plan.cell(row, EdgeTable.WEIGHT).isEmpty())
                .toList();
        if (weighted.isEmpty()) {
            return List.of();
        }
        List<BigDecimal> weights =
                weighted.stream().map(row -> weight(row, plan)).toList();
        for (Row row : plan.rows()) {
            if (!plan.cell(row, EdgeTable.TO).isEmpty()
                    && plan.cell(row, EdgeTable.WEIGHT).isEmpty()) {
                throw row.refuse("This edge has no weight, but the one on line "
                        + weighted.get(0).line()
                        + " has. Give a weight to every edge or to none, and start a title or a count with #.");
            }
        }
        List<Integer> column = List.of(plan.column(EdgeTable.WEIGHT).index());
        DecimalMarks.requireClear(
                weighted.stream().map(row -> row.select(column)).toList(),
                plan.layout().separator());
        return weights;
    }

    /** For a text that gave no weights: how to have any that it seems to hold. */
    static List<String> notes(String text, TablePlan plan) {
        if (ATTRIBUTE.matcher(text).find()) {
            return List.of(
                    "The weights among the attributes were not used. Write a weight after every edge, as in A B 3.");
        }
        boolean spare = !plan.isChosen()
                && plan.layout().values().stream()
                        .anyMatch(column ->
                                column.index() > 1 && !plan.usesByIndex().containsKey(column.index()));
        return spare
                ? List.of("To find the lightest tree, head a column “weight”, or choose it under Columns.")
                : List.of();
    }

    private static BigDecimal weight(Row row, TablePlan plan) {
        String cell = plan.cell(row, EdgeTable.WEIGHT);
        if (plan.cell(row, EdgeTable.TO).isEmpty()) {
            throw row.refuse("This row has a weight but only one end. Add the other, or remove the row.");
        }
        double weight = Decimals.parse(cell)
                .orElseThrow(
                        () -> row.refuse(
                                Decimals.hasThousands(cell)
                                        ? Decimals.notANumber(cell)
                                        : Words.quote(cell)
                                                + " is not a usable weight. Write a plain number, such as 3, 0 or −1.5, and no larger than 1e100."));
        return BigDecimal.valueOf(weight).stripTrailingZeros();
    }
}
