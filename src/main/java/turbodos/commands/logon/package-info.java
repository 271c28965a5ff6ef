/** Logging on and off. The kernel decides who may; this package only checks ids against USERID.SYS. */
@NullMarked
package turbodos.commands.logon;

import org.jspecify.annotations.NullMarked;
