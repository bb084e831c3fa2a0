// How an error gets from C++ to a Scheme handler.
//
// No C++ exception may cross compiled code. Whatever fails leaves its error pending and returns
// kFailure; its caller completes its frame and calls raise_pending(), which calls the handlers.
#pragma once

#include <initializer_list>
#include <string_view>

#include "runtime/error.h"
#include "runtime/primitive.h"
#include "vm/machine.h"

namespace kwik {

// These make an error pending, and return kFailure.
Value fail(Value payload);
Value fail(ErrorKind kind, std::string_view message, std::initializer_list<Value> irritants = {});
// In a catch block. `who` names the primitive that threw, if one did. An exception that is not a
// Scheme error, such as an ExitRequest, ends the run.
Value fail_with_current_exception(std::string_view who = {}) noexcept;

// In a catch block: ends the run with the exception, whatever it is.
void fail_fatally() noexcept;

inline Value call_primitive(const Primitive& primitive, const Value* arguments,
                            std::size_t count) noexcept {
  try {
    return primitive.function(arguments, count);
  } catch (...) {
    return fail_with_current_exception(primitive.name);
  }
}

// Raises the pending error from the continuation at machine.sp, to which it never returns.
// `position` is that of the failed operation, if the newest frame does not tell.
Step raise_pending(SourcePosition position = {});

// Ends the run because no handler took `payload`.
Step halt_uncaught(Value payload);
// After Step::Halt: throws what ended the run, unless it ended well.
void rethrow_if_failed();

// The Scheme procedure that calls the current handler with a raised value.
void set_signal_procedure(Value procedure);

}  // namespace kwik
