#pragma once

#include <stdexcept>
#include <string>

namespace linsets {

enum class ErrorKind {
  Input,       ///< The data is at fault.
  Usage,       ///< An option or a request is at fault.
  Impossible,  ///< Both are sound, but what they ask for does not exist.
  Solver,      ///< GLPK stopped with an error.
};

/// A failure with a message for the user: where, why, and what to do.
class Error : public std::runtime_error {
 public:
  Error(ErrorKind kind, const std::string& message) : std::runtime_error(message), kind_(kind) {}
  ErrorKind kind() const { return kind_; }

 private:
  ErrorKind kind_;
};

}  // namespace linsets
