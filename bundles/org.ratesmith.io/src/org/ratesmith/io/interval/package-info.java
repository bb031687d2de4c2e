/** Reads files of load and prices over time. */
@NonNullByDefault
package org.ratesmith.io.interval;

import org.eclipse.jdt.annotation.NonNullByDefault;
