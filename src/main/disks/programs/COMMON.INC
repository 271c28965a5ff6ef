; What the programs on this disk share: text, numbers and the command tail.
; Include it first: it starts the program, and goes on at MAIN.

BDOS    EQU     5
TAIL    EQU     80H             ; its length, then what followed the command
BELL    EQU     7
BS      EQU     8
LF      EQU     10
CR      EQU     13
ESC     EQU     27

; Calls a function of the system, with an argument in DE if one is given.
SYSTEM  MACRO   function,argument
        IFNB    <argument>
        LD      DE,argument
        ENDIF
        LD      C,function
        CALL    BDOS
        ENDM

; Writes a text. Keeps BC, DE and HL.
SAY     MACRO   words
        CALL    INLINE
        DB      words,0
        ENDM

        ORG     100H

        LD      SP,(BDOS+1)     ; the top of our memory
        LD      HL,TAIL         ; copy the tail, since disk reads go there
        LD      C,(HL)
        LD      B,0
        INC     C
        LD      DE,LINE-1
        LDIR
        XOR     A
        LD      (DE),A
        JP      MAIN

        DB      0
LINE:   DS      130             ; the tail or an answer, ending in a zero
DEVICE: DB      2               ; what PUT calls: 2 console, 5 printer

; Writes the character in A. Keeps every register.
PUT:    PUSH    AF
        PUSH    BC
        PUSH    DE
        PUSH    HL
        LD      E,A
        LD      A,(DEVICE)
        LD      C,A
        CALL    BDOS
        POP     HL
        POP     DE
        POP     BC
        POP     AF
        RET

; Writes A spaces, or none.
SPACES: OR      A
        RET     Z
        PUSH    AF
        LD      A,' '
        CALL    PUT
        POP     AF
        DEC     A
        JR      SPACES

NEWLINE:
        SAY     <CR,LF>
        RET

; Writes the text at HL, and leaves HL past the zero that ends it.
TEXT:   LD      A,(HL)
        INC     HL
        OR      A
        RET     Z
        CALL    PUT
        JR      TEXT

; Writes the text that follows the call.
INLINE: EX      (SP),HL
        CALL    TEXT
        EX      (SP),HL
        RET

; Writes the text that follows the call on the console, and ends in failure.
FAIL:   LD      A,2
        LD      (DEVICE),A
        POP     HL
        CALL    TEXT
        CALL    NEWLINE
        SYSTEM  65              ; the rest of the command string is dropped
        RST     0

; Writes HL in decimal, right-aligned in at least A columns. Keeps BC, DE, HL.
NUMBER: PUSH    BC
        PUSH    DE
        PUSH    HL
        PUSH    AF
        LD      DE,0
        CALL    DIGITS
        POP     AF
        SUB     B
        CALL    NC,SPACES
        CALL    TEXT
        POP     HL
        POP     DE
        POP     BC
        RET

; Turns the 32 bits in DEHL into text at HL, with its length in B.
DIGITS: LD      BC,.end
        PUSH    BC
.next:  LD      C,10
        CALL    DIVLONG
        ADD     A,'0'
        EX      (SP),HL
        DEC     HL
        LD      (HL),A
        EX      (SP),HL
        LD      A,D
        OR      E
        OR      H
        OR      L
        JR      NZ,.next
        POP     HL
        LD      A,LOW .end
        SUB     L
        LD      B,A
        RET
        DS      10
.end:   DB      0

; Divides DEHL by C, which is below 128. The remainder is in A.
DIVLONG:
        LD      B,32
        XOR     A
.bit:   ADD     HL,HL
        RL      E
        RL      D
        RLA
        CP      C
        JR      C,.less
        SUB     C
        INC     L
.less:  DJNZ    .bit
        RET

; Divides HL by BC, which is below 8000H. The remainder is in DE.
DIVIDE: EX      DE,HL
        LD      HL,0
        LD      A,16
.bit:   SLA     E
        RL      D
        ADC     HL,HL
        SBC     HL,BC
        INC     E
        JR      NC,.fits
        ADD     HL,BC
        DEC     E
.fits:  DEC     A
        JR      NZ,.bit
        EX      DE,HL
        RET

; Moves IX past spaces, and gives the character there in A.
SKIP:   LD      A,(IX)
        CP      ' '
        RET     NZ
        INC     IX
        JR      SKIP

; Reads a decimal number at IX into DEHL, and moves IX past it.
; Carry if there is none, or it has more than nine digits.
PARSE:  CALL    SKIP
        LD      HL,0
        LD      D,H
        LD      E,L
        LD      B,H
.digit: LD      A,(IX)
        SUB     '0'
        CP      10
        JR      NC,.done
        INC     IX
        INC     B
        PUSH    BC
        PUSH    DE
        PUSH    HL
        CALL    .twice          ; ten times is twice (four times and once)
        CALL    .twice
        POP     BC
        ADD     HL,BC
        POP     BC
        EX      DE,HL
        ADC     HL,BC
        EX      DE,HL
        CALL    .twice
        LD      C,A
        LD      B,0
        ADD     HL,BC
        POP     BC
        JR      NC,.digit
        INC     DE
        JR      .digit
.done:  DEC     B
        LD      A,8
        CP      B
        RET
.twice: ADD     HL,HL
        RL      E
        RL      D
        RET

; Reads the tail's only argument, a number from 1 to 65535, into HL.
; Z if the tail has no argument; otherwise carry if it is anything else.
ARGUMENT:
        LD      IX,LINE
        CALL    .end
        RET     Z
        CALL    PARSE
        JR      C,.bad
        LD      A,D
        OR      E
        JR      NZ,.bad
        CALL    .end
        JR      NZ,.bad
        LD      A,H
        OR      L
        RET     NZ
.bad:   OR      1
        SCF
        RET
.end:   CALL    SKIP
        OR      A
        RET     Z
        CP      ';'
        RET

; Z if the letter in C is among the options that follow a semicolon.
OPTION: LD      HL,LINE
        LD      B,';'
        CALL    .find
        RET     NZ
        LD      B,C
.find:  LD      A,(HL)
        INC     HL
        CP      B
        RET     Z
        OR      A
        JR      NZ,.find
        INC     A
        RET

; Reads a line from the console in place of the tail.
ASK:    LD      HL,TAIL
        LD      (HL),40
        EX      DE,HL
        SYSTEM  10
        LD      HL,TAIL+1
        LD      C,(HL)
        LD      B,0
        INC     C
        LD      DE,LINE-1
        LDIR
        XOR     A
        LD      (DE),A
        JP      NEWLINE
