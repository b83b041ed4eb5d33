package offprint.app.promises;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offprint.app.content.Entry;
import offprint.app.lesson.Control;
import offprint.app.lesson.Field;
import offprint.app.lesson.Inputs;
import offprint.app.web.TestSite;

/**
 * Texts that a field takes beside the other inputs of a preset: a blank, every choice, and the least and greatest
 * number. They are found by asking the field's parser, so a range may widen but can never narrow.
 */
record Accepted(Entry entry, String preset, String field) {
    private static final String BLANK = "(blank)";
    private static final double BEYOND_ANY_FIELD = 1e300;

    static Map<String, Set<String>> today() {
        var accepted = new TreeMap<String, Set<String>>();
        for (Entry entry : TestSite.CATALOGUE.entries()) {
            for (Field<?> field : entry.fields()) {
                var probe = new Accepted(entry, entry.presets().get(0).id(), field.name());
                accepted.put(entry.slug() + " " + probe.preset + " " + probe.field, probe.texts(field.control()));
            }
        }
        return accepted;
    }

    static boolean isKept(Ledger.Promise promise) {
        var owner = promise.owner().split(" ", 3);
        return TestSite.CATALOGUE
                .find(owner[0])
                .filter(entry -> entry.presetTexts().containsKey(owner[1])
                        && entry.defaults().containsKey(owner[2]))
                .filter(entry -> new Accepted(entry, owner[1], owner[2]).takes(promise.name()))
                .isPresent();
    }

    /** The words that a field offers, if it is a choice or a switch. */
    static List<String> choices(Control control) {
        if (control instanceof Control.Choice choice) {
            return choice.options().stream().map(Control.Option::value).toList();
        }
        return control instanceof Control.Switch ? List.of("true", "false") : List.of();
    }

    private Set<String> texts(Control control) {
        var texts = new ArrayList<>(List.of(BLANK));
        texts.addAll(choices(control));
        if (control instanceof Control.Numeric) {
            texts.addAll(ends());
        }
        texts.removeIf(text -> !takes(text));
        return new LinkedHashSet<>(texts);
    }

    private boolean takes(String text) {
        var texts = new HashMap<>(entry.textsOf(preset));
        texts.put(field, text.equals(BLANK) ? "" : text);
        return Inputs.read(entry.fields(), texts).errors().stream()
                .noneMatch(error -> error.field().equals(field));
    }

    private List<String> ends() {
        DoublePredicate takes = number -> takes(written(number));
        var known = IntStream.rangeClosed(-20, 20)
                .mapToDouble(power -> Double.parseDouble("1e" + power))
                .flatMap(size -> DoubleStream.of(0, size, -size, 2 * size, 5 * size))
                .filter(takes)
                .boxed()
                .toList();
        boolean whole = known.stream().allMatch(number -> number == Math.rint(number));
        return List.of(
                written(edge(Collections.min(known), -BEYOND_ANY_FIELD, whole, takes)),
                written(edge(Collections.max(known), BEYOND_ANY_FIELD, whole, takes)));
    }

    /** Bisects between a number that is taken and one that is not. */
    private static double edge(double taken, double refused, boolean whole, DoublePredicate takes) {
        double inside = taken;
        double outside = refused;
        while (true) {
            double middle = whole ? Math.rint((inside + outside) / 2) : (inside + outside) / 2;
            if (middle == inside || middle == outside) {
                return inside;
            }
            if (takes.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
    }

    private static String written(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e18
                ? String.valueOf((long) number)
                : String.valueOf(number);
    }
}
