/** What carries tension alone: fabric and cables, with the struts that hold them up. Forces are per length of fabric. */
@NullMarked
package dev.brink.structure.fabric;

import org.jspecify.annotations.NullMarked;
