/** The command line: reads the request, calls the core, and prints. */
@NullMarked
package horde.cli;

import org.jspecify.annotations.NullMarked;
