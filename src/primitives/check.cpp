// Argument checks for the libraries written in Scheme, so that their errors read as a primitive's
// do. Each takes the name of the procedure that it checks for.
#include "primitives/define.h"
#include "primitives/install.h"
#include "runtime/symbol.h"

namespace kwik {

void define_check_primitives(PrimitiveTable& table) {
  define(table, "%wrong-type", [](Symbol who, String expected, Value actual) {
    throw SchemeError(ErrorObject::wrong_type(who, expected.utf8(), actual));
  }).result = Primitive::Result::Never;
  define(table, "%check-range", [](Symbol who, Value start, Value end, Index length) {
    try {
      Range(expect<Index>(start), expect<Index>(end), length.get());
    } catch (const SchemeError& error) {
      ErrorObject(error.payload()).set_who(who);
      throw;
    }
  });
}

}  // namespace kwik
