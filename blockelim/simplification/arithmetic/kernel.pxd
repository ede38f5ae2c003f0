cdef extern from *:
    """
    typedef unsigned long long bits;
    #define EACH_WORD(value) for (int n = 0; n < 32; n++) out[n] = value
    #define ROWS_RUNNER(name) static void name(const int *op, const int *end, bits *rows) { \\
        for (; op < end; op += 4) { \\
            bits *out = rows + 32L * (op[0] >> 2); \\
            const bits *a = rows + 32L * (op[1] >> 1), *b = rows + 32L * (op[2] >> 1); \\
            const bits *c = rows + 32L * (op[3] >> 1); \\
            const bits not_a = -(bits)(op[1] & 1), not_b = -(bits)(op[2] & 1); \\
            if ((op[0] & 3) == 0) { APART EACH_WORD((a[n] ^ not_a) & (b[n] ^ not_b)); } \\
            else if ((op[0] & 3) == 1) { APART EACH_WORD(a[n] ^ b[n] ^ c[n]); } \\
            else { APART EACH_WORD(c[n] ^ ((a[n] ^ not_a ^ c[n]) & (b[n] ^ not_b ^ c[n]))); } \\
        } }
    #if defined(__clang__)
    #define APART _Pragma("clang loop vectorize(assume_safety)")
    #elif defined(__GNUC__)
    #define APART _Pragma("GCC ivdep")
    #else
    #define APART
    #endif
    ROWS_RUNNER(run_portably)
    #if defined(__GNUC__) && defined(__x86_64__)
    __attribute__((target("avx2"))) ROWS_RUNNER(run_with_avx2)
    #define run_rows (__builtin_cpu_supports("avx2") ? run_with_avx2 : run_portably)
    #else
    #define run_rows run_portably
    #endif
    """
    void run_rows(const int *first, const int *end, unsigned long long *rows) noexcept

cdef inline void run_program(int[::1] program, long size, unsigned long long[::1] rows) noexcept:
    run_rows(&program[0], &program[0] + size, &rows[0])
