/**
 * What a plugin implements. Start at {@link org.functionalbandits.api.BanditPlugin}.
 *
 * <p>Within a major version nothing here is removed, and an interface that plugins implement only gains methods that
 * have defaults. Interfaces marked "implemented by the core" may gain any method.
 */
@NullMarked
package org.functionalbandits.api;

import org.jspecify.annotations.NullMarked;
