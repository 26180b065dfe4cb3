/**
 * What every finite element shares. A node has six freedoms in global axes: three translations, then three spins. A
 * "nodal vector" lists them node by node.
 */
@NullMarked
package dev.brink.structure.element;

import org.jspecify.annotations.NullMarked;
