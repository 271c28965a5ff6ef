package turbodos.machine.debug;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import turbodos.z80.Z80;

/** The registers that can be seen and set. */
public enum Register {
    AF(Z80::af, Z80::setAf),
    BC(Z80::bc, Z80::setBc),
    DE(Z80::de, Z80::setDe),
    HL(Z80::hl, Z80::setHl),
    IX(Z80::ix, Z80::setIx),
    IY(Z80::iy, Z80::setIy),
    SP(Z80::sp, Z80::setSp),
    PC(Z80::pc, Z80::setPc),
    AF2(Z80::af2, Z80::setAf2),
    BC2(Z80::bc2, Z80::setBc2),
    DE2(Z80::de2, Z80::setDe2),
    HL2(Z80::hl2, Z80::setHl2),
    IR(cpu -> cpu.i() << 8 | cpu.r(), (cpu, value) -> {
        cpu.setI(value >> 8);
        cpu.setR(value);
    });

    @SuppressWarnings("ImmutableEnumChecker") // Both are functions without state.
    private final ToIntFunction<Z80> getter;

    @SuppressWarnings("ImmutableEnumChecker")
    private final ObjIntConsumer<Z80> setter;

    Register(ToIntFunction<Z80> getter, ObjIntConsumer<Z80> setter) {
        this.getter = getter;
        this.setter = setter;
    }

    /** As Zilog writes it. */
    public String title() {
        return name().replace('2', '\'');
    }

    static Map<Register, Integer> all(Z80 cpu) {
        Map<Register, Integer> values = new EnumMap<>(Register.class);
        for (Register register : values()) {
            values.put(register, register.getter.applyAsInt(cpu));
        }
        return Collections.unmodifiableMap(values);
    }

    void set(Z80 cpu, int value) {
        setter.accept(cpu, value);
    }
}
