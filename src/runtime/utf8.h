#pragma once

#include <string>
#include <string_view>

namespace kwik {

// Is it any byte of a character but the first?
constexpr bool is_utf8_continuation(int byte) { return (byte & 0xC0) == 0x80; }

void append_beyond_ascii(std::string& out, char32_t c);
inline void append_utf8(std::string& out, char32_t c) {
  c < 0x80 ? out.push_back(static_cast<char>(c)) : append_beyond_ascii(out, c);
}
std::string encode_utf8(std::u32string_view text);
// Each malformed byte becomes U+FFFD.
std::u32string decode_utf8(std::string_view text);

}  // namespace kwik
