/** A model bound to a fluid, and everything that can be computed from it. SI and molar. */
package org.isochor.api.thermo;
