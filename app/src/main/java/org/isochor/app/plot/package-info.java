/** The standard diagrams of a fluid, for any models, over the data. */
package org.isochor.app.plot;
