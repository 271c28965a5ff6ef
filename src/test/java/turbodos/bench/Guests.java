package turbodos.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import turbodos.z80.asm.Assembler;
import turbodos.z80.asm.Assembly;

/** Programs and disks for the machines under measurement. */
final class Guests {
    private Guests() {}

    static byte[] assemble(String source) {
        Assembly assembly = Assembler.assemble(source);
        if (!assembly.errors().isEmpty()) {
            throw new IllegalStateException(assembly.errors().toString());
        }
        return assembly.code();
    }

    /** Copies files into a folder from wherever they are under {@code bench.corpus}: all from beside the first. */
    static Path borrow(Bench bench, Path folder, String... names) throws IOException {
        Path corpus = bench.setting("bench.corpus", "a folder that holds " + String.join(", ", names));
        try (Stream<Path> walk = Files.walk(corpus)) {
            Path home = walk.filter(
                            place -> Stream.of(names).allMatch(name -> Files.isRegularFile(place.resolve(name))))
                    .sorted()
                    .findFirst()
                    .orElseThrow(() ->
                            new Bench.Skipped("no folder under " + corpus + " holds " + String.join(", ", names)));
            for (String name : names) {
                Files.write(folder.resolve(name), Files.readAllBytes(home.resolve(name)));
            }
        }
        return folder;
    }

    /** Makes an image of a folder's files, and gives the value of {@code --drive} that puts it in B:. */
    static String driveB(Bench bench, Path folder, String format) throws Exception {
        String image = folder + ".img";
        bench.seconds(bench.turbodos("disk", "new", image, "--format", format), "");
        List<String> put = new ArrayList<>(List.of("disk", "put", image));
        try (Stream<Path> files = Files.list(folder)) {
            files.sorted().forEach(file -> put.add(folder.relativize(file).toString()));
        }
        bench.start(folder, bench.turbodos(put.toArray(String[]::new))).finish("");
        return "B=" + image;
    }

    static String driveB(Bench bench, Path folder) throws Exception {
        return driveB(bench, folder, "turbodos-8-dsdd");
    }
}
