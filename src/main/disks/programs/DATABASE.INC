; DATABASE.DAT, on the default drive, as INITIAL, UPDATE and CHECKSUM use it.
; Record 0 says how many records follow. Each holds a number as text, padded
; with spaces, so that a BASIC program can share the file.

MOST    EQU     30000           ; records
RECORD  EQU     80H             ; where the system reads and writes

FILE:   DB      0,'DATABASEDAT'
        DS      21
.place: DS      3               ; the record of a random read or write
RECORDS:
        DW      0

; Opens the file and reads its header into RECORDS.
OPEN:   SYSTEM  15,FILE
        INC     A
        JR      NZ,.found
        CALL    FAIL
        DB      'There is no DATABASE.DAT on this drive. '
        DB      'INITIAL makes one.',0
.found: LD      HL,0
        CALL    FETCH
        LD      (RECORDS),HL
        DEC     HL
        LD      BC,-MOST
        ADD     HL,BC
        SBC     A,A
        OR      D
        OR      E
        RET     Z
DAMAGED:
        CALL    FAIL
        DB      'DATABASE.DAT is damaged. INITIAL makes a new one.',0

; Reads the number in record HL into DEHL.
FETCH:  LD      (FILE.place),HL
        SYSTEM  33,FILE
        OR      A
        JR      NZ,DAMAGED
        LD      IX,RECORD
        CALL    PARSE
        JR      C,DAMAGED
        RET

; Writes DEHL to the record that FILE.place names.
STORE:  CALL    DIGITS
        PUSH    HL
        LD      HL,RECORD
.blank: LD      (HL),' '
        INC     L
        JR      NZ,.blank
        POP     HL
        LD      DE,RECORD+1
        LD      C,B
        LD      B,0
        LDIR
        SYSTEM  34,FILE
        OR      A
        RET     Z
REFUSED:
        CALL    FAIL
        DB      'DATABASE.DAT cannot be written. Is it in use, or is '
        DB      'the disk full or protected?',0

CLOSE:  SYSTEM  16,FILE
        INC     A
        JR      Z,REFUSED
        RET
