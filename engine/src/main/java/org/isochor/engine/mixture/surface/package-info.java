/** A mixture's equation taken as one phase: its derivatives, density roots and fugacities. */
package org.isochor.engine.mixture.surface;
