/** Units of measure and physical constants. */
package org.isochor.api.unit;
