package offprint.app.questions.script;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offprint.algorithms.Cancellation;
import org.apache.commons.jexl3.JexlBuilder;
import org.apache.commons.jexl3.JexlContext;
import org.apache.commons.jexl3.JexlEngine;
import org.apache.commons.jexl3.JexlException;
import org.apache.commons.jexl3.JexlInfo;
import org.apache.commons.jexl3.JexlScript;
import org.apache.commons.jexl3.introspection.JexlPermissions;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one variant, and the evaluation of expressions that use them. A variable is worked out when it is first
 * used, so a draw that fails a cheap requirement is never run. An expression can call the public methods of a subclass.
 */
public class Scope extends Dice implements JexlContext.ThreadLocal {
    private static final JexlEngine JEXL = new JexlBuilder()
            .permissions(JexlPermissions.RESTRICTED.compose("offprint.app.questions.*"))
            .arithmetic(new Arithmetic())
            .namespaces(Collections.singletonMap(null, new Functions()))
            .strict(true)
            .safe(false)
            .antish(false)
            .create();

    /** The content has a fixed number of expressions, so this cannot grow without end. */
    private static final Map<String, JexlScript> PARSED = new ConcurrentHashMap<>();

    /** A third opening brace is TeX's, as in a power that is filled in. */
    private static final Pattern BLANK = Pattern.compile("\\{\\{(?!\\{)(.*?)}}", Pattern.DOTALL);

    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&$|#!~]");

    private final Map<String, Supplier<@Nullable Object>> rules = new HashMap<>();
    private final Map<String, Optional<Object>> known = new HashMap<>();

    protected Scope(Random random) {
        super(random);
        known.put("pi", Optional.of(Math.PI));
    }

    public void define(String name, Supplier<@Nullable Object> rule) {
        rules.put(name, rule);
    }

    @Override
    public boolean has(String name) {
        return known.containsKey(name) || rules.containsKey(name);
    }

    @Override
    public @Nullable Object get(String name) {
        Supplier<@Nullable Object> rule = rules.get(name);
        if (rule != null && !known.containsKey(name)) { // not computeIfAbsent, because rules come back here
            set(name, rule.get());
        }
        return known.getOrDefault(name, Optional.empty()).orElse(null);
    }

    @Override
    public void set(String name, @Nullable Object value) {
        known.put(name, Optional.ofNullable(value));
    }

    /** Empty if it gives null. Throws {@link Undefined} if it has no value, as when it looks inside a result that is null. */
    public Optional<Object> evaluate(String expression) {
        JexlScript script = PARSED.computeIfAbsent(expression, Scope::parse);
        try {
            return Optional.ofNullable(script.execute(this));
        } catch (JexlException.Cancel stopped) {
            throw new CancellationException();
        } catch (JexlException failure) {
            Cancellation.check();
            throw failure.getCause() instanceof Undefined inner ? inner : new Undefined(expression, failure);
        }
    }

    public Object value(String expression) {
        return evaluate(expression).orElseThrow(() -> new Undefined(expression + " is null"));
    }

    public boolean holds(String expression) {
        return (Boolean) value(expression);
    }

    /** Fills in a field's text. */
    public String typed(String template) {
        return fill(template, Values::typed);
    }

    /** Fills in some Markdown. */
    public String shown(String template) {
        return fill(template, Values::shown);
    }

    /** The same where a value may hold what a student typed, which must stay text. */
    public String quoted(String template) {
        return fill(
                template,
                value -> MARKUP.matcher(Values.shown(value).replaceAll("\\s", " "))
                        .replaceAll("\\\\$0"));
    }

    /** JEXL would call a script that is nothing but a function, so a statement is put in front. */
    private static JexlScript parse(String source) {
        return JEXL.createScript(new JexlInfo("expression", 0, 1), "null;\n" + source);
    }

    private String fill(String template, Function<Object, String> writer) {
        return BLANK.matcher(template)
                .replaceAll(blank -> Matcher.quoteReplacement(writer.apply(value(blank.group(1)))))
                .strip();
    }
}
