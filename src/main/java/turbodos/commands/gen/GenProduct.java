package turbodos.commands.gen;

import java.util.List;

/** What GEN makes: a file of some type, and the lines of its map and of its symbols. */
@SuppressWarnings("ArrayRecordComponent")
record GenProduct(String type, byte[] bytes, List<String> map, List<String> symbols) {}
