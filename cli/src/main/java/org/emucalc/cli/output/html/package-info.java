/** The pages of {@code --report}: self-contained HTML with inline SVG, and no script. */
package org.emucalc.cli.output.html;
