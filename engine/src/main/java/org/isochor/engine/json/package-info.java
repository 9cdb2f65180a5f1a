/** JSON within limits, and the format of parameter sets. */
package org.isochor.engine.json;
