/** Where a mixture's phases appear and merge: saturation, envelopes, critical points, diagrams. */
package org.isochor.engine.mixture.boundary;
