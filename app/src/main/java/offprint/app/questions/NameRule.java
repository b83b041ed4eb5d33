package offprint.app.questions;

import java.util.List;
import offprint.app.questions.script.Values;
import offprint.app.wording.Words;

/** One of some names, a set of them, or an order of them all. */
record NameRule(Asking.Type type, List<String> options) implements Rule {
    @Override
    public Asking asking(String prompt) {
        String rule = switch (type) {
            case SET -> "Choose every one that belongs, and no other.";
            case ORDER -> "Put them all in order.";
            default -> "";
        };
        return new Asking(prompt, type, options, rule, "");
    }

    @Override
    public boolean matches(List<String> answers, Object value) {
        List<String> chosen = type == Asking.Type.CHOICE
                ? List.of(Options.find(options, Variant.only(answers)))
                : Options.findEach(options, answers);
        if (type == Asking.Type.ORDER && chosen.size() < options.size()) {
            List<String> missing =
                    options.stream().filter(option -> !chosen.contains(option)).toList();
            throw Variant.unreadable("Give a place to " + Words.all(missing) + " too.");
        }
        return !separates(chosen, value);
    }

    @Override
    public boolean admits(Object value) {
        List<String> names = names(value);
        return Options.areDistinct(options)
                && Options.areDistinct(names)
                && options.containsAll(names)
                && (type == Asking.Type.ORDER ? names.size() == options.size() : !names.isEmpty());
    }

    @Override
    public boolean separates(Object one, Object other) {
        return !write(one).equals(write(other));
    }

    @Override
    public String write(Object value) {
        List<String> names = names(value);
        return String.join(
                ", ",
                type == Asking.Type.SET
                        ? options.stream().filter(names::contains).toList()
                        : names);
    }

    static List<String> names(Object value) {
        return (value instanceof List<?> list ? list : List.of(value))
                .stream().map(Values::shown).toList();
    }
}
