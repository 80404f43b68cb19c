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

DATA bits64<>+0(SB)/8, $1
DATA bits64<>+8(SB)/8, $2
DATA bits64<>+16(SB)/8, $4
DATA bits64<>+24(SB)/8, $8
GLOBL bits64<>(SB), RODATA|NOPTR, $32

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

// The mask of a block of 64-bit lanes waits in Y9, and moves on by a vector each time.
#define PART64(at) \
	VPAND    Y12, Y9, Y0 \
	VPSRLQ   $4, Y9, Y9 \
	VPCMPEQQ Y12, Y0, Y0 \
	VPAND    Y13, Y0, Y0 \
	VPADDQ   at(DI)(AX*8), Y0, Y0 \
	VMOVDQU  Y0, at(DI)(AX*8)

#define EACH64(STEP) \
	STEP(0) \
	STEP(32) \
	STEP(64) \
	STEP(96) \
	STEP(128) \
	STEP(160) \
	STEP(192) \
	STEP(224)

#define BLOCK64 \
	MOVL         (SI), AX \
	VPBROADCASTD 4(SI), Y9

// SIGNS64 shifts the four comparison results in Y0 into BX, from the top.
#define SIGNS64 \
	VMOVMSKPD Y0, R10 \
	ORL       R10, BX \
	RORL      $4, BX

#define RISE64(at) \
	PART64(at) \
	VPCMPGTQ Y11, Y0, Y0 \
	SIGNS64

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

#define ROW64 \
	ROW \
	VPBROADCASTQ X13, Y13 \
	VMOVDQU      bits64<>(SB), Y12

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

TEXT ·add64(SB), NOSPLIT, $0-32
	ROW64

loop:
	BLOCK64
	EACH64(PART64)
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

TEXT ·addAndMeet64(SB), NOSPLIT, $0-56
	ROW64
	MOVQ set+32(FP), R9
	MOVQ out+40(FP), DX

loop:
	BLOCK64
	EACH64(PART64)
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

TEXT ·addAndRise64(SB), NOSPLIT, $0-48
	ROW64
	MOVQ  out+32(FP), DX
	VPXOR Y11, Y11, Y11

loop:
	BLOCK64
	XORL BX, BX
	EACH64(RISE64)
	ANDL 4(SI), BX
	LIST
	NEXT
	MOVQ R8, ret+40(FP)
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

// AVX2 has no minimum or maximum of 64-bit lanes, so these compare and blend.

#define CAPPED64(at) \
	VMOVDQU   at(DI)(AX*8), Y0 \
	VMOVDQU   at(SI)(AX*8), Y1 \
	VPCMPGTQ  Y1, Y0, Y2 \
	VBLENDVPD Y2, Y1, Y0, Y0

#define RAISE64(from, to) \
	VPCMPGTQ  to, from, Y2 \
	VBLENDVPD Y2, from, to, to

// Two running maxima take turns, since each step waits for the one before.
#define GREATEST64(at) \
	CAPPED64(at) \
	RAISE64(Y0, Y8) \
	VMOVDQA Y8, Y0 \
	VMOVDQA Y7, Y8 \
	VMOVDQA Y0, Y7

#define TIES64(at) \
	CAPPED64(at) \
	VPCMPEQQ Y8, Y0, Y0 \
	SIGNS64

TEXT ·best64(SB), NOSPLIT, $0-40
	MOVQ    values+0(FP), DI
	MOVQ    caps+8(FP), SI
	MOVQ    count+16(FP), CX
	MOVQ    out+24(FP), DX
	XORQ    R8, R8
	XORQ    AX, AX
	CAPPED64(0)
	VMOVDQU Y0, Y7
	VMOVDQU Y0, Y8

greatest:
	EACH64(GREATEST64)
	UNTIL_END(greatest)
	RAISE64(Y7, Y8)
	VPERM2I128 $1, Y8, Y8, Y0
	RAISE64(Y0, Y8)
	VPSHUFD    $0x4e, Y8, Y0
	RAISE64(Y0, Y8)
	XORQ       AX, AX

ties:
	XORL BX, BX
	EACH64(TIES64)
	LIST
	UNTIL_END(ties)
	VZEROUPPER
	MOVQ R8, ret+32(FP)
	RET
