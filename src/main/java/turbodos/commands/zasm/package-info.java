/** ZASM, which feeds files to the assembler and writes what it makes. */
@NullMarked
package turbodos.commands.zasm;

import org.jspecify.annotations.NullMarked;
