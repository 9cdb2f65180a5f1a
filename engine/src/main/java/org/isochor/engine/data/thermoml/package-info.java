/** ThermoML reports as data points. */
package org.isochor.engine.data.thermoml;
