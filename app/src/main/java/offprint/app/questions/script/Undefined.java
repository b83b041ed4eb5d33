package offprint.app.questions.script;

/** An expression has no value for these inputs. */
public final class Undefined extends RuntimeException {
    public Undefined(String why) {
        super(why, null, false, false);
    }

    Undefined(String expression, RuntimeException cause) {
        super(expression + ": " + cause.getMessage(), cause, false, false);
    }
}
