/** Reads tables of data as people save them, and writes tables of results as CSV. */
@NullMarked
package horde.table;

import org.jspecify.annotations.NullMarked;
