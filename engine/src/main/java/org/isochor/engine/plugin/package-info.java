/** Finds, loads and names plugins. */
package org.isochor.engine.plugin;
