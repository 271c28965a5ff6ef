package turbodos.kernel.calls;

/** Records sent between processors: functions 118 to 120. */
public interface Network {
    /** Drops the links to other masters, which reconnect when next used, and all undelivered records. */
    boolean reset();

    boolean send(int processor, byte[] record);

    /** Waits for a record from a processor, or with FFH from any. */
    boolean receive(int processor, byte[] record);
}
