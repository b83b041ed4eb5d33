package offprint.app.store;

import org.jdbi.v3.core.Handle;

/** What the store's classes ask of the database again and again. */
final class Sql {
    private Sql() {}

    /** The rows are a table's name and perhaps a WHERE clause, and never hold a user's text. */
    static long count(Handle handle, String rows, Object... arguments) {
        return handle.select("SELECT COUNT(*) FROM " + rows, arguments)
                .mapTo(Long.class)
                .one();
    }

    /** A lock on the whole store until the transaction ends, so that servers count against a quota in turn. */
    static void lockStore(Handle handle) {
        handle.execute("UPDATE store_usage SET bytes = bytes");
    }

    /** Every change to a worksheet's students or answers takes this lock first. False if it has been deleted. */
    static boolean lockWorksheet(Handle handle, String id) {
        return handle.execute("UPDATE worksheet SET revision = revision WHERE id = ?", id) > 0;
    }
}
