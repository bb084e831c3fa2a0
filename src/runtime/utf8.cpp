#include "runtime/utf8.h"

#include <utf8proc.h>

#include <array>

namespace kwik {

void append_beyond_ascii(std::string& out, char32_t c) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(c), bytes.data());
  out.append(bytes.begin(), bytes.begin() + size);
}

std::string encode_utf8(std::u32string_view text) {
  std::string out;
  out.reserve(text.size());
  for (const char32_t c : text) append_utf8(out, c);
  return out;
}

std::u32string decode_utf8(std::string_view text) {
  std::u32string out;
  out.reserve(text.size());
  while (!text.empty()) {
    utf8proc_int32_t c = static_cast<unsigned char>(text.front());
    utf8proc_ssize_t size = 1;
    if (c >= 0x80) {
      size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                              static_cast<utf8proc_ssize_t>(text.size()), &c);
    }
    out.push_back(size > 0 ? static_cast<char32_t>(c) : U'\uFFFD');
    text.remove_prefix(size > 0 ? size : 1);
  }
  return out;
}

}  // namespace kwik
