; What the tour's programs share. Include it after the code.

BDOS    EQU     5
CR      EQU     13
LF      EQU     10
TAIL    EQU     80H             ; length, then text

; The function that PUT calls: 2 for the console, 5 for the printer.
DEVICE: DB      2

; Writes the character in A. Keeps BC, DE and HL.
PUT:    PUSH    BC
        PUSH    DE
        PUSH    HL
        LD      E,A
        LD      A,(DEVICE)
        LD      C,A
        CALL    BDOS
        POP     HL
        POP     DE
        POP     BC
        RET

; Writes the text at HL, up to a zero. Keeps BC and DE.
TEXT:   LD      A,(HL)
        OR      A
        RET     Z
        CALL    PUT
        INC     HL
        JR      TEXT

NEWLINE:
        LD      A,CR
        CALL    PUT
        LD      A,LF
        JR      PUT

; Writes HL in decimal, right-aligned in B columns.
NUMBER: LD      C,0             ; digits on the stack
NUM1:   LD      DE,10
        CALL    DIVIDE
        PUSH    AF
        INC     C
        DEC     B
        LD      A,H
        OR      L
        JR      NZ,NUM1
NUM2:   LD      A,' '
        CALL    PUT
        DJNZ    NUM2
NUM3:   POP     AF
        ADD     A,'0'
        CALL    PUT
        DEC     C
        JR      NZ,NUM3
        RET

; Divides HL by E, which is below 128, and leaves the remainder in A.
DIVIDE: PUSH    BC
        LD      B,16
        XOR     A
DIV1:   ADD     HL,HL
        RLA
        CP      E
        JR      C,DIV2
        SUB     E
        INC     L
DIV2:   DJNZ    DIV1
        POP     BC
        RET

; Waits for DE sixtieths of a second.
DELAY:  LD      C,125
        JP      BDOS
