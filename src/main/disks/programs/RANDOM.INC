; Random numbers, from a 16-bit shift-and-xor generator.

SEED:   DW      1               ; never zero

; Starts from the time and the slave's number, so no two runs are alike.
RANDOMIZE:
        SYSTEM  73              ; H is this slave
        PUSH    HL
        SYSTEM  84              ; D hour, E minute, B second
        POP     HL
        LD      L,B
        ADD     HL,HL
        ADD     HL,HL
        LD      D,E
        LD      A,R
        LD      E,A
        ADD     HL,DE
        SET     7,H
        LD      (SEED),HL
        RET

; Gives in HL a number below BC, which is below 8000H. Keeps BC.
RANDOM: LD      HL,(SEED)
        LD      A,H             ; x = x xor (x shl 7) ...
        RRA
        LD      A,L
        RRA
        XOR     H
        LD      H,A
        LD      A,L
        RRA
        LD      A,H             ; ... xor (x shr 9) ...
        RRA
        XOR     L
        LD      L,A
        XOR     H               ; ... xor (x shl 8)
        LD      H,A
        LD      (SEED),HL
        CALL    DIVIDE
        EX      DE,HL
        RET
