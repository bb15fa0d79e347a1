// GLPK is compiled to call this in place of qsort, whose order of ties differs between glibc and musl.
#undef qsort

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <vector>

extern "C" void linsets_stable_qsort(void* base, size_t count, size_t size,
                                     int (*compare)(const void*, const void*)) {
  char* const items = static_cast<char*>(base);
  const std::vector<char> copy(items, items + count * size);
  std::vector<const char*> sorted(count);
  for (size_t i = 0; i < count; ++i) sorted[i] = &copy[i * size];
  std::stable_sort(sorted.begin(), sorted.end(),
                   [&](const char* a, const char* b) { return compare(a, b) < 0; });
  for (size_t i = 0; i < count; ++i) std::memcpy(items + i * size, sorted[i], size);
}
