package offprint.app.questions;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import offprint.app.input.Line;
import offprint.app.wording.Words;

/** Finds which of a question's options a student means. */
final class Options {
    private Options() {}

    /** Case, spacing and the kind of minus sign do not matter, unless they alone tell two options apart. */
    static String find(List<String> options, String typed) {
        String text = Line.trim(typed);
        List<String> found = options.contains(text)
                ? List.of(text)
                : options.stream()
                        .filter(option -> bare(option).equals(bare(text)))
                        .toList();
        if (found.size() != 1) {
            String choose = "Choose "
                    + Words.alternatives(options.stream().map(Words::quote).toList()) + ".";
            throw Variant.unreadable(text.isEmpty() ? choose : Words.quote(text) + " is not an option. " + choose);
        }
        return found.get(0);
    }

    /** The answers may be one each, or together with commas, semicolons or spaces between. */
    static List<String> findEach(List<String> options, List<String> answers) {
        boolean spaced = options.stream().anyMatch(option -> option.contains(" "));
        List<String> chosen = answers.stream()
                .flatMap(answer -> Arrays.stream(answer.split(spaced ? "[,;>]" : "[,;>\\s]")))
                .filter(item -> !item.isBlank())
                .map(item -> find(options, item))
                .toList();
        if (chosen.isEmpty()) {
            throw Variant.unreadable("Nothing is chosen yet. Choose from " + Words.alternatives(options) + ".");
        }
        for (String option : chosen) {
            if (Collections.frequency(chosen, option) > 1) {
                throw Variant.unreadable(Words.quote(option) + " is there twice. Give it once.");
            }
        }
        return chosen;
    }

    static boolean areDistinct(List<String> options) {
        return Set.copyOf(options).size() == options.size();
    }

    private static String bare(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceAll("\\s", "")
                .replace('−', '-')
                .replace('’', '\'');
    }
}
