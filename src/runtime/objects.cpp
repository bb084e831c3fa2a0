#include "runtime/objects.h"

#include "runtime/utf8.h"

namespace kwik {

std::optional<std::size_t> list_length(Value list) {
  // Brent's cycle detection: the mark jumps ahead whenever the length is a power of two.
  std::size_t length = 0;
  Value mark = kNull;
  for (; list.is_pair(); list = cdr(list)) {
    if (list == mark) return std::nullopt;
    ++length;
    if ((length & (length - 1)) == 0) mark = list;
  }
  return list.is_null() ? std::optional(length) : std::nullopt;
}

String String::from_utf8(std::string_view text) {
  if (std::ranges::any_of(text, [](unsigned char byte) { return byte >= 0x80; })) {
    return of(decode_utf8(text));
  }
  const String ascii = uninitialized(text.size());
  std::ranges::copy(text, ascii.data());
  return ascii;
}

std::string String::utf8() const { return encode_utf8(view()); }

}  // namespace kwik
