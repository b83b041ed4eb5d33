package offprint.algorithms.formula;

/** A number, a name or a sign, in its plain spelling, and where it starts in the text. */
record Token(Kind kind, String text, int position) {
    enum Kind {
        NUMBER,
        NAME,
        /** A function written as TeX writes it, whose argument needs no brackets. */
        COMMAND,
        SIGN,
        END
    }

    boolean is(String sign) {
        return kind == Kind.SIGN && text.equals(sign);
    }

    FormulaException refuse(String message) {
        return new FormulaException(position, message);
    }
}
