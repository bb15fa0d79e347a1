#pragma once

#include <string>

namespace linsets::lp {

/// GLPK keeps its memory, hooks and error state in one environment per thread, and recovers from an error
/// only by freeing all of it. This is a private one, which stands in for the thread's own only during our
/// calls. So a host that uses GLPK keeps its problems, hooks and settings.
class Environment {
 public:
  Environment();
  /// Frees everything that GLPK allocated in it.
  ~Environment();
  Environment(const Environment&) = delete;
  Environment& operator=(const Environment&) = delete;

  /// False where a host has linked a shared GLPK ahead of ours, which hides its environment. Our calls then
  /// run in the host's environment, under its hooks, and must free what they allocate.
  bool isPrivate() const { return block_ != nullptr; }

  /// While one of these lives, GLPK works in the environment, and throws its errors as std::bad_alloc or as
  /// an Error of kind Solver.
  class Scope {
   public:
    explicit Scope(const Environment& environment);
    ~Scope();
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;

   private:
    void* outer_;
  };

 private:
  void* block_ = nullptr;
  std::string output_;
};

}  // namespace linsets::lp
