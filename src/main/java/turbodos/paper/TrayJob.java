package turbodos.paper;

import java.time.Instant;

/** A finished job in the {@link Tray}. Later jobs have higher ids; the size is in bytes. */
public record TrayJob(long id, String name, String owner, char printer, Instant time, long size) {}
