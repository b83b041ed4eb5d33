package offprint.app.lesson;

import org.jspecify.annotations.Nullable;

/**
 * Why a field was refused.
 *
 * @param line counting from 1, if one line is at fault
 */
public record FieldError(String field, @Nullable Integer line, String message) {}
