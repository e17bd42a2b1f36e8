/** Answers in words and tables, for people. */
@NullMarked
package org.functionalbandits.io.internal.text;

import org.jspecify.annotations.NullMarked;
