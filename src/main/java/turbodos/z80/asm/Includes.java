package turbodos.z80.asm;

import java.util.Optional;

/** Where INCLUDE and INCBIN find their files. */
@FunctionalInterface
public interface Includes {
    Includes NONE = name -> Optional.empty();

    /** The file's bytes, or empty if there is no such file. The name is as the source gives it, in capitals. */
    Optional<byte[]> read(String name);
}
