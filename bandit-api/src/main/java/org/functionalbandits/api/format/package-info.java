/**
 * How a plugin reads the results of a tool. Start at {@link org.functionalbandits.api.format.DataFormat}.
 *
 * @since 1.1
 */
@NullMarked
package org.functionalbandits.api.format;

import org.jspecify.annotations.NullMarked;
