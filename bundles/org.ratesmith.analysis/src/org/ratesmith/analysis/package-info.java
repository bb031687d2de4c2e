/** Runs a scenario from end to end, for both front ends. */
@NonNullByDefault
package org.ratesmith.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
