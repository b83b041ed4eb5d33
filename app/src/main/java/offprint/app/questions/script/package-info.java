/** The expressions in a lesson's questions, which are JEXL. Only our own content is evaluated, and never what a student typed. */
@NullMarked
package offprint.app.questions.script;

import org.jspecify.annotations.NullMarked;
