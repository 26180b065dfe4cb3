/** Verifies fields and works out what they prove. It uses nothing of the formulations or the optimiser. */
@NullMarked
package dev.brink.ground.check;

import org.jspecify.annotations.NullMarked;
