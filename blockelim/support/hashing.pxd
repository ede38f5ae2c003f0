cdef inline unsigned long long wrapped(unsigned long long word) noexcept:
    return word

cdef inline unsigned long long scrambled(unsigned long long word) noexcept:
    word = (word + 1) * 0x9E3779B97F4A7C15ULL
    word = (word ^ word >> 32) * 0xD6E8FEB86659FD93ULL
    return word ^ word >> 32

cdef inline unsigned long long all_bits_if(long long bit) noexcept:
    return -bit
