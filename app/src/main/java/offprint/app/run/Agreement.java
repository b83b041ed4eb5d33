package offprint.app.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import offprint.app.content.Preset;
import offprint.app.content.Printed;
import offprint.app.input.notation.Decimals;
import offprint.app.wording.Numbers;

/**
 * A printed figure beside the one that a real run gave.
 *
 * @param matches whether the two are within the figure's tolerance
 */
public record Agreement(Printed.Value figure, String printed, String computed, boolean matches) {
    /** All the figures from one place in a publication, and the preset that they belong to. */
    public record Sheet(Preset preset, Printed source, List<Agreement> rows) {
        public static List<Sheet> of(Preset preset, Run run) {
            if (preset.printed().isEmpty()) {
                return List.of();
            }
            JsonNode result = Json.read(run.result());
            return preset.printed().stream()
                    .map(source -> new Sheet(
                            preset,
                            source,
                            source.figures().stream()
                                    .map(figure -> Agreement.of(figure, result))
                                    .toList()))
                    .toList();
        }

        /** Whether every figure agrees or has its explanation. */
        public boolean holds() {
            return rows.stream().allMatch(row -> row.agrees() || row.explained());
        }

        /** For a count of the figures: those that a reconstruction was made to fit are not said to agree. */
        public String verb() {
            return source.basis() == Printed.Basis.FITTED ? "fitted" : "agree";
        }

        public long agreeing() {
            return rows.stream().filter(Agreement::agrees).count();
        }
    }

    /** In the key, {@code #} is the length of a list, which must be there, and {@code -1} its last item. A list is written with commas. */
    public static Agreement of(Printed.Value figure, JsonNode result) {
        JsonNode found = result;
        for (String part : figure.key().split("\\.", -1)) {
            if (part.equals("#")) {
                found = found.isArray() ? Json.MAPPER.valueToTree(found.size()) : MissingNode.getInstance();
            } else {
                found = found.isArray()
                        ? found.path(part.equals("-1") ? found.size() - 1 : Integer.parseInt(part))
                        : found.path(part);
            }
        }
        if (found.isNumber() && Decimals.isNumber(figure.value())) {
            return ofNumbers(figure, new BigDecimal(figure.value()), found.doubleValue());
        }
        return new Agreement(
                figure,
                figure.value(),
                text(found),
                !found.isMissingNode() && text(found).equals(figure.value()));
    }

    /** A known difference is never shown as agreement, however small it is. */
    public boolean agrees() {
        return matches && !explained();
    }

    public boolean explained() {
        return !figure.differs().isEmpty();
    }

    private static Agreement ofNumbers(Printed.Value figure, BigDecimal printed, double computed) {
        double value = printed.doubleValue();
        double tolerance = Math.max(
                figure.within() + Math.abs(value) * figure.percent() / 100,
                printed.ulp().doubleValue() / 2);
        DoubleFunction<String> asPrinted = figure.value().contains("e")
                ? number -> Numbers.significant(number, printed.precision())
                : number -> Numbers.fixed(number, printed.scale());
        return new Agreement(
                figure, asPrinted.apply(value), asPrinted.apply(computed), Math.abs(computed - value) <= tolerance);
    }

    private static String text(JsonNode node) {
        return node.isArray()
                ? node.valueStream().map(Agreement::text).collect(Collectors.joining(", "))
                : node.asText();
    }
}
