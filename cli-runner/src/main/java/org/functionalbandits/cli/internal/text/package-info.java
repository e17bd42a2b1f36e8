/** Answers in words and tables, for people. */
@NullMarked
package org.functionalbandits.cli.internal.text;

import org.jspecify.annotations.NullMarked;
