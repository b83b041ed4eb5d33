package offprint.app.input.files;

/** A file that was small enough to send, but is too large once it is unpacked. The message says what to do. */
public final class TooLargeException extends RuntimeException {
    TooLargeException(String message) {
        super(message, null, false, false);
    }
}
