/** The project that a plugin author starts from. */
package org.isochor.app.scaffold;
