package offprint.app.lessons.minimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import offprint.algorithms.minimise.Contest.Method;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.wording.Words;

/** Reads the list of methods that are to race. Capitals, spaces and dashes within a name do not matter. */
final class MethodsReader {
    static final List<String> NAMES =
            Arrays.stream(Method.values()).map(Words::key).toList();

    private static final Pattern BETWEEN = Pattern.compile("[,;\\n]");
    private static final Pattern AND = Pattern.compile("(?i)\\band\\b|&");
    private static final Pattern IGNORED = Pattern.compile("['’]s\\b|\\bmethod\\b|[^\\p{L}\\p{N}]");
    private static final Map<String, Method> OTHER_NAMES = Map.of(
            "hookejeeves", Method.DIRECT_SEARCH,
            "dfp", Method.FLETCHER_POWELL,
            "simplex", Method.NELDER_MEAD,
            "dampednewton", Method.NEWTON,
            "newtonraphson", Method.NEWTON,
            "steepest", Method.STEEPEST_DESCENT,
            "gradientdescent", Method.STEEPEST_DESCENT);

    private MethodsReader() {}

    static Reading<List<Method>> read(String text) {
        if (letters(text).equals("all")) {
            return Reading.of(List.of(Method.values()), Words.count(NAMES.size(), "method"));
        }
        List<Method> methods = new ArrayList<>();
        for (String item : BETWEEN.split(text, -1)) {
            // "Nelder and Mead" is one method, but "BFGS and Newton" is two.
            String joined = AND.matcher(item).replaceAll("");
            for (String name : find(joined).isPresent() ? List.of(joined) : List.of(AND.split(item))) {
                if (!name.isBlank()) {
                    add(name.strip(), methods);
                }
            }
        }
        if (methods.isEmpty()) {
            throw new InputException("Name at least one method. " + choices());
        }
        return Reading.of(List.copyOf(methods), Words.count(methods.size(), "method"));
    }

    private static void add(String name, List<Method> methods) {
        Method method = find(name)
                .orElseThrow(() -> new InputException(Words.quote(name) + " is not a method here. " + choices()));
        if (methods.contains(method)) {
            throw new InputException(Entrant.of(method).name() + " is named twice. Name each method once.");
        }
        methods.add(method);
    }

    private static Optional<Method> find(String name) {
        String letters = letters(name);
        return Arrays.stream(Method.values())
                .filter(method -> letters(method.name()).equals(letters))
                .findAny()
                .or(() -> Optional.ofNullable(OTHER_NAMES.get(letters)));
    }

    private static String letters(String name) {
        return IGNORED.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static String choices() {
        return "Choose from " + Words.all(NAMES) + ", with commas between.";
    }
}
