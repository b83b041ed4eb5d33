/** Worksheets: making one, asking a room, and setting it as homework. */
@NullMarked
package offprint.app.classroom.worksheets;

import org.jspecify.annotations.NullMarked;
