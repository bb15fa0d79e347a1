// The native JSON API as a filter, for comparing it with wasm: one request a line in, one answer a line out.
// A file named as the argument is passed as every request's bytes.
#include <fstream>
#include <iostream>
#include <iterator>
#include <string>

#include "json_api/json_api.hpp"

int main(int argc, char** argv) {
  std::string bytes;
  if (argc > 1) {
    std::ifstream file(argv[1], std::ios::binary);
    bytes.assign(std::istreambuf_iterator<char>(file), {});
  }
  std::ios::sync_with_stdio(false);
  for (std::string request; std::getline(std::cin, request);) {
    std::cout << linsets::json_api::call(linsets::json_api::allOperations(), request, bytes) << std::endl;
  }
}
