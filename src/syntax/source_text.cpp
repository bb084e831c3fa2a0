#include "syntax/source_text.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <unordered_map>

#include "runtime/unicode.h"
#include "runtime/utf8.h"

namespace kwik {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
  std::size_t width;
  bool big_endian;

  char32_t unit(std::string_view bytes, std::size_t at) const {
    char32_t code = 0;
    for (std::size_t i = 0; i < width; ++i) {
      code = code << 8 | static_cast<std::uint8_t>(bytes[at + (big_endian ? i : width - 1 - i)]);
    }
    return code;
  }

  // A program starts with a byte-order mark or with ASCII, and in UTF-8 it has no zero bytes.
  bool fits(std::string_view bytes) const {
    if (bytes.size() < width) return false;
    const char32_t first = unit(bytes, 0);
    return first == 0xFEFF || (first > 0 && first < 0x80);
  }
};

constexpr std::array<WideEncoding, 4> kWideEncodings{
    {{4, false}, {4, true}, {2, false}, {2, true}}};
constexpr char kNeverUtf8 = '\xFF';

bool is_high_surrogate(char32_t unit) { return unit >= 0xD800 && unit < 0xDC00; }
bool is_low_surrogate(char32_t unit) { return unit >= 0xDC00 && unit < 0xE000; }

std::string transcode(std::string_view bytes, WideEncoding encoding) {
  std::string text;
  std::size_t at = 0;
  const auto has_unit = [&] { return at + encoding.width <= bytes.size(); };
  while (has_unit()) {
    char32_t c = encoding.unit(bytes, at);
    at += encoding.width;
    if (is_high_surrogate(c) && has_unit() && is_low_surrogate(encoding.unit(bytes, at))) {
      c = 0x10000 + ((c - 0xD800) << 10) + (encoding.unit(bytes, at) - 0xDC00);
      at += encoding.width;
    }
    if (!unicode::is_scalar_value(c)) {
      text += kNeverUtf8;
    } else {
      append_utf8(text, c);
    }
  }
  if (at != bytes.size()) text += kNeverUtf8;
  return text;
}

std::string to_utf8(std::string_view bytes) {
  for (const WideEncoding encoding : kWideEncodings) {
    if (encoding.fits(bytes)) return transcode(bytes, encoding);
  }
  return std::string(bytes);
}

void unify_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t i = kept; i < text.size(); ++i) {
    if (text[i] != '\r') {
      text[kept++] = text[i];
    } else if (text[i + 1] != '\n') {
      text[kept++] = '\n';
    }
  }
  text.resize(kept);
}

// The header is the #! line. Guile's goes on to a line "!#", which comes before any Scheme does.
void blank_script_header(std::string& text) {
  if (!text.starts_with("#!/") && !text.starts_with("#! ")) return;
  std::size_t end = std::min(text.find('\n'), text.size());
  const std::size_t guile_end = text.find("\n!#");
  if (guile_end < std::min(text.find("\n("), text.find("\n;"))) end = guile_end + "\n!#"sv.size();
  for (std::size_t i = 0; i < end; ++i) {
    if (text[i] != '\n') text[i] = ' ';
  }
}

}  // namespace

std::string clean_source_text(std::string_view bytes) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  constexpr char kDosEndOfFile = 0x1A;
  std::string text = to_utf8(bytes);
  if (text.starts_with(kByteOrderMark)) text.erase(0, kByteOrderMark.size());
  if (text.ends_with(kDosEndOfFile)) text.pop_back();
  unify_line_ends(text);
  blank_script_header(text);
  return text;
}

std::string& source_text(std::uint32_t file) {
  static std::unordered_map<std::uint32_t, std::string> texts;
  return texts[file];
}

}  // namespace kwik
