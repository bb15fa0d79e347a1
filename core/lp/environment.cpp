#include "lp/environment.hpp"

#include <glpk.h>

#include <new>

#include "model/error.hpp"

// The thread's current environment. GLPK declares these only in a private header, env/env.h.
// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" void* _glp_tls_get_ptr();
extern "C" void _glp_tls_set_ptr(void* environment);
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)

namespace linsets::lp {

Environment::Scope::Scope(const Environment& environment) : outer_(_glp_tls_get_ptr()) {
  _glp_tls_set_ptr(environment.block_);
}

Environment::Scope::~Scope() { _glp_tls_set_ptr(outer_); }

Environment::Environment() {
  const Scope scope(*this);
  if (glp_init_env() > 1) throw std::bad_alloc();
  block_ = _glp_tls_get_ptr();
  if (!isPrivate()) return;
  glp_term_hook(
      [](void* output, const char* text) {
        *static_cast<std::string*>(output) += text;
        return 1;
      },
      &output_);
  glp_term_out(GLP_OFF);
  glp_error_hook(
      [](void* output) {
        const std::string& text = *static_cast<std::string*>(output);
        if (text.find("no memory available") != std::string::npos) throw std::bad_alloc();
        throw Error(ErrorKind::Solver, "GLPK stopped: " + text.substr(0, text.find('\n')) +
                                           ". The heuristic solver does without it.");
      },
      &output_);
}

Environment::~Environment() {
  const Scope scope(*this);
  if (isPrivate()) glp_free_env();
}

}  // namespace linsets::lp
