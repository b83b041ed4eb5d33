package offprint.app.input.notation;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import offprint.algorithms.formula.Formula;
import offprint.algorithms.formula.FormulaException;
import offprint.app.input.InputException;
import offprint.app.input.Reading;
import offprint.app.wording.Words;

/** Reads formulas for fields, and shows where one is at fault. */
public final class FormulaReader {
    private static final int CONTEXT = 12;
    private static final Pattern SHORT_WORD = Pattern.compile("(?!(?:mu|nu|xi|eta|rho|tau|phi|chi|psi)$)\\p{L}{2,3}");

    private FormulaReader() {}

    public static Reading<Formula> read(String text, List<String> variables) {
        return reading(pointing(text, () -> Formula.parse(text, variables)));
    }

    /** In whatever variables it has. A note names any that could be a product of single letters. */
    public static Reading<Formula> read(String text) {
        Formula formula = pointing(text, () -> Formula.parse(text));
        return reading(formula)
                .noting(formula.variables().stream()
                        .filter(SHORT_WORD.asMatchPredicate())
                        .map(name -> Words.quote(name) + " was read as one variable. For a product, write "
                                + String.join("*", name.split("")) + ".")
                        .toList());
    }

    /** Does some work on a formula with this text. If it cannot be done, the refusal marks the character at fault. */
    public static <T> T pointing(String text, Supplier<T> work) {
        try {
            return work.get();
        } catch (FormulaException fault) {
            String place = fault.position().stream()
                    .mapToObj(at -> place(text, Math.min(at, text.length())))
                    .collect(Collectors.joining());
            throw new InputException(place + fault.getMessage());
        }
    }

    private static String place(String text, int at) {
        int from = Math.max(0, at - CONTEXT);
        int to = Math.min(text.length(), at + CONTEXT);
        return (at == text.length() ? "At the end" : "At character " + (at + 1)) + ", “" + (from > 0 ? "…" : "")
                + text.substring(from, at) + "▸" + text.substring(at, to) + (to < text.length() ? "…" : "") + "”: ";
    }

    private static Reading<Formula> reading(Formula formula) {
        return Reading.of(formula, formula.tex());
    }
}
