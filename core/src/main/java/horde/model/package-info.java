/** The immutable model, from which everything else is derived. */
@NullMarked
package horde.model;

import org.jspecify.annotations.NullMarked;
