package offprint.app.store;

/** The database was last opened by a later release, whose tables this one does not know. The message is for the operator. */
public final class NewerFormatException extends RuntimeException {
    NewerFormatException(int found, int known) {
        super("The database is from a newer release of Offprint: it has format " + found
                + ", and this release reads up to format " + known
                + ". Start the newer release, or restore a backup from before the upgrade.");
    }
}
