"""Runs a program of gates on *rows* of bits. Compiled code gets the twin in `kernel.pxd`.

An operation is four numbers: its row times 4 plus its kind, and three operands, each twice a row
plus 1 for its negation. It never reads its own row. An XOR ignores the signs, a majority that of
its third operand, and an AND all of the third.
"""

from blockelim.simplification.arithmetic import ROW_WORDS

AND, XOR, MAJORITY = 0, 1, 2


def run_program(program: memoryview, size: int, rows: memoryview) -> None:
    data, width = rows.cast("B"), 8 * ROW_WORDS
    full = (1 << 8 * width) - 1

    def read(operand: int, is_signed: bool) -> int:
        bits = int.from_bytes(data[operand // 2 * width : (operand // 2 + 1) * width], "little")
        return bits ^ full if is_signed and operand & 1 else bits

    for place in range(0, size, 4):
        row, kind = divmod(program[place], 4)
        one, two = read(program[place + 1], kind != XOR), read(program[place + 2], kind != XOR)
        if kind == AND:
            bits = one & two
        else:
            three = read(program[place + 3], False)
            bits = one ^ two ^ three if kind == XOR else one & two | three & (one | two)
        data[row * width : (row + 1) * width] = bits.to_bytes(width, "little")
