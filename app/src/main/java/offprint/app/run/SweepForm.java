package offprint.app.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import offprint.app.content.Query;
import offprint.app.input.InputException;
import offprint.app.input.notation.Decimals;
import offprint.app.lesson.Control;
import offprint.app.lesson.Field;
import offprint.app.lesson.Fields;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;
import org.jspecify.annotations.Nullable;

/** A sweep as it is typed, and as it stands in an address. Its parameters start with an underscore, as no field does. */
public record SweepForm(Field<?> field, String from, String to, String count, boolean logarithmic) {
    private static final String USUAL_COUNT = "21";

    /** The numeric fields that matter under these inputs. */
    public static List<Field<?>> fieldsOf(Setup setup) {
        return setup.entry().fields().stream()
                .filter(field -> field.control() instanceof Control.Numeric && matters(field.relevance(), setup))
                .toList();
    }

    /** Whatever the parameters leave out or blank is as {@link #suggested}. */
    public static SweepForm of(Setup setup, Map<String, String> parameters) {
        List<Field<?>> fields = fieldsOf(setup);
        String name = parameters.getOrDefault("_field", "");
        Field<?> field = fields.stream()
                .filter(candidate -> name.isEmpty() || candidate.name().equals(name))
                .min(Comparator.comparing(candidate -> slider(candidate).isEmpty()))
                .orElseThrow(() -> new Failure(
                        Failure.Kind.NOT_FOUND,
                        fields.isEmpty()
                                ? "This run has no numeric field to sweep."
                                : "This run has no numeric field " + Words.quote(name) + ". Sweep "
                                        + Words.alternatives(
                                                fields.stream().map(Field::name).toList()) + "."));
        SweepForm usual = suggested(setup, field);
        BinaryOperator<String> given = (key, otherwise) -> Optional.ofNullable(parameters.get(key))
                .filter(text -> !text.isBlank())
                .orElse(otherwise);
        return new SweepForm(
                field,
                given.apply("_from", usual.from),
                given.apply("_to", usual.to),
                given.apply("_count", usual.count),
                given.apply("_scale", usual.scale())
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .startsWith("log"));
    }

    /** The reach of the field's slider, or else a range round its present value. */
    public static SweepForm suggested(Setup setup, Field<?> field) {
        double now = Decimals.parse(setup.texts().getOrDefault(field.name(), "").strip())
                .orElse(0);

        if (slider(field).isPresent()) {
            Control.Slider slider = slider(field).get();
            return spanning(field, slider.min(), slider.max(), false);
        }
        if (field.control().whole()) {
            return spanning(field, Math.max(1, Math.floor(now / 4)), Math.max(8, 2 * now), false);
        }
        if (now > 0) {
            double reach = now < 1e-3 ? 1000 : 10;
            return spanning(field, Numbers.rounded(now / reach, 3), Numbers.rounded(now * reach, 3), true);
        }
        return spanning(field, 2 * now, now == 0 ? 1 : 0, false);
    }

    public String scale() {
        return logarithmic ? "log" : "linear";
    }

    /** To follow the query of the run's own permalink. */
    public String query() {
        Map<String, String> parameters = new LinkedHashMap<>();
        parameters.put("_field", field.name());
        parameters.put("_from", from.strip());
        parameters.put("_to", to.strip());
        parameters.put("_count", count.strip());
        parameters.put("_scale", scale());
        return Query.write(parameters);
    }

    /** Throws a {@link Failure} that lists every part at fault. */
    public Sweep read(Setup base) {
        FormErrors checks = new FormErrors();
        double first = checks.read("_from", () -> end(from)).orElse(Double.NaN);
        double last = checks.read("_to", () -> end(to)).orElse(Double.NaN);
        int values = checks.read("_count", () -> Fields.wholeNumber(count, 2, Sweep.MOST_VALUES))
                .orElse(0);
        if (first == last) {
            checks.refuse("_to", "This is the same as the first value. Use another.");
        }
        checks.requireNoErrors();
        return new Sweep(base, field, first, last, values, logarithmic);
    }

    private double end(String text) {
        double value = Decimals.one(text);
        if (logarithmic && value <= 0) {
            throw new InputException("A logarithmic sweep needs values above 0. Raise this, or make it linear.");
        }
        return value;
    }

    private static SweepForm spanning(Field<?> field, double from, double to, boolean logarithmic) {
        return new SweepForm(field, Numbers.typed(from), Numbers.typed(to), USUAL_COUNT, logarithmic);
    }

    private static Optional<Control.Slider> slider(Field<?> field) {
        return Optional.ofNullable(field.control() instanceof Control.Numeric numeric ? numeric.slider() : null);
    }

    private static boolean matters(Field.@Nullable Relevance when, Setup setup) {
        return when == null
                || when.values()
                        .contains(setup.texts()
                                .getOrDefault(when.field(), "")
                                .strip()
                                .toLowerCase(Locale.ROOT));
    }
}
