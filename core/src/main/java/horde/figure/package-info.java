/** Figures as plain values, their drawing as SVG and PNG, and the chart in the terminal. */
@NullMarked
package horde.figure;

import org.jspecify.annotations.NullMarked;
