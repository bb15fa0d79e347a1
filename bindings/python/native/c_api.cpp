// The JSON API as plain C functions. The answer leaves through a callback, so the caller frees nothing.
#include <atomic>
#include <cstddef>
#include <string>

#include "json_api/json_api.hpp"

using Answer = void (*)(const char* text, std::size_t size);

/// Another thread may set `*stop` through `linsets_stop`, which ends a search as at its time limit.
extern "C" [[gnu::visibility("default")]] void linsets_call(const char* request, std::size_t requestSize,
                                                            const char* bytes, std::size_t byteCount,
                                                            int* stop, Answer answer) {
  namespace api = linsets::json_api;
  const std::string text =
      api::call(api::diagramOperations(), {request, requestSize}, {bytes, byteCount}, {},
                [stop] { return std::atomic_ref(*stop).load(std::memory_order_relaxed) != 0; });
  answer(text.data(), text.size());
}

extern "C" [[gnu::visibility("default")]] void linsets_stop(int* stop) {
  std::atomic_ref(*stop).store(1, std::memory_order_relaxed);
}
