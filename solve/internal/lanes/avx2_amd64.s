//go:build !purego

#include "textflag.h"

// Registers: DI values, SI the current block of the row, CX blocks left, AX the
// block's first vertex, DX out, R8 blocks listed, Y13 delta, Y12 each lane's own bit.

DATA bits16<>+0(SB)/8, $0x0008000400020001
DATA bits16<>+8(SB)/8, $0x0080004000200010
DATA bits16<>+16(SB)/8, $0x0800040002000100
DATA bits16<>+24(SB)/8, $0x8000400020001000
GLOBL bits16<>(SB), RODATA|NOPTR, $32

DATA bits32<>+0(SB)/8, $0x0000000200000001
DATA bits32<>+8(SB)/8, $0x0000000800000004
DATA bits32<>+16(SB)/8, $0x0000002000000010
DATA bits32<>+24(SB)/8, $0x0000008000000040
GLOBL bits32<>(SB), RODATA|NOPTR, $32

// order32 undoes the interleaving of two rounds of packing.
DATA order32<>+0(SB)/8, $0x0000000400000000
DATA order32<>+8(SB)/8, $0x0000000500000001
DATA order32<>+16(SB)/8, $0x0000000600000002
DATA order32<>+24(SB)/8, $0x0000000700000003
GLOBL order32<>(SB), RODATA|NOPTR, $32

// PART adds delta to the lanes of one vector whose bits are set, and leaves the sums in reg.
#define PART16(maskByte, at, reg) \
	VPBROADCASTW maskByte(SI), reg \
	VPAND        Y12, reg, reg \
	VPCMPEQW     Y12, reg, reg \
	VPAND        Y13, reg, reg \
	VPADDW       at(DI)(AX*2), reg, reg \
	VMOVDQU      reg, at(DI)(AX*2)

#define PART32(maskByte, at, reg) \
	VPBROADCASTB maskByte(SI), reg \
	VPAND        Y12, reg, reg \
	VPCMPEQD     Y12, reg, reg \
	VPAND        Y13, reg, reg \
	VPADDD       at(DI)(AX*4), reg, reg \
	VMOVDQU      reg, at(DI)(AX*4)

#define ADD16 \
	MOVL (SI), AX \
	PART16(4, 0, Y0) \
	PART16(6, 32, Y1)

#define ADD32 \
	MOVL (SI), AX \
	PART32(4, 0, Y0) \
	PART32(5, 32, Y1) \
	PART32(6, 64, Y2) \
	PART32(7, 96, Y3)

// MASK gathers a block's comparison results into the bits of BX.
#define MASK16 \
	VPACKSSWB Y1, Y0, Y0 \
	VPERMQ    $0xd8, Y0, Y0 \
	VPMOVMSKB Y0, BX

#define MASK32 \
	VPACKSSDW Y1, Y0, Y0 \
	VPACKSSDW Y3, Y2, Y2 \
	VPACKSSWB Y2, Y0, Y0 \
	VPERMD    Y0, Y10, Y0 \
	VPMOVMSKB Y0, BX

// LIST writes the block (AX, BX), and keeps it only if BX is not zero: no branch to mispredict.
#define LIST \
	MOVL AX, (DX)(R8*8) \
	MOVL BX, 4(DX)(R8*8) \
	NEGL BX \
	ADCQ $0, R8

#define MEET \
	MOVL AX, BX \
	SHRL $5, BX \
	MOVL (R9)(BX*4), BX \
	ANDL 4(SI), BX \
	LIST

#define NEXT \
	ADDQ $8, SI \
	DECQ CX \
	JNZ  loop \
	VZEROUPPER

#define ROW \
	MOVQ  values+0(FP), DI \
	MOVQ  row+8(FP), SI \
	MOVQ  blocks+16(FP), CX \
	VMOVQ delta+24(FP), X13 \
	XORQ  R8, R8

#define ROW16 \
	ROW \
	VPBROADCASTW X13, Y13 \
	VMOVDQU      bits16<>(SB), Y12

#define ROW32 \
	ROW \
	VPBROADCASTD X13, Y13 \
	VMOVDQU      bits32<>(SB), Y12

TEXT ·add16(SB), NOSPLIT, $0-32
	ROW16

loop:
	ADD16
	NEXT
	RET

TEXT ·add32(SB), NOSPLIT, $0-32
	ROW32

loop:
	ADD32
	NEXT
	RET

TEXT ·addAndMeet16(SB), NOSPLIT, $0-56
	ROW16
	MOVQ set+32(FP), R9
	MOVQ out+40(FP), DX

loop:
	ADD16
	MEET
	NEXT
	MOVQ R8, ret+48(FP)
	RET

TEXT ·addAndMeet32(SB), NOSPLIT, $0-56
	ROW32
	MOVQ set+32(FP), R9
	MOVQ out+40(FP), DX

loop:
	ADD32
	MEET
	NEXT
	MOVQ R8, ret+48(FP)
	RET

TEXT ·addAndRise16(SB), NOSPLIT, $0-48
	ROW16
	MOVQ  out+32(FP), DX
	VPXOR Y11, Y11, Y11

loop:
	ADD16
	VPCMPGTW Y11, Y0, Y0
	VPCMPGTW Y11, Y1, Y1
	MASK16
	ANDL     4(SI), BX
	LIST
	NEXT
	MOVQ     R8, ret+40(FP)
	RET

TEXT ·addAndRise32(SB), NOSPLIT, $0-48
	ROW32
	MOVQ    out+32(FP), DX
	VPXOR   Y11, Y11, Y11
	VMOVDQU order32<>(SB), Y10

loop:
	ADD32
	VPCMPGTD Y11, Y0, Y0
	VPCMPGTD Y11, Y1, Y1
	VPCMPGTD Y11, Y2, Y2
	VPCMPGTD Y11, Y3, Y3
	MASK32
	ANDL     4(SI), BX
	LIST
	NEXT
	MOVQ     R8, ret+40(FP)
	RET

// The searches for the best lane keep caps in SI and the count in CX. One pass
// finds the greatest capped value, in every lane of Y8; a second lists its ties.

#define CAPPED16 \
	VMOVDQU (DI)(AX*2), Y0 \
	VMOVDQU 32(DI)(AX*2), Y1 \
	VPMINSW (SI)(AX*2), Y0, Y0 \
	VPMINSW 32(SI)(AX*2), Y1, Y1

#define CAPPED32 \
	VMOVDQU (DI)(AX*4), Y0 \
	VMOVDQU 32(DI)(AX*4), Y1 \
	VMOVDQU 64(DI)(AX*4), Y2 \
	VMOVDQU 96(DI)(AX*4), Y3 \
	VPMINSD (SI)(AX*4), Y0, Y0 \
	VPMINSD 32(SI)(AX*4), Y1, Y1 \
	VPMINSD 64(SI)(AX*4), Y2, Y2 \
	VPMINSD 96(SI)(AX*4), Y3, Y3

#define SPREAD(MAX) \
	VPERM2I128 $1, Y8, Y8, Y0 \
	MAX        Y0, Y8, Y8 \
	VPSHUFD    $0x4e, Y8, Y0 \
	MAX        Y0, Y8, Y8 \
	VPSHUFD    $0xb1, Y8, Y0 \
	MAX        Y0, Y8, Y8

#define UNTIL_END(label) \
	ADDQ $32, AX \
	CMPQ AX, CX \
	JLT  label

TEXT ·best16(SB), NOSPLIT, $0-40
	MOVQ    values+0(FP), DI
	MOVQ    caps+8(FP), SI
	MOVQ    count+16(FP), CX
	MOVQ    out+24(FP), DX
	XORQ    R8, R8
	XORQ    AX, AX
	CAPPED16
	VMOVDQU Y0, Y8

greatest:
	CAPPED16
	VPMAXSW Y1, Y0, Y0
	VPMAXSW Y0, Y8, Y8
	UNTIL_END(greatest)
	SPREAD(VPMAXSW)
	VPSRLD       $16, Y8, Y0
	VPMAXSW      Y0, Y8, Y8
	VPBROADCASTW X8, Y8
	XORQ         AX, AX

ties:
	CAPPED16
	VPCMPEQW Y8, Y0, Y0
	VPCMPEQW Y8, Y1, Y1
	MASK16
	LIST
	UNTIL_END(ties)
	VZEROUPPER
	MOVQ     R8, ret+32(FP)
	RET

TEXT ·best32(SB), NOSPLIT, $0-40
	MOVQ    values+0(FP), DI
	MOVQ    caps+8(FP), SI
	MOVQ    count+16(FP), CX
	MOVQ    out+24(FP), DX
	VMOVDQU order32<>(SB), Y10
	XORQ    R8, R8
	XORQ    AX, AX
	CAPPED32
	VMOVDQU Y0, Y8

greatest:
	CAPPED32
	VPMAXSD Y1, Y0, Y0
	VPMAXSD Y3, Y2, Y2
	VPMAXSD Y2, Y0, Y0
	VPMAXSD Y0, Y8, Y8
	UNTIL_END(greatest)
	SPREAD(VPMAXSD)
	XORQ    AX, AX

ties:
	CAPPED32
	VPCMPEQD Y8, Y0, Y0
	VPCMPEQD Y8, Y1, Y1
	VPCMPEQD Y8, Y2, Y2
	VPCMPEQD Y8, Y3, Y3
	MASK32
	LIST
	UNTIL_END(ties)
	VZEROUPPER
	MOVQ     R8, ret+32(FP)
	RET
