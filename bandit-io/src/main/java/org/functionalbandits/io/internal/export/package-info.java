/** Answers for programs and spreadsheets: JSON, CSV, and the files that they go into. */
@NullMarked
package org.functionalbandits.io.internal.export;

import org.jspecify.annotations.NullMarked;
