/** Puts the results of an analysis into words, for any medium. Layout is left to the caller. */
@NullMarked
package horde.wording;

import org.jspecify.annotations.NullMarked;
