/** Opens a file, tells its format, and turns its bytes into UTF-8. */
@NullMarked
package org.functionalbandits.io.internal.read.text;

import org.jspecify.annotations.NullMarked;
