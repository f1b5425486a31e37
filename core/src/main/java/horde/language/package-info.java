/** Reads the model language, and writes a model back as text. */
@NullMarked
package horde.language;

import org.jspecify.annotations.NullMarked;
