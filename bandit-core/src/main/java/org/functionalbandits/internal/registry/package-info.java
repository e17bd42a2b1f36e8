/** Looks up what the plugins provide, by the names that users write. */
@NullMarked
package org.functionalbandits.internal.registry;

import org.jspecify.annotations.NullMarked;
