/** Sorting by merging linked lists, and a rival to count it against. */
@NullMarked
package offprint.algorithms.sorting;

import org.jspecify.annotations.NullMarked;
