/** What a Java program needs to describe its own arms. */
@NullMarked
package org.functionalbandits.arm;

import org.jspecify.annotations.NullMarked;
