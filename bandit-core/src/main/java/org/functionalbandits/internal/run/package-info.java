/** Carries out what the engine asks for: pulls arms, keeps the journal, watches the clock, and ranks data. */
@NullMarked
package org.functionalbandits.internal.run;

import org.jspecify.annotations.NullMarked;
