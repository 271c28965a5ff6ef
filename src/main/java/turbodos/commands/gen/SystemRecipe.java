package turbodos.commands.gen;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import turbodos.commands.support.CommandFailure;
import turbodos.commands.support.Wording;
import turbodos.kernel.system.Configuration;
import turbodos.kernel.system.Parameter;
import turbodos.kernel.system.Resident;
import turbodos.kernel.system.SystemFile;
import turbodos.kernel.system.SystemModule;

/** Makes OSMASTER.SYS or OSLOAD.COM of the modules that are built in. */
final class SystemRecipe implements PatchLine.Symbols {
    private static final String LOADER = "STDLOADR";
    private static final Map<String, Set<SystemModule>> MODULES = modules();

    private Configuration configuration;

    private SystemRecipe(Set<SystemModule> modules) {
        configuration = new Configuration(modules, Map.of());
    }

    private static Map<String, Set<SystemModule>> modules() {
        Set<SystemModule> single = EnumSet.of(
                SystemModule.CMDINT, SystemModule.DOMGR, SystemModule.AUTLOD, SystemModule.FASLOD, SystemModule.COMMGR);
        Set<SystemModule> spooling = EnumSet.of(SystemModule.SPOOLR);
        spooling.addAll(single);
        Map<String, Set<SystemModule>> modules = new LinkedHashMap<>();
        modules.put("STDSINGL", single);
        modules.put("STDSPOOL", spooling);
        modules.put("STDMASTR", EnumSet.allOf(SystemModule.class));
        for (SystemModule module : SystemModule.values()) {
            modules.put(module.name(), EnumSet.of(module));
        }
        return modules;
    }

    static boolean isLoader(ModuleEntry entry) {
        return entry.name().equals(LOADER);
    }

    static boolean knows(ModuleEntry entry) {
        return MODULES.containsKey(entry.name());
    }

    static GenProduct loader(List<ModuleEntry> entries, List<PatchLine> patches, GenErrors errors) {
        for (ModuleEntry entry : entries) {
            if (!isLoader(entry)) {
                errors.add(entry.place() + ": " + LOADER + " stands alone. Remove " + entry.name() + ".");
            }
        }
        for (PatchLine patch : patches) {
            errors.add(patch.place() + ": The loader has no parameters. Patch " + patch.symbol()
                    + " in the system instead.");
        }
        return new GenProduct("COM", SystemFile.loader(), List.of(LOADER + " loader of " + SystemFile.NAME), List.of());
    }

    static GenProduct system(List<ModuleEntry> entries, List<PatchLine> patches, GenErrors errors) {
        Set<SystemModule> chosen = EnumSet.noneOf(SystemModule.class);
        for (ModuleEntry entry : entries) {
            if (!knows(entry)) {
                errors.add(entry.place() + ": " + entry.name() + " is not a system module. They are "
                        + String.join(", ", MODULES.keySet()) + ".");
            }
            chosen.addAll(MODULES.getOrDefault(entry.name(), Set.of()));
        }
        SystemRecipe recipe = new SystemRecipe(chosen);
        for (PatchLine patch : patches) {
            errors.at(patch.place(), () -> recipe.apply(patch));
        }
        if (!errors.any()) {
            recipe.configuration.problems().forEach(problem -> errors.add(problem + "."));
        }
        return new GenProduct(
                "SYS",
                SystemFile.of(recipe.configuration).bytes(),
                recipe.map(),
                Arrays.stream(Parameter.values()).map(recipe::describe).toList());
    }

    @Override
    public boolean has(String name) {
        return Arrays.stream(Parameter.values())
                .anyMatch(parameter -> parameter.name().equals(name));
    }

    /** A parameter has no address, so as a value it stands for its bytes. */
    @Override
    public byte[] value(String name, int offset) {
        Parameter parameter = Parameter.valueOf(name);
        if (offset >= parameter.room()) {
            throw noRoom(parameter);
        }
        return configuration.text(parameter).substring(offset).getBytes(ISO_8859_1);
    }

    private void apply(PatchLine patch) {
        if (!has(patch.symbol())) {
            throw new CommandFailure(patch.symbol() + " is not a parameter. They are "
                    + Arrays.stream(Parameter.values()).map(Parameter::name).collect(Collectors.joining(", ")) + ".");
        }
        Parameter parameter = Parameter.valueOf(patch.symbol());
        byte[] bytes = patch.bytes(this);
        if (patch.offset() + bytes.length > parameter.room()) {
            throw noRoom(parameter);
        }
        configuration = configuration.patched(parameter, patch.offset(), bytes);
    }

    private static CommandFailure noRoom(Parameter parameter) {
        return new CommandFailure(parameter + " has room for only " + Wording.count(parameter.room(), "byte") + " ("
                + parameter.meaning() + "). Numbers are hex.");
    }

    private List<String> map() {
        List<String> map = new ArrayList<>();
        map.add("Resident part at " + Wording.hex(Resident.BASE, 4) + "H, " + Resident.LENGTH + " bytes");
        for (SystemModule module : SystemModule.values()) {
            map.add(Wording.left(module.name(), 8)
                    + (configuration.has(module) ? "present  " : "absent   ")
                    + module.purpose());
        }
        return map;
    }

    /** A parameter the way a .PAR file would set it. */
    private String describe(Parameter parameter) {
        String value = configuration.text(parameter);
        if (parameter == Parameter.USRSOM) {
            value = value.replaceFirst("\0+$", "");
        }
        StringJoiner values = new StringJoiner(",", parameter + " = ", "");
        for (Matcher part = Pattern.compile("(?s)([ !#-~]{2,})|.").matcher(value); part.find(); ) {
            values.add(
                    part.group(1) != null
                            ? "\"" + part.group() + "\""
                            : Wording.hex(part.group().charAt(0), 2));
        }
        return values.toString();
    }
}
