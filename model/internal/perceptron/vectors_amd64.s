//go:build !purego

#include "textflag.h"

// These compare a key with all those of its bucket at once. A key is absent
// about as often as not, so they branch only when a bucket has overflowed.

#define BUCKETS DI
#define COUNT   R8
#define KEY     SI
#define END     R9
#define WIDTH   R10
#define LANES   R11 // a bit for each lane that holds a key: slot s is in lane 6-s
#define ZEROS   R12

GLOBL zeros<>(SB), RODATA|NOPTR, $16

// HOME sets AX to the first bucket of the key at an address.
#define HOME(address) \
	MOVL  (address), AX; \
	IMULQ COUNT, AX;     \
	SHRQ  $32, AX;       \
	SHLQ  $6, AX;        \
	ADDQ  BUCKETS, AX

// START takes the number of keys in END and of slots in CX. It asks for every
// key's bucket, and waits for none.
#define START \
	LEAQ       (KEY)(END*4), END;  \
	LEAQ       zeros<>(SB), ZEROS; \
	MOVL       $0x3f80, LANES;     \
	SHRL       CX, LANES;          \
	ANDL       $0x7f, LANES;       \
	MOVQ       KEY, BX;            \
prefetch:                          \
	HOME(BX);                      \
	PREFETCHT0 (AX);               \
	ADDQ       $4, BX;             \
	CMPQ       BX, END;            \
	JB         prefetch

// FIND sets AX to the key's value, or to ZEROS. A free slot has key 0 and a
// value of zeros, so it does no harm to match it.
#define FIND \
	HOME(KEY);                    \
	VPBROADCASTD (KEY), Y1;       \
bucket:                           \
	VPCMPEQD     32(AX), Y1, Y2;  \
	VMOVMSKPS    Y2, BX;          \
	ANDL         LANES, BX;       \
	MOVBLZX      61(AX), DX;      \
	CMPL         BX, DX;          \
	JB           overflow;        \
	BSRL         BX, CX;          \
	MOVL         $6, DX;          \
	SUBL         CX, DX;          \
	IMULL        WIDTH, DX;       \
	ADDQ         DX, AX;          \
	TESTL        BX, BX;          \
	CMOVQEQ      ZEROS, AX

// OVERFLOW takes FIND on to the next bucket.
#define OVERFLOW \
overflow:                \
	ADDQ    $64, AX;     \
	MOVQ    COUNT, DX;   \
	SHLQ    $6, DX;      \
	ADDQ    BUCKETS, DX; \
	CMPQ    AX, DX;      \
	CMOVQEQ BUCKETS, AX; \
	JMP     bucket

// func sumRows(buckets []bucket, keys []Key, width, slots int, sums *[8]int32)
TEXT ·sumRows(SB), NOSPLIT, $0-72
	MOVQ  buckets_base+0(FP), BUCKETS
	MOVQ  buckets_len+8(FP), COUNT
	MOVQ  keys_base+24(FP), KEY
	MOVQ  keys_len+32(FP), END
	MOVQ  width+48(FP), WIDTH
	MOVQ  slots+56(FP), CX
	START
	VPXOR Y0, Y0, Y0

next:
	FIND
	VPMOVSXWD (AX), Y2
	VPADDD    Y2, Y0, Y0
	ADDQ      $4, KEY
	CMPQ      KEY, END
	JB        next

	MOVQ    sums+64(FP), AX
	VMOVDQU Y0, (AX)
	VZEROUPPER
	RET
	OVERFLOW

// func listRows(buckets []bucket, keys []Key, width, slots int, found []extent, cells []cell) int
TEXT ·listRows(SB), NOSPLIT, $0-120
	MOVQ buckets_base+0(FP), BUCKETS
	MOVQ buckets_len+8(FP), COUNT
	MOVQ keys_base+24(FP), KEY
	MOVQ keys_len+32(FP), END
	MOVQ width+48(FP), WIDTH
	MOVQ slots+56(FP), CX
	MOVQ found_base+64(FP), R13
	MOVQ cells_base+88(FP), R14
	START

next:
	FIND
	MOVQ       (AX), DX
	MOVQ       DX, (R13)
	MOVL       DX, DX
	PREFETCHT0 (R14)(DX*4)

	// Keep the extent only if it has a length.
	LEAQ    8(R13), DX
	CMPW    4(AX), $0
	CMOVQNE DX, R13
	ADDQ    $4, KEY
	CMPQ    KEY, END
	JB      next

	SUBQ found_base+64(FP), R13
	SHRQ $3, R13
	MOVQ R13, ret+112(FP)
	VZEROUPPER
	RET
	OVERFLOW

// ADD adds eight weights of the spread copy that ends at AX.
#define ADD(offset, sum) \
	VPMOVSXWD offset(AX), Y8; \
	VPADDD    Y8, sum, sum

// func sumSpread(cells []cell, found []extent, sums *[spreadWidth]int32)
TEXT ·sumSpread(SB), NOSPLIT, $0-56
	MOVQ cells_base+0(FP), DI
	MOVQ found_base+24(FP), SI
	MOVQ found_len+32(FP), CX
	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1
	VPXOR Y2, Y2, Y2
	VPXOR Y3, Y3, Y3
	VPXOR Y4, Y4, Y4
	VPXOR Y5, Y5, Y5
	VPXOR Y6, Y6, Y6
	VPXOR Y7, Y7, Y7
	JMP  more

next:
	MOVL (SI), AX
	LEAQ (DI)(AX*4), AX
	ADD(-128, Y0)
	ADD(-112, Y1)
	ADD(-96, Y2)
	ADD(-80, Y3)
	ADD(-64, Y4)
	ADD(-48, Y5)
	ADD(-32, Y6)
	ADD(-16, Y7)
	ADDQ $8, SI

more:
	DECQ CX
	JGE  next

	MOVQ    sums+48(FP), AX
	VMOVDQU Y0, 0(AX)
	VMOVDQU Y1, 32(AX)
	VMOVDQU Y2, 64(AX)
	VMOVDQU Y3, 96(AX)
	VMOVDQU Y4, 128(AX)
	VMOVDQU Y5, 160(AX)
	VMOVDQU Y6, 192(AX)
	VMOVDQU Y7, 224(AX)
	VZEROUPPER
	RET
