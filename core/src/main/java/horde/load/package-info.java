/** Finds a model by file or built-in name, and hands it to the right reader. */
@NullMarked
package horde.load;

import org.jspecify.annotations.NullMarked;
