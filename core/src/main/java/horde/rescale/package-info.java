/** Finds a model's scaling symmetries, and writes the model without dimensions. */
@NullMarked
package horde.rescale;

import org.jspecify.annotations.NullMarked;
