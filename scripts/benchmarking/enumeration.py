"""The loop that tries all inputs, beside a plain one in C: `python -m benchmarking.enumeration`."""

import random
import subprocess
import tempfile
import time
from pathlib import Path

from blockelim.simplification.arithmetic.enumeration import Enumeration, steps_for
from blockelim.support.budget import Budget
from blockelim.support.vector import vector_of

INPUTS, GATES, ROWS, RUNS = 26, 2000, 120, 5
PLAIN_LOOP = """
#include <stdio.h>
#include <time.h>
typedef unsigned long long word;
word rows[ROWS][32] __attribute__((aligned(64)));
int gates[GATES][4];

int main(void) {
    for (int *number = gates[0]; scanf("%d", number) == 1; number++) {}
    clock_t start = clock();
    for (long block = 0; block < BLOCKS; block++)
        for (int gate = 0; gate < GATES; gate++) {
            const int one = gates[gate][1], two = gates[gate][2];
            word *out = rows[gates[gate][0] / 4], *a = rows[one >> 1], *b = rows[two >> 1];
            #pragma GCC ivdep
            for (int n = 0; n < 32; n++)
                out[n] = (a[n] ^ -(word)(one & 1)) & (b[n] ^ -(word)(two & 1));
        }
    printf("%f", (double)(clock() - start) / CLOCKS_PER_SEC);
}
"""


def and_gates() -> list[int]:
    """The last is always false, so that all values are tried."""
    rng, numbers = random.Random(0), []
    for _ in range(GATES - 1):
        row = rng.randrange(INPUTS + 1, ROWS)
        operands = rng.sample([n for n in range(2, 2 * ROWS) if n // 2 != row], 2)
        numbers += [4 * row, *operands, 0]
    return [*numbers, 4 * (ROWS - 1), 0, 0, 0]


def own_seconds(numbers: list[int]) -> float:
    budget = Budget(None, lambda: False)
    budget.allow(1 << 60)
    enumeration = Enumeration(vector_of(numbers), INPUTS, ROWS, budget)
    start = time.process_time()
    enumeration.search()
    assert enumeration.is_complete()
    return time.process_time() - start


def plain_seconds(numbers: list[int], *flags: str) -> float:
    sizes = [f"-DROWS={ROWS}", f"-DGATES={GATES}", f"-DBLOCKS={steps_for(INPUTS, 1)}"]
    with tempfile.TemporaryDirectory() as folder:
        program = str(Path(folder, "plain"))
        command = ["cc", "-O3", *flags, *sizes, "-xc", "-", "-o", program]
        subprocess.run(command, input=PLAIN_LOOP, text=True, check=True)
        return float(subprocess.check_output(program, input=" ".join(map(str, numbers)), text=True))


def main() -> None:
    numbers = and_gates()
    runs = [
        (own_seconds(numbers), plain_seconds(numbers), plain_seconds(numbers, "-mavx2"))
        for _ in range(RUNS)
    ]
    own, plain, vectorised = map(min, zip(*runs, strict=True))
    print(f"2^{INPUTS} inputs through {GATES} gates: {own:.2f} s")
    print(f"{own / plain:.2f} times plain C, and {own / vectorised:.2f} times C with AVX2")


if __name__ == "__main__":
    main()
