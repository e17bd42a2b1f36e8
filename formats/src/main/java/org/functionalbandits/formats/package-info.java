/** The results of benchmark tools, a class for each tool. Only {@link FormatsPlugin} is public. */
@NullMarked
package org.functionalbandits.formats;

import org.jspecify.annotations.NullMarked;
