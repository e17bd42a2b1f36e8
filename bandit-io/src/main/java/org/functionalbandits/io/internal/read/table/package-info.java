/** Finds the table among rows of cells, and holds it as typed columns. */
@NullMarked
package org.functionalbandits.io.internal.read.table;

import org.jspecify.annotations.NullMarked;
