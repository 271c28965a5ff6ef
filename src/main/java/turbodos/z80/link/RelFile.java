package turbodos.z80.link;

/** A .REL file, which holds one module or, as a library, many. The name appears in errors. */
@SuppressWarnings("ArrayRecordComponent")
public record RelFile(String name, byte[] bytes) {}
