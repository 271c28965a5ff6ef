package turbodos.z80;

/** Executes what the fast path hands back: the prefixes, and the rarer unprefixed instructions. */
abstract class CpuDispatch extends CpuLoop {
    CpuDispatch(byte[] memory, Ports ports) {
        super(memory, ports);
    }

    @Override
    final void execute() {
        do {
            int op = runCommon();
            switch (op) {
                case SLICE_ENDED -> {
                    return;
                }
                case 0xCB -> last = bits();
                case 0xED -> last = extended();
                case 0xDD, 0xFD -> last = indexed(op == 0xDD);
                case 0x76 -> { // HALT
                    halted = true;
                    last = op;
                    endSlice();
                }
                default -> {
                    uncommon(op);
                    last = op;
                }
            }
        } while (clock < 0);
    }

    private void uncommon(int op) {
        switch (op) {
            case 0x1E, 0x2E -> setRegister(op >> 3, fetch());
            case 0x02 -> storeA(memory, bc());
            case 0x2F -> complement();
            case 0xD9 -> exchangeBanks();
            case 0x08 -> { // EX AF,AF'
                int old = af();
                setAf(af2);
                af2 = old;
            }
            case 0x27 -> decimalAdjust();
            case 0x31 -> sp = fetchWord();
            case 0x33 -> sp++;
            case 0x3B -> sp--;
            case 0xCE -> addWithCarry(fetch());
            case 0xDE -> subWithCarry(fetch());
            case 0x0A -> loadA(memory, bc());
            case 0xF3, 0xFB -> setIff1(op == 0xFB); // DI and EI
            case 0xD3 -> { // OUT (n),A
                int port = a << 8 | fetch();
                ports.out(port, a);
                memptr = a << 8 | ((port + 1) & 0xFF);
            }
            case 0xDB -> { // IN A,(n)
                int port = a << 8 | fetch();
                a = ports.in(port) & 0xFF;
                memptr = port + 1;
            }
            default -> regular(op);
        }
    }

    /** The families whose operands are bit fields of the opcode. */
    private void regular(int op) {
        int row = op >> 3;
        switch (op >> 6) {
            case 0 -> setRegister(row, (op & 1) == 0 ? inc(register(row)) : dec(register(row)));
            case 1 -> setRegister(row, register(op));
            case 2 -> operate(row, register(op));
            default -> { // RST
                push(memory, pc);
                pc = memptr = op & 0x38;
            }
        }
    }

    private void exchangeBanks() {
        int oldBc = bc();
        int oldDe = de;
        int oldHl = hl;
        setBc(bc2);
        de = de2;
        hl = hl2;
        bc2 = oldBc;
        de2 = oldDe;
        hl2 = oldHl;
    }
}
