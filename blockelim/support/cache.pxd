cdef extern from *:
    """
    #if defined(__GNUC__)
    #define prefetch(item) __builtin_prefetch(&(item))
    #else
    #define prefetch(item) ((void)0)
    #endif
    """
    void prefetch(long item) noexcept
