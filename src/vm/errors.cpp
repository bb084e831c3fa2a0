#include "vm/errors.h"

#include <exception>
#include <new>

#include "vm/calls.h"
#include "vm/frames.h"

namespace kwik {
namespace {

struct Errors {
  gc::Root pending;
  gc::Root signal_procedure;
  // Only error objects carry a position, so the last raise's is kept here for other values.
  gc::Root last_raised = kAbsent;
  SourcePosition last_position;
  std::exception_ptr fatal;
};

Errors& errors() {
  static Errors state;
  return state;
}

// An error within a built-in library is reported at the program's call into it.
SourcePosition blame(SourcePosition position) {
  if (position.in_program()) return position;
  for_each_activation([&](const Activation& activation) {
    position = activation.position();
    return !position.in_program();
  });
  return position.in_program() ? position : SourcePosition();
}

Value fail_in(std::string_view who, Value payload) {
  if (!who.empty() && !who.starts_with('%') && ErrorObject::is(payload)) {
    const ErrorObject error(payload);
    // One with a position comes from other code that the primitive read or ran.
    if (error.who().is_false() && !error.position().known()) error.set_who(Symbol::intern(who));
  }
  return fail(payload);
}

}  // namespace

Value fail(Value payload) {
  errors().pending = payload;
  return kFailure;
}

Value fail(ErrorKind kind, std::string_view message, std::initializer_list<Value> irritants) {
  return fail(ErrorObject::make(kind, String::from_utf8(message), make_list(irritants)));
}

Value fail_with_current_exception(std::string_view who) noexcept {
  const auto out_of_memory = [&] {
    fail(ErrorKind::Limit, "out of memory (see --heap-limit)");
    return fail_in(who, errors().pending);
  };
  try {
    try {
      throw;
    } catch (const SchemeError& error) {
      return fail_in(who, error.payload());
    } catch (const std::bad_alloc&) {
      return out_of_memory();
    } catch (const std::length_error&) {
      return out_of_memory();
    }
  } catch (...) {
    fail_fatally();
    return kFailure;
  }
}

void fail_fatally() noexcept { errors().fatal = std::current_exception(); }

Step raise_pending(SourcePosition position) {
  Errors& state = errors();
  if (state.fatal) return Step::Halt;
  Value payload = std::exchange(state.pending, kFalse);
  if (!ErrorObject::is(payload)) {
    state.last_raised = payload;
    state.last_position = blame(position);
  } else if (!ErrorObject(payload).position().known()) {
    ErrorObject(payload).set_position(blame(position));
  }
  if (machine.dynamic_state.is_null()) return halt_uncaught(payload);
  return call_procedure(state.signal_procedure, {&payload, 1});
}

Step halt_uncaught(Value payload) {
  Errors& state = errors();
  const SourcePosition position =
      state.last_raised.get() == payload ? state.last_position : blame({});
  state.fatal = std::make_exception_ptr(SchemeError(payload, position));
  return Step::Halt;
}

void rethrow_if_failed() {
  if (errors().fatal) std::rethrow_exception(std::exchange(errors().fatal, nullptr));
}

void set_signal_procedure(Value procedure) { errors().signal_procedure = procedure; }

}  // namespace kwik
