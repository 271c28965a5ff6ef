; What the games share: an ANSI screen, keys, the score and the passing of
; time. A game supplies LOOKS, a list of texts that PAINT chooses from.
;
; Time comes from the system's delay call, not from counting, so a game runs
; at the same speed on any processor and leaves it free between moves.

UP      EQU     1
DOWN    EQU     2
LEFT    EQU     3
RIGHT   EQU     4

; Writes a text at a row and a column, counted from 1.
PLACE   MACRO   row,column,words
        LD      HL,row*256+column
        CALL    GOTO
        SAY     <words>
        ENDM

SCORE:  DW      0
BEST:   DW      0
ESCAPED:
        DB      0               ; whether a cursor key's sequence has begun

; Takes over the screen. A number in the tail always gives the same game.
BEGIN:  CALL    RANDOMIZE
        CALL    ARGUMENT
        JR      Z,.screen
        JR      NC,.seed
        CALL    FAIL
        DB      'Give a game number from 1 to 65535, or nothing.',0
.seed:  LD      (SEED),HL
.screen:
        SYSTEM  110,QUIT        ; an abort tidies up too
        SAY     <ESC,'[?25l'>   ; no cursor
        RET

CLEAR:  SAY     <ESC,'[m',ESC,'[2J'>
        RET

QUIT:   PLACE   24,1,<ESC,'[m',ESC,'(B',ESC,'[K',ESC,'[?25h',CR>
        SAY     'Best score: '
        LD      HL,(BEST)
        XOR     A
        CALL    NUMBER
        CALL    NEWLINE
        RST     0

; Moves the cursor to row H, column L. Keeps BC, DE and HL.
GOTO:   PUSH    HL
        SAY     <ESC,'['>
        LD      L,H
        CALL    .write
        SAY     ';'
        POP     HL
        PUSH    HL
        CALL    .write
        SAY     'H'
        POP     HL
        RET
.write: PUSH    BC
        LD      A,L
        LD      B,'0'-1
.tens:  INC     B
        SUB     10
        JR      NC,.tens
        LD      C,A
        LD      A,B
        CALL    PUT
        LD      A,C
        ADD     A,'0'+10
        POP     BC
        JP      PUT

; Draws look number A at row H, column L. Keeps BC and DE.
PAINT:  PUSH    BC
        PUSH    AF
        CALL    GOTO
        POP     AF
        LD      HL,LOOKS
.find:  OR      A
        JR      Z,.found
        PUSH    AF
        XOR     A
        LD      B,A
        LD      C,A
        CPIR
        POP     AF
        DEC     A
        JR      .find
.found: CALL    TEXT
        SAY     <ESC,'[m'>
        POP     BC
        RET

; Empties the bottom line and leaves the cursor there, for a message.
FOOTER: PLACE   24,1,<ESC,'[K'>
        RET

; Adds DE to the score.
AWARD:  LD      HL,(SCORE)
        ADD     HL,DE
        JR      NC,.store
        LD      HL,0FFFFH
.store: LD      (SCORE),HL
        LD      DE,(BEST)
        OR      A
        SBC     HL,DE
        RET     C
        ADD     HL,DE
        LD      (BEST),HL
        RET

; Waits for E sixtieths of a second.
SLEEP:  LD      D,0
        SYSTEM  125
        RET

; Lets a sixtieth of a second pass, and gives a key in A, or 0.
; P and Q are dealt with here.
TICK:   LD      E,1
        CALL    SLEEP
.poll:  SYSTEM  6,0FFH
        OR      A
        RET     Z
        CALL    DECODE
        JR      Z,.poll
        CP      'P'
        RET     NZ
        CALL    FOOTER
        SAY     '  Paused. Press any key.'
        CALL    WAITKEY
        CALL    FOOTER
        XOR     A
        RET

; Waits for a key, and gives it in A.
WAITKEY:
        CALL    .bios
        CALL    DECODE
        JR      Z,WAITKEY
        RET
.bios:  LD      HL,(1)          ; the BIOS's warm start
        LD      L,9             ; its console input
        JP      (HL)

; Lets E sixtieths pass, and forgets the keys that were pressed meanwhile.
DAZE:   CALL    SLEEP
.drain: SYSTEM  6,0FFH
        OR      A
        RET     Z
        CALL    DECODE
        JR      .drain

; Ends a game; returns if another is wanted.
GAMEOVER:
        CALL    FOOTER
        SAY     <'  ',ESC,'[1;7m GAME OVER ',ESC,'[m'>
        SAY     '  Return plays again, Q quits.'
.wait:  CALL    WAITKEY
        CP      CR
        JR      NZ,.wait
        LD      HL,0
        LD      (SCORE),HL
        RET

; Turns the byte in A into a direction or a capital. Z if it is only part
; of a key. Q and Ctrl-C quit.
DECODE: LD      HL,ESCAPED
        LD      B,(HL)
        LD      (HL),1
        CP      ESC
        RET     Z
        DEC     B
        JR      NZ,.plain
        CP      '['
        RET     Z
        CP      'O'
        RET     Z
        LD      (HL),0
        LD      HL,.arrows
        CALL    .search
        RET     NZ
.plain: LD      HL,ESCAPED
        LD      (HL),0
        CP      'a'
        JR      C,.upper
        SUB     'a'-'A'
.upper: CP      'Q'
        JP      Z,QUIT
        CP      'C'-40H
        JP      Z,QUIT
        LD      HL,.keys
        CALL    .search
        OR      A
        RET
.search:
        INC     (HL)            ; NZ if the list at HL translates A
        DEC     (HL)
        RET     Z
        CP      (HL)
        INC     HL
        LD      B,(HL)
        INC     HL
        JR      NZ,.search
        LD      A,B
        OR      A
        RET
.arrows:
        DB      'A',UP,'B',DOWN,'D',LEFT,'C',RIGHT,0
.keys:  DB      'W',UP,'S',DOWN,'A',LEFT,'D',RIGHT
        DB      5,UP,24,DOWN,19,LEFT,4,RIGHT ; WordStar's
        DB      11,UP,10,DOWN,8,LEFT,12,RIGHT ; the ADM-3A's
        DB      1,' ',2,' ',0
