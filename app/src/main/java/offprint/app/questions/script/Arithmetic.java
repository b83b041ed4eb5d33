package offprint.app.questions.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.jexl3.JexlArithmetic;
import org.jspecify.annotations.Nullable;

/** JEXL's operators, made to agree with paper: 1/2 is a half, and 2 equals 2.0 inside a list too. */
final class Arithmetic extends JexlArithmetic {
    Arithmetic() {
        super(true);
    }

    @Override
    public Object divide(Object left, Object right) {
        return toDouble(left) / toDouble(right);
    }

    @Override
    public boolean equals(@Nullable Object left, @Nullable Object right) {
        return Objects.equals(Values.canonical(left), Values.canonical(right));
    }

    @Override
    public String toString(Object value) {
        return value instanceof Number ? Values.typed(value) : super.toString(value);
    }

    /** Brackets make a list, where JEXL would make an array. */
    @Override
    public JexlArithmetic.ArrayBuilder arrayBuilder(int size, boolean extended) {
        List<Object> items = new ArrayList<>();
        return new JexlArithmetic.ArrayBuilder() {
            @Override
            public void add(Object item) {
                items.add(item);
            }

            @Override
            public Object create(boolean open) {
                return items;
            }
        };
    }
}
