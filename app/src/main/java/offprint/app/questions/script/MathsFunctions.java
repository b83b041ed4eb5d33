package offprint.app.questions.script;

import offprint.app.input.notation.Decimals;

/** The arithmetic that an expression can call. It is the same on every machine. */
public interface MathsFunctions {
    default double sqrt(Number x) {
        return StrictMath.sqrt(x.doubleValue());
    }

    default double exp(Number x) {
        return StrictMath.exp(x.doubleValue());
    }

    default double ln(Number x) {
        return StrictMath.log(x.doubleValue());
    }

    default double log10(Number x) {
        return StrictMath.log10(x.doubleValue());
    }

    default double sin(Number x) {
        return StrictMath.sin(x.doubleValue());
    }

    default double cos(Number x) {
        return StrictMath.cos(x.doubleValue());
    }

    default double atan(Number x) {
        return StrictMath.atan(x.doubleValue());
    }

    default double abs(Number x) {
        return StrictMath.abs(x.doubleValue());
    }

    default double floor(Number x) {
        return StrictMath.floor(x.doubleValue());
    }

    default double ceil(Number x) {
        return StrictMath.ceil(x.doubleValue());
    }

    default double sign(Number x) {
        return StrictMath.signum(x.doubleValue());
    }

    default double pow(Number x, Number power) {
        return StrictMath.pow(x.doubleValue(), power.doubleValue());
    }

    /** To this many decimal places. */
    default double round(Number x, Number places) {
        double scale = StrictMath.pow(10, places.intValue());
        return Math.rint(x.doubleValue() * scale) / scale;
    }

    /** The number that a field's text holds. */
    default double number(String text) {
        return Decimals.one(text);
    }
}
