package turbodos.z80.link;

import java.util.List;
import java.util.stream.Stream;

/** The items of one assembly or compilation, up to and including its end. */
record RelModule(String file, List<RelItem> items) {
    String name() {
        return all(RelItem.Kind.MODULE_NAME).map(RelItem::name).findFirst().orElse(file);
    }

    Stream<RelItem> all(RelItem.Kind kind) {
        return items.stream().filter(item -> item.kind() == kind);
    }

    int size(RelItem.Kind kind) {
        return all(kind).mapToInt(RelItem::value).max().orElse(0);
    }

    @Override
    public String toString() {
        return "module " + name() + " of " + file;
    }
}
