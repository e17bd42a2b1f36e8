/** Checks that a plugin keeps the API's contract. Extend {@link org.functionalbandits.testkit.PluginContract}. */
@NullMarked
package org.functionalbandits.testkit;

import org.jspecify.annotations.NullMarked;
