/** Models in files: what a reference names, and saved fits. */
package org.isochor.engine.store;
