/** OSMASTER.SYS: the configuration that GEN makes and start-up reads. Data only; nothing here runs. */
@NullMarked
package turbodos.kernel.system;

import org.jspecify.annotations.NullMarked;
