/** Carries out what the engine asks for: pulls arms, keeps the journal, watches the clock, and ranks data. */
@NullMarked
package org.functionalbandits.internal.driver;

import org.jspecify.annotations.NullMarked;
