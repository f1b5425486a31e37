/** A whole study of a model as one document, in HTML, Markdown or LaTeX. */
@NullMarked
package horde.report;

import org.jspecify.annotations.NullMarked;
