// The JSON API as a plain C export. Answers and progress reports leave through callbacks on the module,
// so JavaScript never holds or frees a result.
#include <emscripten.h>

#include <cstddef>
#include <exception>
#include <string>
#include <string_view>

#include "json_api/json_api.hpp"

// clang-format off
EM_JS(void, linsets_progress, (const char* text, size_t size), { Module["onProgress"](text, size); })
EM_JS(void, linsets_answer, (const char* text, size_t size), { Module["onAnswer"](text, size); })
// clang-format on

extern "C" EMSCRIPTEN_KEEPALIVE void linsets_call(const char* request, size_t requestSize, const char* bytes,
                                                  size_t byteCount) {
  // The default handler throws into JavaScript, which C++ catches, and so terminates again without end.
  std::set_terminate([] { __builtin_trap(); });
  const std::string answer = linsets::json_api::call(
      linsets::json_api::LINSETS_OPERATIONS(), {request, requestSize}, {bytes, byteCount},
      [](std::string_view report) { linsets_progress(report.data(), report.size()); });
  linsets_answer(answer.data(), answer.size());
}
