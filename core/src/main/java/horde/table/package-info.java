/** Tables of results as CSV. */
@NullMarked
package horde.table;

import org.jspecify.annotations.NullMarked;
