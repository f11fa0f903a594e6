/** What an engine on another library's diagrams implements. */
package org.emucalc.mucalc.engine;
