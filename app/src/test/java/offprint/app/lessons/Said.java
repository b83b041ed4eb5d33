package offprint.app.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offprint.app.content.Entry;
import offprint.app.lesson.Headline;
import offprint.app.lesson.Inputs;
import offprint.app.lesson.Outcome;
import offprint.app.lesson.Report;
import offprint.app.lesson.figure.Figure;
import offprint.app.run.Json;
import offprint.app.web.TestSite;

/** What a lesson says about some inputs, from a run with no server in between. */
record Said(JsonNode result, Outcome outcome) {
    private static final String RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\p{L}\\d])−?\\d++(?:,\\d{3})*+(?:\\.\\d++)?+(?:×10[" + RAISED + "]++)?+");

    /** The inputs are names and values in turn. */
    static Said by(String slug, Object... inputs) {
        return unlessRefused(slug, inputs).orElseThrow(() -> new AssertionError("refused: " + Arrays.toString(inputs)));
    }

    static Optional<Said> unlessRefused(String slug, Object... inputs) {
        Entry entry = TestSite.CATALOGUE.entries().stream()
                .filter(each -> each.slug().equals(slug))
                .findAny()
                .orElseThrow();
        var texts = new HashMap<>(entry.defaults());
        for (int i = 0; i < inputs.length; i += 2) {
            assertThat(texts).containsKey(inputs[i].toString());
            texts.put(inputs[i].toString(), inputs[i + 1].toString());
        }
        return Inputs.read(entry.fields(), texts)
                .run(entry.lesson())
                .map(outcome -> new Said(Json.read(Json.write(outcome.result())), outcome));
    }

    /** Each number in a text, with just the digits that were written. */
    static List<BigDecimal> numbersIn(String text) {
        return NUMBER.matcher(text)
                .results()
                .map(found -> {
                    var plain = new StringBuilder();
                    found.group()
                            .replace("×10", "e")
                            .replace(",", "")
                            .replace('−', '-')
                            .chars()
                            .forEach(c -> plain.append(
                                    RAISED.indexOf(c) < 0 ? (char) c : "-0123456789".charAt(RAISED.indexOf(c))));
                    return new BigDecimal(plain.toString());
                })
                .toList();
    }

    /** A written number may be out by less than one in its last place. */
    static void assertDigitsHold(BigDecimal written, double truth, Object about) {
        assertThat(written.doubleValue())
                .as("%s", about)
                .isCloseTo(truth, within(written.ulp().doubleValue()));
    }

    static String joined(Stream<?> items, String between) {
        return items.map(Object::toString).collect(Collectors.joining(between));
    }

    Report report() {
        return outcome.report().get();
    }

    String sentence() {
        return report().sentence();
    }

    Headline headline(String label) {
        return report().headlines().stream()
                .filter(each -> each.label().equals(label))
                .findAny()
                .orElseThrow();
    }

    Figure figure(String id) {
        return report().figures().stream()
                .filter(each -> each.id().equals(id))
                .findAny()
                .orElseThrow();
    }

    double number(String pointer) {
        assertThat(result.at(pointer).isNumber())
                .as("%s in %s", pointer, result)
                .isTrue();
        return result.at(pointer).asDouble();
    }

    List<Double> numbers(String pointer) {
        return result.at(pointer).valueStream().map(JsonNode::asDouble).toList();
    }

    String text(String pointer) {
        return result.at(pointer).asText();
    }
}
