/** The JSON forms of results. */
@NullMarked
package horde.json;

import org.jspecify.annotations.NullMarked;
