package turbodos;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import turbodos.kernel.volume.VolumeInfo;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    /** From the top down; those on one level do not know each other. */
    private static final List<String> LEVELS =
            List.of("ui cli", "machine", "commands", "kernel", "terminal paper", "media", "z80", "text host");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> isSource(location.asURI().toString()))
            .importPackages("turbodos");

    private static boolean isSource(String classFile) {
        return Files.exists(Path.of(
                "src/main/java",
                classFile
                        .substring(classFile.lastIndexOf("/turbodos/") + 1)
                        .replaceFirst("(\\$.*|%24.*)?\\.class", ".java")));
    }

    @Test
    void importsRunOnlyDownward() {
        List<String> above = new ArrayList<>(List.of("turbodos"));
        for (String level : LEVELS) {
            List<String> packages = Stream.of(level.split(" "))
                    .map(name -> "turbodos." + name + "..")
                    .toList();
            above.addAll(packages);
            for (String one : packages) {
                noClasses()
                        .that()
                        .resideInAPackage(one)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(above.stream()
                                .filter(other -> !other.equals(one))
                                .toArray(String[]::new))
                        .check(CLASSES);
            }
        }
        classes().should().resideInAnyPackage(above.toArray(String[]::new)).check(CLASSES);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("turbodos.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheWindowKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("turbodos.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.controlsfx..", "org.fxmisc..", "org.kordamp..")
                .check(CLASSES);
    }

    @Test
    void commandsReachTheKernelOnlyThroughItsCalls() {
        noClasses()
                .that()
                .resideInAPackage("turbodos.commands..")
                .should()
                .dependOnClassesThat(resideInAPackage("turbodos.kernel..")
                        .and(resideOutsideOfPackages("turbodos.kernel.api", "turbodos.kernel.system"))
                        .and(not(equivalentTo(VolumeInfo.class))))
                .check(CLASSES);
    }

    @Test
    void everyPackageOpensWithItsContractAndIsNullMarked() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName().replace('.', '/'))
                        .distinct())
                .allSatisfy(folder -> assertThat(Path.of("src/main/java", folder, "package-info.java"))
                        .content()
                        .startsWith("/**")
                        .contains("@NullMarked"));
    }
}
