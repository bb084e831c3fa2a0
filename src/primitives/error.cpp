// Looking into error objects. Raising them is the VM's work.
#include "primitives/define.h"
#include "primitives/install.h"

namespace kwik {
namespace {

bool is_error_of(Value value, ErrorKind kind) {
  return ErrorObject::is(value) && ErrorObject(value).kind() == kind;
}

}  // namespace

void define_error_primitives(PrimitiveTable& table) {
  define(table, "error-object?", [](Value value) { return ErrorObject::is(value); });
  define(table, "error-object-message", [](ErrorObject error) { return error.message(); });
  define(table, "error-object-irritants", [](ErrorObject error) { return error.irritants(); });
  define(table, "read-error?", [](Value value) { return is_error_of(value, ErrorKind::Read); });
  define(table, "file-error?", [](Value value) { return is_error_of(value, ErrorKind::File); });
}

}  // namespace kwik
