#include "vm/errors.h"

#include <exception>
#include <new>

#include "runtime/interrupt.h"
#include "vm/frames.h"
#include "vm/stack.h"

namespace kwik {
namespace {

// What is known of one error besides its message, in case nothing catches it.
struct Circumstances {
  gc::Root error = kAbsent;
  gc::Root call;
  gc::Ref<Prototype> tail_caller;
};

struct Errors {
  gc::Root pending;
  gc::Root signal_procedure;
  gc::Root unwind_procedure;
  Circumstances latest;
  std::exception_ptr fatal;
  Routine* abandoned_in = nullptr;
};

Errors& errors() {
  static Errors state;
  return state;
}

Circumstances& circumstances_of(Value error) {
  Circumstances& latest = errors().latest;
  if (latest.error.get() != error) latest = {error, kFalse, nullptr};
  return latest;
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

// An allocation or a write barrier may be half done, so the whole heap is collected before anything
// else touches it.
void recover(Routine& routine) {
  const Prototype* prototype = Prototype::from(routine);
  Backtrace backtrace;
  if (prototype != nullptr && prototype->position().in_program()) {
    backtrace.push_back({prototype->display_name(), prototype->position()});
  }
  Stack::reinstate(kFalse);
  gc::heap().collect(gc::Heap::Scope::Everything);
  UncaughtError error(ErrorObject::make(ErrorKind::General, String::from_utf8(kInterrupted), kNull),
                      backtrace.empty() ? SourcePosition() : backtrace.front().position);
  error.backtrace = std::move(backtrace);
  errors().fatal = std::make_exception_ptr(std::move(error));
}

}  // namespace

Value fail(Value payload) {
  errors().pending = payload;
  return kFailure;
}

Value fail(ErrorKind kind, std::string_view message, std::initializer_list<Value> irritants) {
  return fail(ErrorObject::make(kind, String::from_utf8(message), make_list(irritants)));
}

Value fail_to_bind(ErrorObject error, Value procedure, std::span<const Value> arguments) {
  circumstances_of(error).call = cons(procedure, make_list(arguments));
  return fail(error);
}

Value fail_in(std::string_view who, Value payload) {
  if (!who.empty() && !who.starts_with('%') && ErrorObject::is(payload)) {
    const ErrorObject error(payload);
    // One with a position comes from other code that the primitive read or ran.
    if (error.who().is_false() && !error.position().known()) error.set_who(Symbol::intern(who));
  }
  return fail(payload);
}

Value fail_with_current_exception(std::string_view who) noexcept {
  try {
    try {
      throw;
    } catch (const std::bad_alloc&) {
      fail(ErrorKind::Limit, "out of memory (see --heap-limit)");
      return fail_in(who, errors().pending);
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
  // An interrupt takes the place of an error that might have been caught.
  const bool interrupted = interrupt_requested != 0;
  if (interrupted) fail(ErrorKind::General, kInterrupted);
  Value payload = std::exchange(state.pending, kFalse);
  if (ErrorObject::is(payload) && !ErrorObject(payload).position().in_program()) {
    ErrorObject(payload).set_position(blame(position));
  }
  if (machine.dynamic_state.is_null() || interrupted) return halt_uncaught(payload);
  return call_procedure(state.signal_procedure, {&payload, 1});
}

Step raise_pending(Caller caller) {
  const Value payload = errors().pending;
  const SourcePosition position = caller.position();
  if (position.in_program() && caller.instruction->opcode == Opcode::TailCall &&
      ErrorObject::is(payload) && !ErrorObject(payload).position().known()) {
    circumstances_of(payload).tail_caller = caller.clause->prototype;
  }
  return raise_pending(position);
}

Step halt_uncaught(Value payload) {
  const Circumstances& known = circumstances_of(payload);
  UncaughtError error(payload, blame({}));
  error.call = known.call;
  error.backtrace = current_backtrace();
  if (known.tail_caller) {
    error.backtrace.insert(error.backtrace.begin(),
                           {known.tail_caller->display_name(), error.position()});
  }
  errors().fatal = std::make_exception_ptr(std::move(error));
  return Step::Halt;
}

void abandon_run(Routine& routine) { errors().abandoned_in = &routine; }

void rethrow_if_failed() {
  Errors& state = errors();
  if (state.abandoned_in != nullptr) recover(*std::exchange(state.abandoned_in, nullptr));
  if (state.fatal) std::rethrow_exception(std::exchange(state.fatal, nullptr));
}

void set_control_procedures(Value signal, Value unwind) {
  errors().signal_procedure = signal;
  errors().unwind_procedure = unwind;
}

Value unwind_procedure() { return errors().unwind_procedure; }

}  // namespace kwik
