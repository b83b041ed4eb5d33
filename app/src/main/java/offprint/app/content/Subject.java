package offprint.app.content;

/** A heading of the catalogue. */
public record Subject(String id, String title) {}
