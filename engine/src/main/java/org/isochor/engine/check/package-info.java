/** The conformance kit. */
package org.isochor.engine.check;
