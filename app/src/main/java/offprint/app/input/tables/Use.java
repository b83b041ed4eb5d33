package offprint.app.input.tables;

/**
 * What a column of a table can be for.
 *
 * @param key its name in the columns field; it never changes
 * @param label in a column's menu and in messages
 */
public record Use(String key, String label, Count count) {
    /** The names of the rows. Several columns are joined into one name. */
    public static final Use LABEL = new Use("label", "label", Count.BESIDE);

    /** How many columns may have a use. */
    public enum Count {
        ONE,
        AT_MOST_ONE,
        MANY,
        /** Any number, beside the values. These are still guessed when only the values are chosen. */
        BESIDE,
        /** The same, for one column at most. */
        ONE_BESIDE
    }

    public static Use one(String key, String label) {
        return new Use(key, label, Count.ONE);
    }

    public static Use optional(String key, String label) {
        return new Use(key, label, Count.AT_MOST_ONE);
    }

    public static Use many(String key, String label) {
        return new Use(key, label, Count.MANY);
    }

    boolean isSingle() {
        return count != Count.MANY && count != Count.BESIDE;
    }

    boolean isBeside() {
        return count == Count.BESIDE || count == Count.ONE_BESIDE;
    }
}
