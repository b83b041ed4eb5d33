package offprint.algorithms.formula;

import java.util.OptionalInt;

/** A formula that cannot be read, or cannot be used in the way that was asked. The message says how to mend it. */
public final class FormulaException extends IllegalArgumentException {
    private final int position;

    FormulaException(int position, String message) {
        super(message);
        this.position = position;
    }

    FormulaException(String message) {
        this(-1, message);
    }

    /** The character at fault, from 0, if one is. */
    public OptionalInt position() {
        return position < 0 ? OptionalInt.empty() : OptionalInt.of(position);
    }
}
