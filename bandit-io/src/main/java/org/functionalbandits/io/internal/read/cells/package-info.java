/** Splits text and workbooks into cells, and knows how numbers, dates and missing values are spelled. */
@NullMarked
package org.functionalbandits.io.internal.read.cells;

import org.jspecify.annotations.NullMarked;
