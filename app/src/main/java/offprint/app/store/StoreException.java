package offprint.app.store;

import org.jspecify.annotations.Nullable;

/** The database could not do what was asked, because it is full or cannot be reached. */
public final class StoreException extends RuntimeException {
    StoreException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
