/** What the heading of one column means: a quantity, a unit, a phase, an uncertainty. */
package org.isochor.engine.data.heading;
