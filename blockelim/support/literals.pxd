cdef inline int variable_of(int literal) noexcept:
    return literal >> 1

cdef inline int is_negative(int literal) noexcept:
    return literal & 1

cdef inline int positive(int variable) noexcept:
    return 2 * variable

cdef inline int signed_like(int literal, int variable) noexcept:
    return 2 * variable + (literal & 1)

cdef inline int signature_bit(int literal) noexcept:
    return 1 << variable_of(literal) % 31
