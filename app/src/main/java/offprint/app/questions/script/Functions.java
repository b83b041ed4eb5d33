package offprint.app.questions.script;

import java.util.List;
import java.util.stream.Collectors;
import offprint.app.wording.Numbers;
import offprint.app.wording.Words;

/** Every function that an expression can call and that needs no variant. Those declared here make words. */
public final class Functions implements MathsFunctions, ListFunctions {
    Functions() {}

    /** For a field, with numbers as they would be typed. */
    public String join(List<?> items, String between) {
        return items.stream().map(Values::typed).collect(Collectors.joining(between));
    }

    /** As it would stand between double braces. */
    public String show(Object value) {
        return Values.shown(value);
    }

    /** "A, B and C". */
    public String listed(List<?> items) {
        return Words.all(items.stream().map(Values::shown).toList());
    }

    /** "1 run", "3 runs". */
    public String plural(Number count, String noun) {
        return Words.count(count.longValue(), noun);
    }

    /** With at most this many significant digits. */
    public String digits(Number value, Number most) {
        return Numbers.brief(value.doubleValue(), most.intValue());
    }

    public String fixed(Number value, Number places) {
        return Numbers.fixed(value.doubleValue(), places.intValue());
    }

    /** A later term of a sum: "+ 3" or "− 3". */
    public String signed(Number value) {
        return (value.doubleValue() < 0 ? "− " : "+ ") + Values.shown(Math.abs(value.doubleValue()));
    }

    /** A table in Markdown. */
    public String table(List<?> headings, List<List<?>> rows) {
        return Words.table(cells(headings), rows.stream().map(Functions::cells).toList());
    }

    private static List<String> cells(List<?> row) {
        return row.stream().map(Values::shown).toList();
    }
}
