package offprint.app.store;

/**
 * Someone who is doing a worksheet as homework.
 *
 * @param listed whether the name is an identifier from the instructor's list, and was not typed by the student
 * @param extension a later closing time, in seconds since 1970, or 0
 */
public record Student(String worksheet, String id, String name, boolean listed, long extension) {}
