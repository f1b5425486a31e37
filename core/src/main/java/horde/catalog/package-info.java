/** The built-in models, kept as plain {@code .horde} resources. */
@NullMarked
package horde.catalog;

import org.jspecify.annotations.NullMarked;
