/** Answers for people: one HTML page that needs no script and no other file. */
@NullMarked
package org.functionalbandits.io.internal.report;

import org.jspecify.annotations.NullMarked;
